package org.devlog.siteimport.syntax.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AddressesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "[a](/old) and ![b]( </old> \"Title\")",
                "[![a `](/x)`](/old)](/old)",
                "> [a\n> b](\n> /old)",
                "- [a]: /old 'Title'",
                "[a]:\n  /old",
                "| a |\n|---|\n| b \\| c \\| [d](/old) |",
                "<div>\n<a href=\"/old\"><img alt='a' src='/old'></a>\n</div>",
                "a[^1]\n\n[^1]: [b](/old)"
            })
    void anAddressIsReplacedWhereItWasTyped(String markdown) {
        assertThat(Addresses.rewrite(markdown, address -> address.typed().equals("/old") ? "/new" : "wrong"))
                .isEqualTo(markdown.replace("/old", "/new"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`[a](/old)`",
                "    [a](/old)",
                "\\[a](/old)",
                "a](/old)",
                "Write href=\"/old\" in the tag.",
                "<!-- <a href=\"/old\"> -->",
                "$f[a](/old)$",
                "Text\n[a]: /old"
            })
    void whatOnlyLooksLikeALinkStays(String markdown) {
        assertThat(Addresses.rewrite(markdown, address -> "/new")).isEqualTo(markdown);
    }
}
