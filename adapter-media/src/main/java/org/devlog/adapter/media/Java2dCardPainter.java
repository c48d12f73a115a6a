package org.devlog.adapter.media;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.devlog.application.reading.CardPainter;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;

/** Draws social cards in Inter or, for a script that Inter lacks, in a font of the system's. */
public final class Java2dCardPainter implements CardPainter {
    private static final int MARGIN = 84;
    private static final int MOST_LINES = 4;
    private static final Color PAPER = new Color(0x15181b);
    private static final Color INK = new Color(0xf4f2ed);
    private static final Color FAINT = new Color(0x9ba3ad);
    private static final Color ACCENT = new Color(0x6fcfc7);
    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

    /** Emoji are pictures, which no outline font has. */
    private static final Pattern PICTURES =
            Pattern.compile("[\\x{1F000}-\\x{1FAFF}\\u2600-\\u27BF\\u2B00-\\u2BFF\\uFE0F\\u200D]");

    private final Supplier<List<Font>> systemFonts;
    private @Nullable List<Font> fonts;

    public Java2dCardPainter() {
        this(() -> List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts()));
    }

    Java2dCardPainter(Supplier<List<Font>> systemFonts) {
        this.systemFonts = systemFonts;
    }

    /** A title that cannot be drawn gives way to the site's name. */
    @Override
    public synchronized byte[] paint(Card card) {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        canvas.setColor(PAPER);
        canvas.fillRect(0, 0, WIDTH, HEIGHT);
        canvas.setPaint(new GradientPaint(0, 0, ACCENT, WIDTH, 0, new Color(0x8fbcff)));
        canvas.fillRect(0, 0, WIDTH, 14);
        List<TextLayout> title = fitted(card.title());
        draw(canvas, ACCENT, title.isEmpty() ? List.of() : lines(card.site(), 36, 1), 110);
        draw(canvas, INK, title.isEmpty() ? fitted(card.site()) : title, HEIGHT / 2 + 4);
        draw(canvas, FAINT, lines(card.footer(), 28, 1), HEIGHT - 90);
        canvas.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    /** Takes the largest size at which the text needs few lines. */
    private List<TextLayout> fitted(String text) {
        return IntStream.of(88, 74)
                .mapToObj(size -> lines(text, size, MOST_LINES))
                .filter(lines -> lines.size() < MOST_LINES)
                .findFirst()
                .orElseGet(() -> lines(text, 58, MOST_LINES));
    }

    /** Breaks a text into lines, and ends it with an ellipsis where it is too long. */
    private List<TextLayout> lines(String written, int size, int most) {
        String text = Text.oneLine(PICTURES.matcher(written).replaceAll(""));
        Font font = fonts().stream()
                .filter(one -> one.canDisplayUpTo(text + "…") < 0)
                .findFirst()
                .orElse(null);
        if (font == null || text.isEmpty()) {
            return List.of();
        }
        LineBreakMeasurer breaks = new LineBreakMeasurer(
                new AttributedString(
                                text,
                                Map.of(
                                        TextAttribute.FONT,
                                        font.deriveFont(Map.of(
                                                TextAttribute.SIZE,
                                                (float) size,
                                                TextAttribute.KERNING,
                                                TextAttribute.KERNING_ON))))
                        .getIterator(),
                SMOOTH);
        List<TextLayout> lines = new ArrayList<>();
        while (breaks.getPosition() < text.length() && lines.size() < most) {
            lines.add(breaks.nextLayout(WIDTH - 2f * MARGIN));
        }
        return breaks.getPosition() < text.length() && breaks.getPosition() > 4
                ? lines(Text.shorten(text, breaks.getPosition() - 2), size, most)
                : lines;
    }

    private static void draw(Graphics2D canvas, Color colour, List<TextLayout> lines, int middle) {
        canvas.setColor(colour);
        float step = (float) lines.stream()
                .mapToDouble(line -> line.getAscent() + line.getDescent())
                .max()
                .orElse(0);
        float top = middle - step * lines.size() / 2;
        for (TextLayout line : lines) {
            line.draw(
                    canvas, line.isLeftToRight() ? MARGIN : WIDTH - MARGIN - line.getAdvance(), top + line.getAscent());
            top += step;
        }
    }

    /** A Java without its font libraries can draw no letter at all, and then makes cards without words. */
    private List<Font> fonts() {
        if (fonts == null) {
            try (InputStream inter = requireNonNull(
                    Java2dCardPainter.class.getResourceAsStream("/libraries/inter/Inter-SemiBold.otf"))) {
                fonts = Stream.concat(
                                Stream.of(Font.createFont(Font.TRUETYPE_FONT, inter)),
                                systemFonts.get().stream()
                                        .sorted(Comparator.comparing((Font font) ->
                                                !font.getFontName(Locale.ROOT).matches(".*Sans(?!.*Mono).* Bold"))))
                        .toList();
            } catch (IOException | FontFormatException | RuntimeException | LinkageError | InternalError e) {
                fonts = List.of();
            }
        }
        return fonts;
    }
}
