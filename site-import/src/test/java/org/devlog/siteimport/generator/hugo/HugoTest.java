package org.devlog.siteimport.generator.hugo;

import org.devlog.siteimport.generator.SampleSite;
import org.junit.jupiter.api.Test;

/** Reads the sample sites in {@code src/test/resources/sites/hugo}. */
class HugoTest {
    @Test
    void builtInShortcodesBecomeMarkdown() {
        SampleSite.check("hugo/built-in-shortcodes");
    }

    @Test
    void ownShortcodesAreRunOrGuessed() {
        SampleSite.check("hugo/own-shortcodes");
    }

    @Test
    void linksLeadToTheOldAddressesOfPostsAndFiles() {
        SampleSite.check("hugo/links");
    }

    @Test
    void formulasAreToldApartFromPricesAndCode() {
        SampleSite.check("hugo/formulas");
    }

    @Test
    void markupThatReadersWouldSeeIsReportedWithItsLine() {
        SampleSite.check("hugo/markup-shown-as-typed");
    }

    @Test
    void aPermalinkPatternTakesTheMonthNameAndTheTitle() {
        SampleSite.check("hugo/permalink-pattern");
    }

    @Test
    void uglyUrlsEndInHtml() {
        SampleSite.check("hugo/ugly-urls");
    }

    @Test
    void aLanguageFolderPrefixesTheAddressAndRelativeAliases() {
        SampleSite.check("hugo/language-folder");
    }

    @Test
    void aPageThatWasServedButNotListedIsReported() {
        SampleSite.check("hugo/unlisted-pages");
    }

    @Test
    void blogdownFormulasComeOutOfTheirCodeSpans() {
        SampleSite.check("hugo/blogdown");
    }

    @Test
    void aSectionOfPagesListsThoseThatReadersSee() {
        SampleSite.check("hugo/section-of-pages");
    }

    @Test
    void sectionsPassOnTheirKeysAndGiveTheirNamesToAddresses() {
        SampleSite.check("hugo/sections-and-bundles");
    }

    @Test
    void settingsComeFromEveryFileInTheConfigurationFolder() {
        SampleSite.check("hugo/configuration-folder");
    }

    @Test
    void postsReadAsHugoBuiltThem() {
        SampleSite.check("hugo/as-built");
    }
}
