package org.devlog.siteimport.generator.eleventy;

import org.devlog.siteimport.generator.SampleSite;
import org.junit.jupiter.api.Test;

/** Reads the sample sites in {@code src/test/resources/sites/eleventy}. */
class EleventyTest {
    @Test
    void liquidIsRunWithTheSitesDataAndIncludes() {
        SampleSite.check("eleventy/liquid");
    }

    @Test
    void aPermalinkMayComeFromTheFoldersDataFile() {
        SampleSite.check("eleventy/permalink-in-folder-data");
    }

    @Test
    void anIndexWithADateIsNamedAfterItsFolder() {
        SampleSite.check("eleventy/dated-index");
    }

    @Test
    void aDataScriptIsReadOnlyIfItHoldsNothingButStrings() {
        SampleSite.check("eleventy/data-scripts");
    }

    @Test
    void scriptsGiveFrontMatterAndAddressesAndIgnoredFilesAreLeftOut() {
        SampleSite.check("eleventy/scripts-and-ignored-files");
    }
}
