package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.apimodel.Json;

/**
 * One random history of two clones and a console, which checks after every sync that nothing was lost or shown. Each
 * edit adds a word that is used only once, so a word that leaves the blog can be traced to whoever had never seen it.
 */
final class SyncHistory {
    private static final Pattern WORD = Pattern.compile("w\\d+x\\d+");
    private static final String SECRET = "status: draft";
    private static final String SECRET_TEXT = "Confidential.";

    private final Blog blog;
    private final long seed;
    private final Random random;
    private final List<Clone> clones = new ArrayList<>();
    private final Map<Clone, Set<String>> seen = new HashMap<>();
    private final Set<String> pushed = new HashSet<>();
    private final Set<String> everStored = new HashSet<>();
    private final Map<String, Long> addresses = new HashMap<>();
    private final List<String> story = new ArrayList<>();
    private final Map<String, Integer> tally;
    private int words;

    private interface Step {
        void take(Clone clone) throws IOException;
    }

    /** {@code tally} counts how the syncs ended, over all histories. */
    SyncHistory(Blog blog, long seed, Map<String, Integer> tally) {
        this.blog = blog;
        this.seed = seed;
        this.random = new Random(seed * 0x9e3779b97f4a7c15L);
        this.tally = tally;
    }

    void run(int steps) throws IOException {
        String remote = Clone.remote(blog, "h" + seed);
        Clone first = cloned(remote, "a");
        for (int i = 0; i < 4; i++) {
            add(first);
        }
        exchange(first);
        sync(first);
        cloned(remote, "b");
        List<Step> choices = List.of(
                this::edit,
                this::edit,
                this::edit,
                this::add,
                this::rename,
                this::rename,
                this::remove,
                this::hide,
                Clone::commit,
                this::exchange,
                this::exchange,
                this::exchange,
                this::console,
                this::pull,
                this::sync,
                this::sync,
                this::sync,
                this::sync,
                this::sync);
        for (int step = 0; step < steps; step++) {
            int choice = random.nextInt(choices.size());
            Clone clone = clones.get(random.nextInt(2));
            story.add("step " + choice + " in " + clone.root.getFileName());
            choices.get(choice).take(clone);
            seen.get(clone).addAll(wordsIn(clone));
        }
    }

    private Clone cloned(String remote, String name) throws IOException {
        Clone clone = Clone.of(blog, remote, "h" + seed + name);
        clones.add(clone);
        seen.put(clone, new HashSet<>(pushed));
        return clone;
    }

    private String word() {
        return "w" + seed + "x" + ++words;
    }

    private void add(Clone clone) throws IOException {
        String text = Stream.generate(() -> word() + " " + word()).limit(5).collect(Collectors.joining("\n\n"));
        clone.write(
                word() + ".md",
                "---\ntitle: Post " + seed + "-" + words + "\ntags: h" + seed + "\n---\n" + text + "\n");
    }

    private String changed(String text) {
        List<MatchResult> found = WORD.matcher(text).results().toList();
        MatchResult at = found.get(random.nextInt(found.size()));
        return text.substring(0, random.nextBoolean() ? at.start() : at.end()) + " " + word()
                + text.substring(at.end());
    }

    private void edit(Clone clone) throws IOException {
        for (String path : oneFile(clone)) {
            story.add("edit " + path);
            clone.write(path, changed(clone.read(path)));
        }
    }

    private void rename(Clone clone) throws IOException {
        for (String path : oneFile(clone)) {
            String text = clone.read(path);
            Files.delete(clone.root.resolve(path));
            String next = random.nextBoolean()
                    ? word() + ".md"
                    : "in" + random.nextInt(3) + "/" + Path.of(path).getFileName();
            story.add("rename " + path + " " + next);
            clone.write(next, random.nextBoolean() ? text : changed(text));
        }
    }

    private void remove(Clone clone) throws IOException {
        for (String path : oneFile(clone)) {
            story.add("remove " + path);
            Files.delete(clone.root.resolve(path));
        }
    }

    /** The hint and the confidential text come together, and never go. */
    private void hide(Clone clone) throws IOException {
        for (String path : oneFile(clone)) {
            story.add("hide " + path);
            if (!clone.read(path).contains(SECRET_TEXT)) {
                clone.write(
                        path, clone.read(path).replaceFirst("\n---\n", "\n" + SECRET + "\n---\n" + SECRET_TEXT + "\n"));
            }
        }
    }

    /** Commits, takes in the other clone's commits by a merge or a rebase, and pushes. A clash in Git is given up. */
    private void exchange(Clone clone) throws IOException {
        seen.get(clone).addAll(wordsIn(clone));
        clone.commit();
        String way = random.nextBoolean() ? "rebase" : "merge";
        if (!pushed.isEmpty()
                && clone.tryGit("pull", "--rebase=" + way.equals("rebase"), "origin", "main")
                                .status()
                        != 0) {
            story.add("gave up the " + way);
            clone.git(way, "--abort");
            return;
        }
        clone.push();
        pushed.addAll(words(clone.tryGit("log", "-p", "--format=").out()));
        seen.get(clone).addAll(pushed);
    }

