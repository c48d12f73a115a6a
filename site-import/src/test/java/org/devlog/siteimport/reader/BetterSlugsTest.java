package org.devlog.siteimport.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.devlog.domain.address.Slug;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Entry;
import org.junit.jupiter.api.Test;

class BetterSlugsTest {
    private static Entry version(String path, String language, Fields keys) {
        return Entry.of(path, true, keys, List.of()).withLanguage(new Entry.Language(language, "hello.md"));
    }

    private static Optional<String> slugOfFrenchVersion(Fields keys) {
        Entry english = version("hello.md", "", Fields.NONE);
        Entry french = version("hello.fr.md", "fr", keys);
        return BetterSlugs.of(french, () -> List.of(english, french)).map(Slug::value);
    }

    @Test
    void aTranslationWithTheSlugOfAnotherVersionGetsItsLanguageAdded() {
        assertThat(slugOfFrenchVersion(Fields.NONE.with("slug", "hello"))).contains("hello-fr");
    }

    @Test
    void aTranslationWithASlugOfItsOwnKeepsIt() {
        assertThat(slugOfFrenchVersion(Fields.NONE.with("slug", "bonjour"))).isEmpty();
    }
}
