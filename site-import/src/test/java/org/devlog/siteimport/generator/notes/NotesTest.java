package org.devlog.siteimport.generator.notes;

import org.devlog.siteimport.generator.SampleSite;
import org.junit.jupiter.api.Test;

/** Reads the sample sites in {@code src/test/resources/sites/notes}. */
class NotesTest {
    @Test
    void templateSyntaxIsSentAsTypedWithNoWarning() {
        SampleSite.check("notes/template-syntax");
    }

    @Test
    void devlogYmlChoosesThePostsAndGivesTheirAddresses() {
        SampleSite.check("notes/permalink-in-devlog-yml");
    }

    @Test
    void aLanguageSuffixCountsOnlyBesideTheOriginal() {
        SampleSite.check("notes/translations");
    }
}
