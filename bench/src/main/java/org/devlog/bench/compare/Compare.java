package org.devlog.bench.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What {@code bin/compare} runs. docs/moving.md gives the rule for a post that is right.
 *
 * @param kept the folder that keeps the generators' output between runs
 */
public record Compare(Path launcher, Path scratch, Path kept) {
    /** The arguments are Devlog's launcher, a scratch folder, the folder for the generators' output, and the blogs. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
        Compare compare = new Compare(
                Path.of(arguments[0]).toAbsolutePath(),
                Path.of(arguments[1]).toRealPath(),
                Files.createDirectories(Path.of(arguments[2])));
        List<Outcome> all = new ArrayList<>();
        for (String blog : List.of(arguments).subList(3, arguments.length)) {
            all.addAll(compare.run(Path.of(blog).toRealPath()));
        }
        System.out.println("All blogs: " + summaryOf(all));
    }

    static String summaryOf(List<Outcome> outcomes) {
        long right = outcomes.stream().filter(Outcome::isRight).count();
        long unwarned = outcomes.stream().filter(Outcome::isWrongAndUnwarned).count();
        double percent = 100.0 / Math.max(1, outcomes.size());
        return String.format(
                Locale.ROOT,
                "%d posts, %d right (%.1f%%), %d wrong with no warning (%.1f%%).",
                outcomes.size(),
                right,
                right * percent,
                unwarned,
                unwarned * percent);
    }

    private List<Outcome> run(Path blog) throws IOException, InterruptedException {
        Path work = Files.createTempDirectory(scratch, "blog");
        Original original = originalOf(blog, work.resolve("copy"));
        Set<String> fileNames = Folders.filesIn(blog).stream()
                .map(file -> ImageNames.of(file.toString()))
                .collect(Collectors.toSet());
        List<Outcome> outcomes = new ArrayList<>();
        try (SyncedBlog ours = new SyncedBlog(launcher, work.resolve("devlog"))) {
            Map<String, JsonNode> results = ours.sync(blog);
            for (Map.Entry<String, String> post : original.htmlByPath().entrySet()) {
                JsonNode result = results.getOrDefault(post.getKey(), MissingNode.getInstance());
                List<String> differences = differences(post.getValue(), result, ours, fileNames);
                outcomes.add(Outcome.of(post.getKey(), differences, result));
            }
        }
        Folders.delete(work);
        outcomes.stream().filter(outcome -> !outcome.isRight()).forEach(Compare::print);
        original.notBuilt().forEach(path -> System.out.println("not built: " + path));
        System.out.println(blog.getFileName() + ": " + summaryOf(outcomes) + " The generator could not build "
                + original.notBuilt().size() + " more.");
        return outcomes;
    }

    private Original originalOf(Path blog, Path copy) throws IOException {
        Path saved = kept.resolve(
                blog.getFileName() + "-" + Integer.toHexString(blog.toString().hashCode()) + ".json");
        ObjectMapper json = new ObjectMapper();
        if (!Files.exists(saved)) {
            json.writeValue(saved.toFile(), OriginalBuild.of(blog, copy));
        }
        return json.readValue(saved.toFile(), Original.class);
    }

    /** An image that is missing from the blog's folder was broken before, so only the others must be served. */
    private static List<String> differences(
            String originalHtml, JsonNode result, SyncedBlog ours, Set<String> fileNames)
            throws IOException, InterruptedException {
        JsonNode url = result.path("data").path("url");
        Optional<String> html = url.isTextual() ? ours.contentAt(url.asText()) : Optional.empty();
        if (html.isEmpty()) {
            return List.of("page: it is not published");
        }
        String title = result.path("data").path("title").asText();
        Content original = Content.of(originalHtml, title);
        Content content = Content.of(html.get(), title);
        List<String> differences = new ArrayList<>(content.differencesFrom(original));
        for (String image : content.images()) {
            boolean isLocal = !image.contains("//") && !image.startsWith("data:");
            boolean mustBeServed = ImageNames.isStored(image) || (isLocal && fileNames.contains(ImageNames.of(image)));
            if (mustBeServed && !ours.serves(image)) {
                differences.add("images: " + image + " is not served");
            }
        }
        return differences;
    }

    private static void print(Outcome outcome) {
        System.out.println((outcome.warned() ? "wrong, warned: " : "wrong, NOT warned: ") + outcome.path());
        outcome.differences().forEach(difference -> System.out.println("    " + difference));
    }
}
