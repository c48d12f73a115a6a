package org.devlog.format.drafts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.format.postfile.PostFileWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DraftHintsTest {
    private static PostFile read(String yaml, String path) {
        return PostFileReader.read(
                "---\ntitle: A\n" + yaml + "\n---\n", path, "/home/me/" + path, ZoneId.of("Europe/Berlin"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "status: draft",
                "Status: Private",
                "status: [draft]",
                "post_status: pending",
                "visibility: members",
                "state: WIP",
                "publish: false",
                "dg-publish: no",
                "public: false",
                "private: true",
                "hidden: yes",
                "hide: true",
                "unlisted: true",
                "isDraft: true",
                "password: hunter2",
                "permalink: false",
                "render: false",
                "headless: true",
                "_build: {render: never}",
                "build:\n  list: never",
                "eleventyExcludeFromCollections: true",
                "status: draft\ndraft: false"
            })
    void aHintHidesThePostAndIsNotExportedAgain(String yaml) {
        PostFile file = read(yaml, "a.md");
        assertThat(file.published()).isFalse();
        assertThat(file.extra()).isEmpty();
        assertThat(file.aliases()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "status: published",
                "status:",
                "private: false",
                "publish: true",
                "share: false",
                "password: ''",
                "published: 2024-03-01",
                "build: {render: always}"
            })
    void whatIsNoHintHidesNothing(String yaml) {
        assertThat(read(yaml, "a.md"))
                .extracting(PostFile::published, PostFile::unclearDraftHint)
                .containsExactly(null, false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "status: seedling",
                "private: mostly",
                "published: soon",
                "visibility: {a: b}",
                "expiryDate: next week"
            })
    void aHintThatIsNotUnderstoodIsNamedUntilItIsOverruled(String yaml) {
        PostFile file = read(yaml, "a.md");
        assertThat(file.unclearDraftHint()).isTrue();
        assertThat(file.warnings())
                .singleElement()
                .matches(warning -> warning.line() == 3 && warning.message().contains("draft: false"));
        PostFile overruled = read(yaml + "\ndraft: false", "a.md");
        assertThat(overruled)
                .extracting(PostFile::published, PostFile::warnings)
                .containsExactly(true, List.of());
        assertThat(PostFileReader.read(PostFileWriter.write(overruled, List.of()), "a.md", ZoneOffset.UTC)
                        .published())
                .isTrue();
    }

    @Test
    void aDraftKeyThatIsNotUnderstoodIsNotWrittenTwice() {
        PostFile file = read("draft: maybe", "a.md");
        assertThat(file.unclearDraftHint()).isTrue();
        assertThat(PostFileReader.read(PostFileWriter.write(file, List.of()), "a.md", ZoneOffset.UTC)
                        .published())
                .isFalse();
    }

    @Test
    void aFolderHidesWhatIsInIt() {
        assertThat(PostFileReader.read("# A", "a.md", "/blog/_drafts/a.md", ZoneOffset.UTC)
                        .published())
                .isFalse();
        assertThat(read("", "Private/a.md").published()).isFalse();
        assertThat(read("draft: false", "drafts/a.md").published()).isTrue();
        assertThat(read("draft: false", "_drafts/a.md").published()).isFalse();
        assertThat(PostFileReader.read("# A", "a.md", "/private/tmp/a.md", ZoneOffset.UTC)
                        .published())
                .isNull();
    }

    @Test
    void anExpiryIsKeptAsAMomentInTheSitesZone() {
        assertThat(read("expiryDate: 2030-01-01", "a.md").extra()).isEqualTo("expiryDate: 2029-12-31T23:00:00Z\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Title: A: b\nStatus: draft\n\n# A",
                "title: A\ntags:\n- x\npublished: false\n---\n# A",
                "# A\n\npublic:: false\n\nText"
            })
    void aHintInAHeaderWithoutFencesHidesThePost(String text) {
        assertThat(PostFileReader.read(text, "a.md", ZoneOffset.UTC).published())
                .isFalse();
        assertThat(PostFileReader.read("# A\n\nProse.\n\n" + text, "a.md", ZoneOffset.UTC)
                        .published())
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tags: [java, draft]", "tags: Private", "params: {draft: true}"})
    void aHintThatMayMeanSomethingElseHoldsBackOnlyANewPost(String yaml) {
        assertThat(read(yaml, "a.md").unclearDraftHint()).isTrue();
        assertThat(read(yaml + "\ndraft: false", "a.md").published()).isTrue();
        assertThat(read("tags: [drafting]", "a.draft.md").published()).isFalse();
    }
}
