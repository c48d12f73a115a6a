package org.devlog.siteimport.generator.jekyll;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KramdownHtmlTest {
    @Test
    void aBlockEndsAtItsOwnClosingTag() {
        assertThat(KramdownHtml.rewriteBlocks("<div>\n\n<div>\n\n<DIV>a</div>\n\n</div>\nText", false))
                .isEqualTo("<div>\n\n<div>\n<DIV>a</div>\n</div>\n\nText");
    }

    @Test
    void aBlockMayHoldAnyNumberOfElementsWithMarkdown() {
        String block = "<div>" + "<p markdown=1>a</p>".repeat(10_000) + "</div>";
        assertThat(KramdownHtml.rewriteBlocks(block, false))
                .isEqualTo("<div>" + "<p>\n\na\n\n</p>".repeat(10_000) + "</div>");
    }
}
