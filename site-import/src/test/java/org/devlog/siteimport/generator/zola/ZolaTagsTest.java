package org.devlog.siteimport.generator.zola;

import static org.assertj.core.api.Assertions.assertThat;

import org.devlog.siteimport.syntax.liquid.TemplateTag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZolaTagsTest {
    @ParameterizedTest
    @ValueSource(strings = {"text='It's (so)'", "text='l\\'estil'", "a='b', c=['d', 'e']", "code='{{ a }}'"})
    void aStringEndsAtItsQuoteAndNotAtAnApostrophe(String arguments) {
        assertThat(ZolaTags.in("{{ note(" + arguments + ") }}"))
                .extracting(TemplateTag::arguments)
                .containsExactly(arguments);
    }
}
