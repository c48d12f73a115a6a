package org.devlog.adapter.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateLoaderTest {
    @Test
    void indentationAndBlankLinesGoButWordsStayApart() {
        assertThat(TemplateLoader.withoutIndentation("<p>\n  <b>a</b>\n\n  <i>b</i>  c\n</p>"))
                .isEqualTo("<p>\n<b>a</b>\n<i>b</i>  c\n</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pre", "PRE", "textarea", "script", "style"})
    void anElementInWhichWhiteSpaceMattersIsKept(String name) {
        String element = "<" + name + " id=a>\n\n  $1 \\\n  </" + name + ">";
        assertThat(TemplateLoader.withoutIndentation("\n  " + element + "\n  <p>"))
                .isEqualTo("\n" + element + "\n<p>");
    }
}