    private void console(Clone any) {
        List<JsonNode> posts = List.copyOf(posts().values());
        JsonNode post = posts.get(random.nextInt(posts.size()));
        story.add("console " + post.path("slug"));
        blog.api
                .send(
                        "PATCH",
                        "/api/posts/" + post.path("id"),
                        "application/json",
                        Json.bytes(
                                Map.of("content", changed(post.path("content").asText()))))
                .expect(200);
    }

    /** A conflict is resolved by keeping both sides. */
    private void pull(Clone clone) throws IOException {
        Set<String> before = wordsIn(clone);
        Set<String> stored = words(posts().values().stream()
                .map(post -> post.path("content").asText())
                .collect(Collectors.joining(" ")));
        before.removeIf(word -> everStored.contains(word) && !stored.contains(word));
        story.add(clone.run("pull").toString());
        assertThat(wordsIn(clone))
                .as("a pull keeps the file's own words: %s", this)
                .containsAll(before);
        for (String path : files(clone)) {
            if (clone.read(path).contains("<<<<<<<")) {
                clone.write(path, clone.read(path).replaceAll("(?m)^(<<<<<<< .*|=======|>>>>>>> .*)\n?", ""));
            }
        }
    }

    private void sync(Clone clone) throws IOException {
        seen.get(clone).addAll(wordsIn(clone));
        String[] flags = random.nextBoolean() ? new String[] {"--prune"} : new String[0];
        Map<Long, JsonNode> before = posts();
        Blog.Ran ran = clone.sync(flags);
        story.add(List.of(flags) + " " + ran);
        Map<Long, JsonNode> after = posts();
        boolean announced = ran.err().contains("replaces a version");
        tally.merge(
                ran.err().contains("is behind")
                        ? "refused"
                        : announced ? "announced" : before.equals(after) ? "idle" : "stored",
                1,
                Integer::sum);

        before.forEach((id, post) -> {
            Set<String> lost = words(post.path("content").asText());
            lost.removeAll(
                    isPruned(post, after.get(id))
                            ? Set.of()
                            : words(after.get(id).path("content").asText()));
            lost.removeAll(seen.get(clone));
            assertThat(announced
                            || lost.isEmpty()
                            || (isPruned(post, after.get(id)) && ran.err().contains("may still have it")))
                    .as("%s lost %s unannounced: %s", post.path("slug"), lost, this)
                    .isTrue();
        });
        checkWhatReadersGet(after);
        clone.sync(flags);
        assertThat(posts()).as("a second sync changes nothing: %s", this).isEqualTo(after);
    }

    private static boolean isPruned(JsonNode before, JsonNode after) {
        return before.path("published").asBoolean()
                && !after.path("published").asBoolean()
                && !after.path("content").asText().contains(SECRET_TEXT);
    }

    private void checkWhatReadersGet(Map<Long, JsonNode> posts) {
        assertThat(blog.site
                        .get("/api/posts?include_content=true&per_page=100&tags=h" + seed)
                        .text())
                .as("no draft shows: %s", this)
                .doesNotContain(SECRET_TEXT);
        posts.values().stream()
                .filter(post -> post.path("published").asBoolean())
                .forEach(post -> addresses.put(
                        post.path("slug").asText(), post.path("id").asLong()));
        addresses.forEach((slug, id) -> {
            JsonNode post = posts.get(id);
            if (post.path("published").asBoolean()
                    && !post.path("slug").asText().equals(slug)) {
                assertThat(blog.site.get("/blog/" + slug).header("Location"))
                        .as("%s still leads to its post: %s", slug, this)
                        .isEqualTo("/blog/" + post.path("slug").asText());
            }
        });
    }

    private Map<Long, JsonNode> posts() {
        Map<Long, JsonNode> posts = new TreeMap<>();
        blog.api
                .get(
                        "/api/posts?allow_unpublished=true&include_content=true&include_timestamps=true&per_page=100&tags=h"
                                + seed)
                .json()
                .path("posts")
                .forEach(post -> posts.put(post.path("id").asLong(), post));
        posts.values()
                .forEach(post -> everStored.addAll(words(post.path("content").asText())));
        return posts;
    }

    private List<String> oneFile(Clone clone) throws IOException {
        List<String> files = files(clone);
        return files.isEmpty() ? files : List.of(files.get(random.nextInt(files.size())));
    }

    private static List<String> files(Clone clone) throws IOException {
        try (Stream<Path> files = Files.walk(clone.root, 2)) {
            return files.map(file -> clone.root.relativize(file).toString())
                    .filter(path -> path.endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    private static Set<String> wordsIn(Clone clone) throws IOException {
        Set<String> all = new HashSet<>();
        for (String path : files(clone)) {
            all.addAll(words(clone.read(path)));
        }
        return all;
    }

    private static Set<String> words(String text) {
        return WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    @Override
    public String toString() {
        return "history " + seed + "\n" + String.join("\n", story);
    }
}
