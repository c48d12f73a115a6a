package org.devlog.adapter.localcopy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.devlog.domain.Digest;
import org.devlog.domain.image.Image;

/** The copy's Markdown and image pieces, a file for each. They are not flushed to the disk, so each ends with a checksum. */
record ContentFiles(Path folder, PrivateDisk disk) {
    /** An old blog's images are named by a number and not by their content, so the name holds all that is known of the image. */
    static String nameOf(Image image, Image.Rendition rendition, int number) {
        return Digest.of(image + " " + rendition.name()) + "-" + number;
    }

    /** A damaged file is deleted, so that it is fetched again. */
    Optional<byte[]> get(String name) {
        try {
            byte[] file = Files.readAllBytes(folder.resolve(name));
            byte[] content = Arrays.copyOf(file, Math.max(0, file.length - Integer.BYTES));
            if (Arrays.equals(file, content.length, file.length, checksum(content), 0, Integer.BYTES)) {
                return Optional.of(content);
            }
            Files.delete(folder.resolve(name));
            return Optional.empty();
        } catch (IOException missing) {
            return Optional.empty();
        }
    }

    /** One thread may call this at a time. */
    void put(String name, byte[] content) throws IOException {
        Path partial = disk.folder(folder).resolve("partial");
        try (OutputStream out = Files.newOutputStream(partial)) {
            out.write(content);
            out.write(checksum(content));
        }
        Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    Set<String> names() {
        return Stream.ofNullable(folder.toFile().list()).flatMap(Arrays::stream).collect(Collectors.toSet());
    }

    void keepOnly(Set<String> wanted) throws IOException {
        for (String name : names()) {
            if (!wanted.contains(name)) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }

    private static byte[] checksum(byte[] content) {
        CRC32C sum = new CRC32C();
        sum.update(content);
        return ByteBuffer.allocate(Integer.BYTES).putInt((int) sum.getValue()).array();
    }
}
