package org.devlog.adapter.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.jpeg.JpegDirectory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * What a file's metadata says.
 *
 * @param orientation the EXIF orientation, from 1 to 8; 1 is upright
 * @param plainJpeg whether the file is a JPEG that is not CMYK, and holds only what decoding needs
 */
record PhotoMetadata(int orientation, boolean plainJpeg) {
    private static final Set<String> HARMLESS_DIRECTORIES =
            Set.of("JPEG", "JFIF", "Huffman", "ICC Profile", "Adobe JPEG", "File Type");

    static PhotoMetadata of(byte[] file) {
        try {
            Metadata metadata = ImageMetadataReader.readMetadata(new ByteArrayInputStream(file));
            int orientation = number(
                    metadata.getFirstDirectoryOfType(ExifIFD0Directory.class), ExifIFD0Directory.TAG_ORIENTATION);
            boolean onlyHarmless = StreamSupport.stream(
                            metadata.getDirectories().spliterator(), false)
                    .allMatch(directory -> HARMLESS_DIRECTORIES.contains(directory.getName()));
            int channels = number(
                    metadata.getFirstDirectoryOfType(JpegDirectory.class), JpegDirectory.TAG_NUMBER_OF_COMPONENTS);
            // A phone may append a second picture, with metadata of its own.
            return new PhotoMetadata(
                    orientation > 1 && orientation <= 8 ? orientation : 1,
                    onlyHarmless && channels < 4 && !new String(file, ISO_8859_1).contains("Exif\0\0"));
        } catch (ImageProcessingException | IOException unreadable) {
            return new PhotoMetadata(1, false);
        }
    }

    private static int number(@Nullable Directory directory, int tag) {
        return directory == null ? 0 : requireNonNullElse(directory.getInteger(tag), 0);
    }
}
