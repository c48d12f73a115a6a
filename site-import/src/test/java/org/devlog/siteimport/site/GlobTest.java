package org.devlog.siteimport.site;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            posts       | posts/2020/a.md | true
            post        | posts/a.md      | false
            *.md        | a.md            | true
            *.md        | posts/a.md      | false
            **/a.md     | a.md            | true
            **/a.md     | posts/2020/a.md | true
            posts/**    | posts/2020/a.md | true
            ?.md        | a.md            | true
            ?.md        | ab.md           | false
            *.{md,html} | a.html          | true
            *.{md,html} | a.txt           | false
            a,b.md      | a,b.md          | true
            """)
    void aGlobMatchesAFileOrAFolderAboveIt(String glob, String path, boolean matches) {
        assertThat(SlashPaths.matchesGlob(glob, path)).isEqualTo(matches);
    }
}
