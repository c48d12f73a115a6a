package org.devlog.siteimport.generator.hexo;

import org.devlog.siteimport.generator.SampleSite;
import org.junit.jupiter.api.Test;

/** Reads the sample sites in {@code src/test/resources/sites/hexo}. */
class HexoTest {
    @Test
    void builtInTagsBecomeMarkdown() {
        SampleSite.check("hexo/tags");
    }

    @Test
    void aPermalinkMayUseAnyFrontMatterKey() {
        SampleSite.check("hexo/permalink-with-abbrlink");
    }

    @Test
    void categoriesMakeAddressesAndOtherFilesArePages() {
        SampleSite.check("hexo/categories-and-pages");
    }
}
