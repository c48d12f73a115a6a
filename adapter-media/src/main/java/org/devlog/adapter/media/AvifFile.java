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

/** An AVIF image, which is served as it is because there is no decoder for it here. A file that ends too soon makes the buffer throw. */
final class AvifFile {
    private static final Set<String> METADATA = Set.of("Exif", "mime");

    private final byte[] bytes;
    private final ByteBuffer file;

    /** A box's type, and where its content starts and ends. */
    private record Box(String type, int start, int end) {}

    AvifFile(byte[] original) {
        bytes = original.clone();
        file = ByteBuffer.wrap(bytes);
    }

    /** The whole picture is the largest of its parts, and may be turned by a quarter. */
    DecodedImage.Size size() {
        List<Box> properties = inside(only(inside(only(items(), "iprp"), 0), "ipco"), 0);
        DecodedImage.Size size = properties.stream()
                .filter(box -> box.type().equals("ispe"))
                .map(box -> new DecodedImage.Size(file.getInt(box.start() + 4), file.getInt(box.start() + 8)))
                .max(Comparator.comparingLong(DecodedImage.Size::pixels))
                .orElseThrow();
        boolean turned =
                properties.stream().anyMatch(box -> box.type().equals("irot") && (bytes[box.start()] & 1) == 1);
        return turned ? size.turned() : size;
    }

    /** Overwrites the EXIF and XMP items with zeros, and gives them a type that readers pass over, so that nothing moves. */
    byte[] withoutMetadata() {
        Box list = only(items(), "iinf");
        Set<Long> metadata = new HashSet<>();
        for (Box item : inside(list, bytes[list.start()] == 0 ? 6 : 8)) {
            file.position(item.start() + 4);
            long id = number(bytes[item.start()] == 2 ? 2 : 4);
            int type = file.position() + 2;
            if (METADATA.contains(new String(bytes, type, 4, ISO_8859_1))) {
                metadata.add(id);
                file.put(type, "free".getBytes(ISO_8859_1));
            }
        }
        erase(metadata);
        return bytes;
    }

    private void erase(Set<Long> ids) {
        List<Box> items = items();
        int version = file.position(only(items, "iloc").start()).getInt() >>> 24;
        int sizes = file.getShort();
        for (long left = number(version < 2 ? 2 : 4); left > 0; left--) {
            long id = number(version < 2 ? 2 : 4);
            boolean inBox = version > 0 && number(2) == 1;
            file.getShort();
            long base = number((sizes >> 4) & 15) + (inBox ? only(items, "idat").start() : 0);
            eraseExtents(base, version == 0 ? sizes & ~15 : sizes, ids.contains(id));
        }
    }

    /** The sizes are those of an offset, a length, a base and an index, in four bits each. */
    private void eraseExtents(long base, int sizes, boolean wanted) {
        for (long extents = number(2); extents > 0; extents--) {
            number(sizes & 15);
            int from = Math.toIntExact(base + number((sizes >> 12) & 15));
            int length = Math.toIntExact(number((sizes >> 8) & 15));
            Objects.checkFromIndexSize(from, length, bytes.length);
            if (wanted) {
                Arrays.fill(bytes, from, from + length, (byte) 0);
            }
        }
    }

    private long number(int length) {
        long value = 0;
        for (int i = 0; i < length; i++) {
            value = (value << 8) | Byte.toUnsignedInt(file.get());
        }
        return value;
    }

    private List<Box> items() {
        return inside(only(inside(new Box("", 0, bytes.length), 0), "meta"), 4);
    }

    /** A length of 0 or 1 marks a last box of pixels, which runs to the end. */
    private List<Box> inside(Box parent, int skipped) {
        List<Box> boxes = new ArrayList<>();
        for (int at = parent.start() + skipped; at + 8 <= parent.end(); ) {
            int end = file.getInt(at) < 8 ? parent.end() : Math.addExact(at, file.getInt(at));
            boxes.add(new Box(new String(bytes, at + 4, 4, ISO_8859_1), at + 8, end));
            at = end;
        }
        return boxes;
    }

    private static Box only(List<Box> boxes, String type) {
        return boxes.stream().filter(box -> box.type().equals(type)).findFirst().orElseThrow();
    }
}
