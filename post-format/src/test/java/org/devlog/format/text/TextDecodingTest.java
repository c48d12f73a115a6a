package org.devlog.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecodingTest {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    @Test
    void damagedUtf8IsNotMistakenForACodePage() {
        byte[] damaged = "é\nab".getBytes(UTF_8);
        damaged[3] = (byte) 0xe9;
        assertThatThrownBy(() -> TextDecoding.decode(damaged))
                .hasMessageContaining("not valid UTF-8")
                .hasFieldOrPropertyWithValue("line", 2);
    }

    @Test
    void onlyAGuessedEncodingGivesAWarning() {
        byte[] bytes = "café".getBytes(WINDOWS_1252);
        assertThat(TextDecoding.decode(bytes).text()).isEqualTo("café");
        assertThat(TextDecoding.decode(bytes).warnings())
                .singleElement()
                .asString()
                .contains("Windows-1252");
        assertThat(TextDecoding.decode(bytes, WINDOWS_1252).warnings()).isEmpty();
    }

    @Test
    void aByteOrderMarkOverridesTheDeclaredEncoding() {
        assertThat(TextDecoding.decode("\uFEFFcafé".getBytes(UTF_8), WINDOWS_1252)
                        .text())
                .isEqualTo("café");
    }

    @Test
    void marksAndLineEndsAreNormalised() {
        byte[] bytes = "\uFEFF\uFEFFa\r\r\nb\rc\r\n\u001a".getBytes(UTF_8);
        assertThat(TextDecoding.decode(bytes).text()).isEqualTo("a\nb\nc\n");
    }

    @Test
    void aZeroByteIsRefusedWithItsLine() {
        assertThatThrownBy(() -> TextDecoding.decode("one\ntwo\0three".getBytes(UTF_8)))
                .hasMessageContaining("not a text file")
                .hasFieldOrPropertyWithValue("line", 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void newTextKeepsTheEncodingTheMarkAndTheLineEnds(Charset charset) {
        assertThat(TextDecoding.encodeLike("\uFEFFa\r\n".getBytes(charset), "é\n"))
                .isEqualTo("\uFEFFé\r\n".getBytes(charset));
    }

    @Test
    void newTextBecomesUtf8OnlyIfTheCodePageCannotHoldIt() {
        byte[] saved = "café".getBytes(WINDOWS_1252);
        assertThat(TextDecoding.encodeLike(saved, "thé")).isEqualTo("thé".getBytes(WINDOWS_1252));
        assertThat(TextDecoding.encodeLike(saved, "茶")).isEqualTo("茶".getBytes(UTF_8));
    }
}
