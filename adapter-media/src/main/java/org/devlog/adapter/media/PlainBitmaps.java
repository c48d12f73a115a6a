package org.devlog.adapter.media;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * Reads the size of an ICO or BMP file. Browsers show both, and Devlog serves them as they are. Each method throws a
 * runtime exception if the file is cut off.
 */
final class PlainBitmaps {
    private static final int ICON_HEADER_BYTES = 6;
    private static final int ICON_ENTRY_BYTES = 16;

    /** An entry has one byte for the width and one for the height. A zero stands for this size. */
    private static final int LARGEST_ICON = 256;

    /** The oldest kind of BMP header has this length, and holds the width and the height in two bytes each. */
    private static final int OLD_BMP_HEADER_BYTES = 12;

    private PlainBitmaps() {}

    /** An ICO file holds the same icon in several sizes, and a browser shows the largest. */
    static DecodedImage.Size sizeOfIcon(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        DecodedImage.Size largest = new DecodedImage.Size(0, 0);
        for (int i = 0; i < bytes.getShort(4); i++) {
            int entry = ICON_HEADER_BYTES + i * ICON_ENTRY_BYTES;
            Objects.checkFromIndexSize(bytes.getInt(entry + 12), bytes.getInt(entry + 8), file.length);
            DecodedImage.Size size = new DecodedImage.Size(iconSide(file[entry]), iconSide(file[entry + 1]));
            if (size.pixels() > largest.pixels()) {
                largest = size;
            }
        }
        return largest;
    }

    private static int iconSide(byte side) {
        return side == 0 ? LARGEST_ICON : Byte.toUnsignedInt(side);
    }

    /** A negative height means that the rows are stored from the top down. */
    static DecodedImage.Size sizeOfBmp(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        Objects.checkFromIndexSize(0, bytes.getInt(2), file.length);
        if (bytes.getInt(14) == OLD_BMP_HEADER_BYTES) {
            return new DecodedImage.Size(bytes.getChar(18), bytes.getChar(20));
        }
        return new DecodedImage.Size(Math.absExact(bytes.getInt(18)), Math.absExact(bytes.getInt(22)));
    }
}
