package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.devlog.apimodel.Json;
import org.devlog.application.testing.Pictures;
import org.devlog.domain.Digest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a release without the gate has published stays, and each sync says how to withdraw it. */
class PublishedBeforeGateTest extends SharedBlog {

    private int pictures;

    private String picture(String path) throws IOException {
        byte[] png = Pictures.png(30 + pictures++, 9);
        blog.file(path, png);
        return "/images/" + Digest.of(png);
    }

    private Blog.Ran sync(String folder) {
        return blog.ok("sync", blog.folder.resolve(folder));
    }

    /** Stores what an earlier release made of a generator's file. */
    private Path sendTranslated(String folder, String path, String source, String translated) throws IOException {
        Path file = blog.file(folder + "/" + path, source).toRealPath();
        Map<String, String> sent = Map.of(
                "location", file.toString(), "path", path, "text", translated, "fingerprint", Digest.of(translated));
        api.send("POST", "/api/sync", "application/json", Json.bytes(Map.of("files", List.of(sent))))
                .expect(200);
        return file;
    }

    private Path includeWithoutGate(String name) throws IOException {
        blog.file(name + "/private/part.txt", "Included words");
        return sendTranslated(
                name,
                "_posts/2020-01-02-" + name + ".md",
                "---\ntitle: " + name + "\n---\nText {% include_relative ../private/part.txt %}",
                "---\ntitle: " + name + "\n---\nText Included words");
    }

    @Test
    void includedTextStaysUntilThePostIsPublishedAgain() throws IOException {
        Path file = includeWithoutGate("quoting");

        assertThat(sync("quoting").err()).contains("private/part.txt", "still public", "devlog publish " + file);
        assertThat(site.get("/blog/quoting").text()).contains("Included words");

        blog.ok("publish", file);
        assertThat(sync("quoting").err()).doesNotContain("still public");
        assertThat(site.get("/blog/quoting").expect(200).text()).doesNotContain("Included words");
    }

    @ParameterizedTest
    @CsvSource({"new-post, _posts/2020-01-02-new-post.md", "new-part, private/part.txt"})
    void includedTextGoesWhenTheAuthorChangesEitherFile(String name, String changed) throws IOException {
        includeWithoutGate(name);
        Files.setLastModifiedTime(
                blog.folder.resolve(name).resolve(changed),
                FileTime.from(Instant.now().plusSeconds(5)));

        assertThat(sync(name).err()).contains("held back").doesNotContain("still public");
        assertThat(site.get("/blog/" + name).expect(200).text()).doesNotContain("Included words");
    }

    @Test
    void aGeneratorsPostStaysDespiteAHeaderThatCannotBeRead() throws IOException {
        sendTranslated("late", "_posts/2020-01-02-late.md", "<!-- x -->\n---\ntitle: Late\n---\nText", "# Late");

        assertThat(sync("late").err()).contains("still public", "--unpublish");
        site.get("/blog/late").expect(200);
    }

    @Test
    void aFileOfTheSiteStaysUntilItLeavesTheFolder() throws IOException {
        Path file = blog.file("own/.site/private/a.txt", "New words");
        String published = Base64.getEncoder().encodeToString("Old words".getBytes(UTF_8));
        String location = blog.folder.resolve("own").toRealPath() + "/";
        api.json(
                        "PUT",
                        "/api/site",
                        "{'folder':'" + location + "','files':{'.site/private/a.txt':'" + published + "'}}")
                .expect(200);

        blog.file("own/.site/b.txt", "More");
        sync("own");
        assertThat(sync("own").err()).contains(".site/private/a.txt", "To withdraw it");
        assertThat(site.get("/assets/site/private/a.txt").text()).isEqualTo("Old words");
        site.get("/assets/site/b.txt").expect(200);

        Files.delete(file);
        sync("own");
        site.get("/assets/site/private/a.txt").expect(404);

        // A file that passed the gate is withdrawn as soon as it is private.
        blog.file("own/.site/private/a.txt", "New words");
        blog.file("own/devlog.yml", "public_files: [.site/private/a.txt]");
        sync("own");
        site.get("/assets/site/private/a.txt").expect(200);
        Files.delete(blog.folder.resolve("own/devlog.yml"));
        sync("own");
        site.get("/assets/site/private/a.txt").expect(404);
    }

    /** Sends a post with one file as the earlier releases did, which had no gate. */
    private void sendWithoutGate(String folder, String path, String reference, String id) throws IOException {
        Path file = blog.folder.resolve(folder).toRealPath().resolve(path);
        String text = Files.readString(file);
        Map<String, Object> sent = Map.of(
                "location",
                file.toString(),
                "path",
                path,
                "text",
                text,
                "fingerprint",
                Digest.of(text + reference + id),
                "images",
                reference.isEmpty() ? List.of() : List.of(Map.of("id", id, "reference", reference)));
        api.send("POST", "/api/sync", "application/json", Json.bytes(Map.of("files", List.of(sent))))
                .expect(200);
    }

    private String uploadWithoutGate(String path) throws IOException {
        return api.send("POST", "/api/images", "image/png", Files.readAllBytes(blog.folder.resolve(path)))
                .at("/data/id");
    }

    @Test
    void aDraftThatAnEarlierReleaseStoredLearnsWhichFilesArePrivate() throws IOException {
        String image = picture("old-draft/private/a.png");
        blog.file("old-draft/old-draft.md", "---\ndraft: true\n---\n![](private/a.png)");
        sendWithoutGate("old-draft", "old-draft.md", "private/a.png", uploadWithoutGate("old-draft/private/a.png"));
        sync("old-draft");
        assertThat(sync("old-draft").out()).contains("0 updated, 1 unchanged");
        blog.ok("update", "old-draft", "--publish");
        site.get(image).expect(404);
    }

    @Test
    void aFileThatAnEarlierReleasePublishedStaysUntilItIsWithdrawn() throws IOException {
        String image = picture("earlier/private/a.png");
        blog.file("earlier/earlier.md", "# Earlier\n\n![](private/a.png)");
        String id = uploadWithoutGate("earlier/private/a.png");
        sendWithoutGate("earlier", "earlier.md", "private/a.png", id);
        sync("earlier");
        blog.file("earlier/earlier.md", "# Earlier\n\n![](private/a.png) and more");
        sync("earlier");
        assertThat(sync("earlier").err()).contains("still public", "devlog update earlier --remove-image " + id);
        site.get(image).expect(200);
        blog.ok("update", "earlier", "--remove-image", id);
        assertThat(sync("earlier").err()).doesNotContain("still public");
        site.get(image).expect(404);
    }

    @Test
    void aPostThatIsPublicDespiteSuchAHeaderIsReportedAtEverySync() throws IOException {
        blog.file("old-header/old-header.md", "<!-- x -->\n---\ndraft: true\n---\nText");
        Path file = blog.folder.resolve("old-header/old-header.md").toRealPath();
        Map<String, String> sent = Map.of(
                "location",
                file.toString(),
                "path",
                "old-header.md",
                "text",
                "Text",
                "fingerprint",
                Digest.of(Files.readString(file)));
        api.send("POST", "/api/sync", "application/json", Json.bytes(Map.of("files", List.of(sent))))
                .expect(200);
        assertThat(sync("old-header").err()).contains("still public", "--unpublish");
        site.get("/blog/old-header").expect(200);
    }
}
