package org.devlog.siteimport.generator.vault;

import org.devlog.siteimport.generator.SampleSite;
import org.junit.jupiter.api.Test;

/** Reads the sample sites in {@code src/test/resources/sites/vault}. */
class VaultTest {
    @Test
    void obsidianSyntaxBecomesMarkdown() {
        SampleSite.check("vault/obsidian-syntax");
    }

    @Test
    void quartzAddressesSpellOutSpacesAndAmpersands() {
        SampleSite.check("vault/quartz-addresses");
    }

    @Test
    void whenSomeNotesSayPublishTheRestStayPrivate() {
        SampleSite.check("vault/only-chosen-notes");
    }

    @Test
    void aViewIsATableOfTheNotesThatAreNotHidden() {
        SampleSite.check("vault/base-table");
    }

    @Test
    void simpleFiltersChooseTheNotes() {
        SampleSite.check("vault/base-filters");
    }

    @Test
    void whatOnlyObsidianCanShowIsLeftOutWithAWarning() {
        SampleSite.check("vault/base-unsupported");
    }

    @Test
    void severalTopHeadingsAreSectionsAndACoverMayBeALink() {
        SampleSite.check("vault/titles-and-covers");
    }
}
