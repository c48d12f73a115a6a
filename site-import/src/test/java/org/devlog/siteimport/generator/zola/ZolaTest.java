package org.devlog.siteimport.generator.zola;

import org.devlog.siteimport.generator.SampleSite;
import org.junit.jupiter.api.Test;

/** Reads the sample sites in {@code src/test/resources/sites/zola}. */
class ZolaTest {
    @Test
    void shortcodesLinksAndHeadingIdsAreTranslated() {
        SampleSite.check("zola/syntax");
    }

    @Test
    void aLanguageSuffixPrefixesTheAddress() {
        SampleSite.check("zola/language-suffix");
    }

    @Test
    void aSectionOfPagesListsThoseThatReadersSee() {
        SampleSite.check("zola/section-of-pages");
    }

    @Test
    void draftSectionsAndIgnoredFilesStayHidden() {
        SampleSite.check("zola/hidden-files");
    }

    @Test
    void aShortcodeKeepsItsTitleAndLostArgumentsAreNamed() {
        SampleSite.check("zola/titles-and-arguments");
    }
}
