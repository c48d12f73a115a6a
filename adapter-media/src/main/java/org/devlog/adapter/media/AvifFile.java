package org.devlog.adapter.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * An AVIF image. Devlog has no AVIF decoder, so the image is served unscaled. The file is a tree of boxes (ISO base
 * media file format). If it is cut short, the methods throw a RuntimeException.
 */
final class AvifFile {
    private static final Set<String> METADATA_TYPES = Set.of("Exif", "mime");

    private final byte[] bytes;
    private final ByteBuffer file;

    /** A box's type, and where its content starts and ends. */
    private record Box(String type, int start, int end) {}

    AvifFile(byte[] original) {
        bytes = original.clone();
        file = ByteBuffer.wrap(bytes);
    }

    /**
     * The file gives a size ("ispe") for each of its parts, and the largest is the whole picture. An odd value in
     * "irot" means a rotation by 90 or 270 degrees, which swaps the width and the height.
     */
    DecodedImage.Size size() {
        List<Box> properties = children(first(children(first(metaBoxes(), "iprp"), 0), "ipco"), 0);
        DecodedImage.Size size = properties.stream()
                .filter(box -> box.type().equals("ispe"))
                .map(box -> new DecodedImage.Size(file.getInt(box.start() + 4), file.getInt(box.start() + 8)))
                .max(Comparator.comparingLong(DecodedImage.Size::pixels))
                .orElseThrow();
        boolean rotated =
                properties.stream().anyMatch(box -> box.type().equals("irot") && (bytes[box.start()] & 1) == 1);
        return rotated ? size.rotated() : size;
    }

    /**
     * Overwrites the EXIF and XMP items with zeros, and changes their type to "free", which decoders ignore. Nothing is
     * removed, so all offsets in the file stay right.
     */
    byte[] withoutMetadata() {
        Box itemInfo = first(metaBoxes(), "iinf");
        Set<Long> metadata = new HashSet<>();
        for (Box item : children(itemInfo, bytes[itemInfo.start()] == 0 ? 6 : 8)) {
            file.position(item.start() + 4);
            long id = readNumber(bytes[item.start()] == 2 ? 2 : 4);
            int type = file.position() + 2;
            if (METADATA_TYPES.contains(new String(bytes, type, 4, ISO_8859_1))) {
                metadata.add(id);
                file.put(type, "free".getBytes(ISO_8859_1));
            }
        }
        erase(metadata);
        return bytes;
    }

    /** Overwrites the content of these items. The "iloc" box lists the byte ranges (extents) of every item. */
    private void erase(Set<Long> ids) {
        List<Box> metaBoxes = metaBoxes();
        int version = file.position(first(metaBoxes, "iloc").start()).getInt() >>> 24;
        int sizes = file.getShort();
        for (long remaining = readNumber(version < 2 ? 2 : 4); remaining > 0; remaining--) {
            long id = readNumber(version < 2 ? 2 : 4);
            boolean inDataBox = version > 0 && readNumber(2) == 1;
            file.getShort();
            long base = readNumber((sizes >> 4) & 15)
                    + (inDataBox ? first(metaBoxes, "idat").start() : 0);
            eraseExtents(base, version == 0 ? sizes & ~15 : sizes, ids.contains(id));
        }
    }

    /**
     * {@code sizes} holds four numbers of four bits each: the widths in bytes of an offset, a length, a base and an
     * index.
     */
    private void eraseExtents(long base, int sizes, boolean isMetadata) {
        for (long extents = readNumber(2); extents > 0; extents--) {
            readNumber(sizes & 15);
            int from = Math.toIntExact(base + readNumber((sizes >> 12) & 15));
            int length = Math.toIntExact(readNumber((sizes >> 8) & 15));
            Objects.checkFromIndexSize(from, length, bytes.length);
            if (isMetadata) {
                Arrays.fill(bytes, from, from + length, (byte) 0);
            }
        }
    }

    private long readNumber(int length) {
        long value = 0;
        for (int i = 0; i < length; i++) {
            value = (value << 8) | Byte.toUnsignedInt(file.get());
        }
        return value;
    }

    private List<Box> metaBoxes() {
        return children(first(children(new Box("", 0, bytes.length), 0), "meta"), 4);
    }

    /** Lists the boxes in a box. A length of 0 or 1 marks the last box, which holds the pixels and runs to the end. */
    private List<Box> children(Box parent, int headerBytes) {
        List<Box> boxes = new ArrayList<>();
        for (int offset = parent.start() + headerBytes; offset + 8 <= parent.end(); ) {
            int end = file.getInt(offset) < 8 ? parent.end() : Math.addExact(offset, file.getInt(offset));
            boxes.add(new Box(new String(bytes, offset + 4, 4, ISO_8859_1), offset + 8, end));
            offset = end;
        }
        return boxes;
    }

    private static Box first(List<Box> boxes, String type) {
        return boxes.stream().filter(box -> box.type().equals(type)).findFirst().orElseThrow();
    }
}
