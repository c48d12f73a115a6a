package org.devlog.siteimport.loss;

import static org.assertj.core.api.Assertions.assertThat;

import org.devlog.siteimport.loss.LostProse.Passage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LostProseTest {
    @Test
    void aLostPassageIsQuotedThoughItsWordsOccurElsewhere() {
        String body = "The lock is in the door.\n\nTurn it. The key is under the mat,\nor in a pot.\n\nThen go in.";

        assertThat(LostProse.between(body, "The lock is in the door.\n\nTurn it.\n\nThen go in."))
                .containsExactly(new Passage(2, "The key is under the mat"));
    }

    @Test
    void lostWordsOfAScriptWithoutSpacesAreQuoted() {
        assertThat(LostProse.between("今天下雨，我们在家", "今天下雨")).containsExactly(new Passage(0, "我们在家"));
    }

    @Test
    void aPassageMayMoveOrChangeItsMarkup() {
        assertThat(LostProse.between(
                        "<b>First</b> words\n\nlast caf&eacute; words", "Last café words\n\n**First** words"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{% comment %}\nnot yet\n{% endcomment %}",
                "{{< figure src=\"a.png\"\n   class=\"very wide\" >}}",
                "{% assign long name = page.title %}",
                "<!-- not yet -->",
                "%% not yet %%",
                "* Table of contents\n{:toc}",
                "{: .very .wide}",
                "import Big Chart from './chart'",
                "<div class=\"very wide\"></div><script>run(it)</script>",
                "[[Some note|kept]] [kept](/old/address)"
            })
    void whatReadersNeverSawIsNotMissed(String syntax) {
        assertThat(LostProse.between("One.\n\n" + syntax + "\n\nTwo.", "One.\n\nkept kept\n\nTwo."))
                .isEmpty();
    }
}
