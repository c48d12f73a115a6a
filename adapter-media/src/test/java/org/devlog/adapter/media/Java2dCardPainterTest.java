package org.devlog.adapter.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.devlog.application.reading.CardPainter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Java2dCardPainterTest {
    private final Java2dCardPainter withoutSystemFonts = new Java2dCardPainter(List::of);

    private byte[] card(String title) {
        return withoutSystemFonts.paint(new CardPainter.Card(title, "A site", "A day"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"日本語の題", "Mostly Latin, and עברית", "🎉"})
    void aTitleThatNoFontCanDrawIsReplacedByTheSitesName(String title) {
        assertThat(card(title)).isEqualTo(card(""));
    }

    @Test
    void aRuntimeWithoutFontLibrariesMakesCardsWithoutWords() {
        Java2dCardPainter painter = new Java2dCardPainter(() -> {
            throw new UnsatisfiedLinkError("libfreetype");
        });

        assertThat(painter.paint(new CardPainter.Card("Title", "A site", "A day")))
                .isEqualTo(withoutSystemFonts.paint(new CardPainter.Card("", "", "")));
    }

    @Test
    void drawsLatinGreekAndCyrillicAndLeavesOutEmoji() {
        assertThat(card("Café, λ и ж 🎉")).isEqualTo(card("Café, λ и ж")).isNotEqualTo(card(""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"word ", "W"})
    void aLongTitleKeepsOutOfTheMargin(String part) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(card(part.repeat(200))));
        assertThat(Arrays.stream(image.getRGB(1130, 20, 70, 610, null, 0, 70)).distinct())
                .hasSize(1);
    }
}
