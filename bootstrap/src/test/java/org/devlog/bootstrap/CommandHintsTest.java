package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** How the commands help a person at a terminal. */
class CommandHintsTest extends SharedBlog {
    @Test
    void aMistypedSlugGetsASuggestion() {
        blog.post("# Small");
        blog.post("# Large");
        assertThat(blog.run("history", "smal").err()).contains("Did you mean small?");
        assertThat(blog.run("preview", "lrage").err()).contains("Did you mean large?");
        assertThat(blog.run("preview", "nothing-like-it").err()).doesNotContain("Did you mean");
    }

    @Test
    void aMistypedSettingGetsASuggestion() {
        String report = blog.with("DEVLOG_TITEL", "x").run("doctor").out();
        blog.settings.remove("DEVLOG_TITEL");
        assertThat(report).contains("DEVLOG_TITEL is not a setting. Did you mean DEVLOG_TITLE?");
    }

    @Test
    void theListFitsTheWidthOfTheTerminal() {
        blog.post("# " + "A long title 日本語 ".repeat(8));
        assertThat(blog.with("COLUMNS", 80).type("", true, "list").out().lines())
                .allMatch(line -> line.length() <= 80)
                .anyMatch(line -> line.endsWith("…"));
    }
}
