package org.devlog.adapter.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.devlog.domain.image.Image;

/**
 * An image without its metadata, which may hold a GPS position. The pixels are not touched, so an animation stays
 * animated. If a file is cut short, the methods throw a RuntimeException.
 */
record StrippedImage(byte[] bytes, boolean animated) {
    private static final Set<String> PNG_METADATA = Set.of("eXIf", "tEXt", "iTXt", "zTXt");
    private static final Set<String> WEBP_METADATA = Set.of("EXIF", "XMP ");
    private static final int WEBP_METADATA_FLAGS = 0x0c;
    private static final int GIF_FRAME = 0x2c;
    private static final int GIF_END = 0x3b;
    private static final int GIF_COMMENT = 0xfe;

    private static final int JPEG_SCAN = 0xda;
    private static final int JPEG_FIRST_METADATA_MARKER = 0xe0;
    private static final short JPEG_END = (short) 0xffd9;
    private static final Set<String> JPEG_NEEDED_SEGMENTS = Set.of("JFIF", "ICC_", "Adob");

    /**
     * The start of an EXIF segment whose only entry is the orientation, in hexadecimal. The next byte is the
     * orientation itself.
     */
    private static final String JPEG_ORIENTATION =
            "ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100";

    static StrippedImage png(byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file).position(8);
        ByteBuffer out = ByteBuffer.allocate(file.length).put(file, 0, 8);
        boolean animated = false;
        for (String chunk = ""; !chunk.equals("IEND"); ) {
            int length = 12 + checkedSize(in.getInt(in.position()));
            chunk = fourLetters(file, in.position() + 4);
            animated |= chunk.equals("acTL");
            copyOrSkip(in, length, out, !PNG_METADATA.contains(chunk));
        }
        return of(out, animated);
    }

    /** Returns the content of a PNG's first chunk of this name. */
    static Optional<byte[]> pngChunk(byte[] file, String wanted) {
        ByteBuffer in = ByteBuffer.wrap(file);
        for (int offset = 8; offset + 12 <= file.length; offset += 12 + checkedSize(in.getInt(offset))) {
            if (fourLetters(file, offset + 4).equals(wanted)) {
                return Optional.of(Arrays.copyOfRange(file, offset + 8, offset + 8 + checkedSize(in.getInt(offset))));
            }
        }
        return Optional.empty();
    }

    /**
     * Keeps what decoding needs, the colour profile and the orientation. Whatever follows the picture's end is left
     * out.
     */
    static StrippedImage jpeg(byte[] file, int orientation) {
        ByteBuffer in = ByteBuffer.wrap(file).position(2);
        ByteBuffer out = ByteBuffer.allocate(file.length + 40).put(file, 0, 2);
        if (orientation != 1) {
            out.put(HexFormat.of().parseHex(JPEG_ORIENTATION + "0" + orientation + "000000000000"));
        }
        for (int marker = 0; marker != JPEG_SCAN; ) {
            marker = Byte.toUnsignedInt(file[in.position() + 1]);
            int length = 2 + Short.toUnsignedInt(in.getShort(in.position() + 2));
            copyOrSkip(
                    in,
                    length,
                    out,
                    marker < JPEG_FIRST_METADATA_MARKER
                            || JPEG_NEEDED_SEGMENTS.contains(fourLetters(file, in.position() + 4)));
        }
        int end = in.position();
        while (in.getShort(end) != JPEG_END) {
            end++;
        }
        copyOrSkip(in, end + 2 - in.position(), out, true);
        return of(out, false);
    }

    static StrippedImage webp(byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(12);
        in.limit(8 + checkedSize(in.getInt(4)));
        ByteBuffer out =
                ByteBuffer.allocate(file.length).order(ByteOrder.LITTLE_ENDIAN).put(file, 0, 12);
        boolean animated = false;
        while (in.hasRemaining()) {
            String chunk = fourLetters(file, in.position());
            int size = checkedSize(in.getInt(in.position() + 4));
            animated |= chunk.equals("ANIM");
            copyOrSkip(in, 8 + size + size % 2, out, !WEBP_METADATA.contains(chunk));
        }
        if (fourLetters(file, 12).equals("VP8X")) {
            out.put(20, (byte) (file[20] & ~WEBP_METADATA_FLAGS));
        }
        return of(out.putInt(4, out.position() - 8), animated);
    }

    static StrippedImage gif(byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file);
        ByteBuffer out = ByteBuffer.allocate(file.length + 1);
        copyOrSkip(in, 13 + paletteBytes(file[10]), out, true);
        int frames = 0;
        while (in.hasRemaining() && file[in.position()] != GIF_END) {
            int start = in.position();
            boolean frame = file[start] == GIF_FRAME;
            int end = start + (frame ? 11 + paletteBytes(file[start + 9]) : 2);
            while (file[end] != 0) {
                end += 1 + Byte.toUnsignedInt(file[end]);
            }
            if (frame) {
                frames++;
            }
            copyOrSkip(in, end + 1 - start, out, frame || !isGifMetadata(file, start));
        }
        return of(out.put((byte) GIF_END), frames > 1);
    }

    private static boolean isGifMetadata(byte[] file, int blockStart) {
        return Byte.toUnsignedInt(file[blockStart + 1]) == GIF_COMMENT
                || fourLetters(file, blockStart + 3).equals("XMP ");
    }

    /** The highest bit of a GIF's flags says that a palette follows, and the lowest three bits give its size. */
    private static int paletteBytes(byte flags) {
        return flags < 0 ? 3 << ((flags & 7) + 1) : 0;
    }

    private static int checkedSize(int claimed) {
        return Objects.checkIndex(claimed, Image.LIMIT_BYTES);
    }

    private static String fourLetters(byte[] file, int offset) {
        return new String(file, offset, 4, ISO_8859_1);
    }

    private static void copyOrSkip(ByteBuffer in, int length, ByteBuffer out, boolean keep) {
        ByteBuffer piece = in.slice(in.position(), length);
        in.position(in.position() + length);
        if (keep) {
            out.put(piece);
        }
    }

    private static StrippedImage of(ByteBuffer out, boolean animated) {
        byte[] bytes = new byte[out.position()];
        out.get(0, bytes);
        return new StrippedImage(bytes, animated);
    }
}
