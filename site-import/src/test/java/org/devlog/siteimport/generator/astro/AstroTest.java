package org.devlog.siteimport.generator.astro;

import org.devlog.siteimport.generator.SampleSite;
import org.junit.jupiter.api.Test;

/** Reads the sample sites in {@code src/test/resources/sites/astro}. */
class AstroTest {
    @Test
    void mdxKeepsItsTextAndImages() {
        SampleSite.check("astro/mdx");
    }

    @Test
    void theRouteIsThePageThatReadsTheCollection() {
        SampleSite.check("astro/route-of-a-collection");
    }

    @Test
    void aPostInAnotherLanguageHasALanguagePrefix() {
        SampleSite.check("astro/other-language");
    }

    @Test
    void aPostInTheDefaultLanguageHasNoPrefix() {
        SampleSite.check("astro/default-language");
    }

    @Test
    void withOneCollectionEveryFolderHoldsPosts() {
        SampleSite.check("astro/one-collection");
    }

    @Test
    void aLinkFindsAPostWhoseAddressOnlyTheSitesCodeKnows() {
        SampleSite.check("astro/computed-ids");
    }

    @Test
    void markdownPagesKeepTheirPathsAndOtherFilesAreLeftOut() {
        SampleSite.check("astro/pages");
    }
}
