package org.devlog.siteimport.generator.jekyll;

import org.devlog.siteimport.generator.SampleSite;
import org.junit.jupiter.api.Test;

/** Reads the sample sites in {@code src/test/resources/sites/jekyll}. */
class JekyllTest {
    @Test
    void linksLeadToTheOldAddressesOfPostsAndFiles() {
        SampleSite.check("jekyll/links");
    }

    @Test
    void liquidIsRunWithTheSitesDataAndIncludes() {
        SampleSite.check("jekyll/liquid");
    }

    @Test
    void aListOfPostsLeavesOutDrafts() {
        SampleSite.check("jekyll/list-of-posts");
    }

    @Test
    void kramdownBecomesCommonMark() {
        SampleSite.check("jekyll/kramdown");
    }

    @Test
    void liquidThatCannotRunGivesOneWarningAndKeepsTheTextAroundIt() {
        SampleSite.check("jekyll/liquid-that-cannot-run");
    }

    @Test
    void aPermalinkPatternKeepsTheCaseOfTheFileName() {
        SampleSite.check("jekyll/permalink-pattern");
    }

    @Test
    void prettyPermalinksHoldTheBaseAndTheCategories() {
        SampleSite.check("jekyll/pretty-permalinks");
    }

    @Test
    void addressesStartWithTheBaseUrlAndUnderscoreFoldersAreLeftOut() {
        SampleSite.check("jekyll/base-url");
    }

    @Test
    void aPostNearMidnightKeepsTheAddressesOfBothDaysAndItsRedirects() {
        SampleSite.check("jekyll/date-near-midnight");
    }

    @Test
    void aPermalinkMayComeFromTheDefaults() {
        SampleSite.check("jekyll/permalink-in-defaults");
    }

    @Test
    void aBrokenConfigurationIsReportedWithItsLine() {
        SampleSite.check("jekyll/broken-configuration");
    }

    @Test
    void pagesAndCollectionsAreToldApartFromListsAndOtherFiles() {
        SampleSite.check("jekyll/pages-and-collections");
    }

    @Test
    void postsReadAsJekyllBuiltThem() {
        SampleSite.check("jekyll/as-built");
    }

    @Test
    void punctuationFollowsTheConfiguration() {
        SampleSite.check("jekyll/configured-punctuation");
    }
}
