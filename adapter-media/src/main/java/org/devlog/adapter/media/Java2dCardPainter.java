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
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.devlog.application.reading.CardPainter;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;

/** Draws social cards in the font Inter. For a script that Inter lacks, it uses a font of the system. */
public final class Java2dCardPainter implements CardPainter {
    private static final int MARGIN = 84;
    private static final int MAX_LINES = 4;
    private static final Color PAPER = new Color(0x15181b);
    private static final Color INK = new Color(0xf4f2ed);
    private static final Color FAINT = new Color(0x9ba3ad);
    private static final Color ACCENT = new Color(0x6fcfc7);
    private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

    /** An emoji such as 🎉, or a character that joins or modifies emoji. No outline font can draw them. */
    private static final Pattern EMOJI =
            Pattern.compile("[\\x{1F000}-\\x{1FAFF}\\u2600-\\u27BF\\u2B00-\\u2BFF\\uFE0F\\u200D]");

    /** The name of a bold, proportional sans-serif font, such as {@code Noto Sans CJK JP Bold}. */
    private static final Pattern BOLD_SANS = Pattern.compile("(?>.*Sans)(?!.*Mono).* Bold");

    private final Supplier<List<Font>> systemFonts;
    private @Nullable List<Font> fonts;

    public Java2dCardPainter() {
        this(() -> List.of(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts()));
    }

    Java2dCardPainter(Supplier<List<Font>> systemFonts) {
        this.systemFonts = systemFonts;
    }

    /** If no font can draw the title, the site's name is drawn in its place. */
    @Override
    public synchronized byte[] paint(Card card) {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        canvas.setColor(PAPER);
        canvas.fillRect(0, 0, WIDTH, HEIGHT);
        canvas.setPaint(new GradientPaint(0, 0, ACCENT, WIDTH, 0, new Color(0x8fbcff)));
        canvas.fillRect(0, 0, WIDTH, 14);
        List<TextLayout> title = fitToCard(card.title());
        draw(canvas, ACCENT, title.isEmpty() ? List.of() : lines(card.site(), 36, 1), 110);
        draw(canvas, INK, title.isEmpty() ? fitToCard(card.site()) : title, HEIGHT / 2 + 4);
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

    /**
     * Takes the largest font size at which the text needs fewer than {@link #MAX_LINES} lines, or else the smallest.
     */
    private List<TextLayout> fitToCard(String text) {
        for (int size : List.of(88, 74)) {
            List<TextLayout> lines = lines(text, size, MAX_LINES);
            if (lines.size() < MAX_LINES) {
                return lines;
            }
        }
        return lines(text, 58, MAX_LINES);
    }

    /** Breaks a text into lines, and ends it with an ellipsis where it is too long. */
    private List<TextLayout> lines(String written, int size, int maxLines) {
        String text = Text.oneLine(EMOJI.matcher(written).replaceAll(""));
        Font font = fonts().stream()
                .filter(candidate -> candidate.canDisplayUpTo(text + "…") < 0)
                .findFirst()
                .orElse(null);
        if (font == null || text.isEmpty()) {
            return List.of();
        }
        Font sized = font.deriveFont(
                Map.of(TextAttribute.SIZE, (float) size, TextAttribute.KERNING, TextAttribute.KERNING_ON));
        AttributedString styled = new AttributedString(text, Map.of(TextAttribute.FONT, sized));
        LineBreakMeasurer breaks = new LineBreakMeasurer(styled.getIterator(), SMOOTH);
        List<TextLayout> lines = new ArrayList<>();
        while (breaks.getPosition() < text.length() && lines.size() < maxLines) {
            lines.add(breaks.nextLayout(WIDTH - 2f * MARGIN));
        }
        int charactersThatFit = breaks.getPosition();
        if (charactersThatFit < text.length() && charactersThatFit > 4) {
            return lines(Text.shorten(text, charactersThatFit - 2), size, maxLines);
        }
        return lines;
    }

    private static void draw(Graphics2D canvas, Color colour, List<TextLayout> lines, int middle) {
        canvas.setColor(colour);
        float lineHeight = (float) lines.stream()
                .mapToDouble(line -> line.getAscent() + line.getDescent())
                .max()
                .orElse(0);
        float top = middle - lineHeight * lines.size() / 2;
        for (TextLayout line : lines) {
            line.draw(
                    canvas, line.isLeftToRight() ? MARGIN : WIDTH - MARGIN - line.getAdvance(), top + line.getAscent());
            top += lineHeight;
        }
    }

    /**
     * Lists the fonts in the order in which they are tried. A Java runtime without its font libraries cannot draw text.
     * The list is then empty, and the cards have no words.
     */
    private List<Font> fonts() {
        if (fonts == null) {
            try (InputStream inter = requireNonNull(
                    Java2dCardPainter.class.getResourceAsStream("/libraries/inter/Inter-SemiBold.otf"))) {
                List<Font> all = new ArrayList<>();
                all.add(Font.createFont(Font.TRUETYPE_FONT, inter));
                systemFonts.get().stream()
                        .sorted(Comparator.comparing(font -> !isBoldSans(font)))
                        .forEachOrdered(all::add);
                fonts = all;
            } catch (IOException | FontFormatException | RuntimeException | LinkageError | InternalError e) {
                fonts = List.of();
            }
        }
        return fonts;
    }

    private static boolean isBoldSans(Font font) {
        return BOLD_SANS.matcher(font.getFontName(Locale.ROOT)).matches();
    }
}
