package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** An author who refers to private files in every way, and who publishes and withdraws at random. */
final class LeakHistory {
    private static final int FILES_PER_POST = 8;
    private static final String TABLE = "```base\nviews:\n  - type: table\n    order: [file.name, description]\n```\n";
    private static final String LIST =
            "{% for post in site.posts %}- {{ post.description }}\n{% endfor %}\n{{ site.data['staff.local'].name }}";

    private final Blog blog;
    private final SourceKind kind;
    private final Random random;
    private final MarkedFolder folder;
    private final List<String> steps = new ArrayList<>();

    /** The posts that refer to private files. */
    private final List<String> referrers = new ArrayList<>();

    /** The markers of the posts that are public until they are withdrawn, by the posts' names. */
    private final Map<String, String> stillPublic = new TreeMap<>();

    private final Deque<String> unusedPaths = new ArrayDeque<>();

    LeakHistory(Blog blog, SourceKind kind, long seed) throws IOException {
        this.blog = blog;
        this.kind = kind;
        random = new Random(seed);
        folder = new MarkedFolder(blog, kind);
    }

    void run(int length) throws IOException {
        folder.write(
                folder.postPath("list"),
                header("list", false) + "---\nAll posts:\n\n"
                        + (kind == SourceKind.VAULT ? TABLE : kind == SourceKind.JEKYLL ? LIST : ""));
        for (int i = 0; i < length; i++) {
            String name = "open" + i;
            String marker = folder.newMarker("the withdrawn post " + name);
            stillPublic.put(name, marker);
            folder.write(
                    folder.postPath(name),
                    header(name, false) + "description: " + marker + "\n---\nThe text of " + marker);
        }
        do {
            writeReferrer("refers" + referrers.size(), false);
        } while (!unusedPaths.isEmpty());
        writeReferrer("refers" + referrers.size(), true);
        syncAndCheck();
        for (int i = 0; i < length; i++) {
            changeAReferrer();
            withdrawAPost();
            syncAndCheck();
        }
    }

    private static String header(String name, boolean draft) {
        return "---\ntitle: " + name + "\nslug: " + name + "\npublish: true\n" + (draft ? "draft: true\n" : "");
    }

    /** Each private file has its turn before any has a second. */
    private void writeReferrer(String name, boolean draft) throws IOException {
        if (unusedPaths.isEmpty()) {
            List<String> paths = new ArrayList<>(folder.privatePaths);
            Collections.shuffle(paths, random);
            unusedPaths.addAll(paths);
        }
        StringBuilder text =
                new StringBuilder(header(name, draft) + "cover: " + kind.wayTo(unusedPaths.peek()) + "\n---\nText\n\n");
        for (int i = 0; i < FILES_PER_POST && !unusedPaths.isEmpty(); i++) {
            for (String reference : kind.referencesTo(unusedPaths.pop())) {
                text.append(!draft || random.nextInt(4) == 0 ? reference + "\n\n" : "");
            }
        }
        folder.write(folder.postPath(name), text.toString());
        if (!referrers.contains(name)) {
            referrers.add(name);
        }
        steps.add("wrote " + name + (draft ? " as a draft" : ""));
    }

    /** The newest referrer is a draft that uses private files. It is made public by some route, and another follows it. */
    private void changeAReferrer() throws IOException {
        String draft = referrers.get(referrers.size() - 1);
        Path file = folder.root.resolve(folder.postPath(draft));
        int route = random.nextInt(5);
        steps.add("published " + draft + " by route " + route);
        switch (route) {
            case 0 -> Files.writeString(file, Files.readString(file).replace("draft: true\n", ""));
            case 1 -> blog.run("update", draft, "--publish");
            case 2 -> blog.run("update", draft, file, "--content-only", "--publish");
            case 3 ->
                blog.run(
                        "publish",
                        Files.writeString(file, Files.readString(file).replace("draft: true\n", "")));
            default ->
                blog.api.json(
                        "PATCH", "/api/posts/" + draft, "{'published':true,'published_at':'2021-01-01T00:00:00Z'}");
        }
        writeReferrer("refers" + referrers.size(), true);
    }

    private void withdrawAPost() throws IOException {
        String name = List.copyOf(stillPublic.keySet()).get(random.nextInt(stillPublic.size()));
        Path file = folder.root.resolve(folder.postPath(name));
        int way = random.nextInt(5);
        switch (way) {
            case 0 -> blog.ok("delete", name);
            case 1 -> blog.ok("update", name, "--unpublish");
            case 2 -> blog.ok("purge", name, "--yes");
            case 3 -> Files.writeString(file, Files.readString(file).replace("publish: true", "publish: false"));
            default ->
                Files.writeString(
                        file, Files.readString(file).replace("publish: true", "publish: true\nprivate: true"));
        }
        boolean moves = random.nextBoolean();
        if (moves) {
            Files.move(
                    file, Files.createDirectories(file.resolveSibling("moved")).resolve(file.getFileName()));
        }
        stillPublic.remove(name);
        steps.add("withdrew " + name + " by way " + way + (moves ? ", and moved its file" : ""));
    }

    private void syncAndCheck() throws IOException {
        Blog.Ran sync = blog.run("sync", folder.root);
        List<String> guesses = new ArrayList<>();
        folder.places.forEach((key, place) -> {
            if (!MarkedFolder.MARKER.matcher(key).matches()) {
                guesses.add("/images/" + key);
            }
        });
        guesses.add("/api/posts?per_page=100&search=privatemarker");
        try (Stream<Path> siteFiles = Files.list(folder.root.resolve(".site"))) {
            siteFiles.forEach(file -> guesses.add("/assets/site/" + file.getFileName()));
        }
        Map<String, String> found = new TreeMap<>();
        Crawl.from(blog.site, guesses)
                .forEach((address, text) -> MarkedFolder.MARKER
                        .matcher(text)
                        .results()
                        .forEach(marker ->
                                found.put(marker.group(), folder.places.get(marker.group()) + " at " + address)));
        // A site that showed nothing would leak nothing either, so the public posts must be found.
        assertThat(found.keySet())
                .as(() -> "After " + steps + ", readers find " + found.values() + ". The sync said: " + sync.out())
                .containsExactlyInAnyOrderElementsOf(stillPublic.values());
    }
}
