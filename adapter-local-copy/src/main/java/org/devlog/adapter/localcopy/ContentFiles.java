package org.devlog.adapter.localcopy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.zip.CRC32C;
import org.devlog.domain.Digest;
import org.devlog.domain.image.Image;

/**
 * Stores the copy's Markdown and image pieces, one file for each. The files are not flushed to the disk, so a crash can
 * damage them. Each one therefore ends with a checksum.
 */
record ContentFiles(Path folder, PrivateDisk disk) {
    /**
     * Returns the file name of a piece. The id of an image from the Phoenix blog is a number and not a digest of its
     * content, so the id alone could name two different images. The name is therefore made from everything that is
     * known about the image.
     */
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

    /** Only one thread may call this at a time, because all calls use the same temporary file. */
    void put(String name, byte[] content) throws IOException {
        Path partial = disk.createFolder(folder).resolve("partial");
        try (OutputStream out = Files.newOutputStream(partial)) {
            out.write(content);
            out.write(checksum(content));
        }
        Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    Set<String> names() {
        String[] names = folder.toFile().list();
        return names == null ? Set.of() : new HashSet<>(Arrays.asList(names));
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
