package org.devlog.bench.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Builds a scratch copy of a blog with its real generator, in a process that has no network. */
final class OriginalBuild {
    private final RealGenerator generator;
    private final Path copy;
    private final Set<String> notBuilt = new TreeSet<>();

    private OriginalBuild(RealGenerator generator, Path copy) {
        this.generator = generator;
        this.copy = copy;
    }

    static Original of(Path blog, Path copy) throws IOException {
        Folders.copy(blog, copy);
        RealGenerator generator = RealJekyll.isAt(blog) ? new RealJekyll() : new RealHugo();
        generator.prepare(copy);
        return new OriginalBuild(generator, copy).build();
    }

    /** One post that needs a plugin stops the whole build. So such a post is set aside, and the build runs again. */
    private Original build() throws IOException {
        while (true) {
            Process process = start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() == 0) {
                return new Original(readListing(), List.copyOf(notBuilt));
            }
            if (!setAsideFilesNamedIn(output)) {
                throw new IOException("The generator could not build the blog:\n" + output);
            }
        }
    }

    private Process start() throws IOException {
        List<String> command = new ArrayList<>(List.of("unshare", "--map-root-user", "--net"));
        command.addAll(generator.command(copy));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(copy.toFile()).redirectErrorStream(true);
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().putAll(Map.of("HOME", copy.toString(), "LANG", "C.UTF-8", "JEKYLL_ENV", "production"));
        return builder.start();
    }

    /** A file keeps its front matter at first, so that links to it still work. If it fails again, it is deleted. */
    private boolean setAsideFilesNamedIn(String output) throws IOException {
        String errors = output.lines()
                .filter(line -> line.contains("Error") || line.contains("ERROR") || line.contains("Exception"))
                .collect(Collectors.joining("\n"));
        boolean found = false;
        for (Path file : Folders.filesIn(copy)) {
            String path = copy.relativize(file).toString();
            if ((path.contains("_posts/") || path.startsWith("content/")) && errors.contains(path)) {
                found = true;
                notBuilt.add(path);
                if (!Folders.keepOnlyFrontMatter(file)) {
                    Files.delete(file);
                }
            }
        }
        return found;
    }

    private Map<String, String> readListing() throws IOException {
        Path listing = Folders.filesIn(copy.resolve(RealGenerator.OUTPUT)).stream()
                .filter(file -> file.endsWith(RealGenerator.LISTING))
                .findFirst()
                .orElseThrow(() -> new IOException("The generator did not write the list of posts."));
        Map<String, String> htmlByPath = new TreeMap<>();
        for (JsonNode post : new ObjectMapper().readTree(listing.toFile())) {
            Path file = copy.resolve(post.path("path").asText());
            htmlByPath.put(copy.relativize(file).toString(), post.path("html").asText());
        }
        htmlByPath.keySet().removeAll(notBuilt);
        return htmlByPath;
    }
}
