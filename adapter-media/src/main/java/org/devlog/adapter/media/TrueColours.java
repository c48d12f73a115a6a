package org.devlog.adapter.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.InflaterInputStream;

/** Gives decoded pixels the colours that a browser shows, where Java's own decoding would not. */
final class TrueColours {
    private static final int LARGEST_PROFILE = 4 << 20;

    private TrueColours() {}

    /**
     * Java treats a grey image with transparency as linear light, and would make it brighter. This method copies the
     * samples unchanged instead.
     */
    static BufferedImage correctGrey(BufferedImage source) {
        if (source.getColorModel().getColorSpace().getType() != ColorSpace.TYPE_GRAY
                || source.getRaster().getNumBands() != 2) {
            return source;
        }
        int width = source.getWidth();
        int maxSample = (1 << source.getColorModel().getComponentSize(0)) - 1;
        BufferedImage copy = new BufferedImage(width, source.getHeight(), BufferedImage.TYPE_INT_ARGB);
        int[] samples = new int[2 * width];
        int[] row = new int[width];
        for (int y = 0; y < source.getHeight(); y++) {
            source.getRaster().getPixels(0, y, width, 1, samples);
            Arrays.setAll(
                    row,
                    x -> ((samples[2 * x + 1] * 255 / maxSample) << 24)
                            | (samples[2 * x] * 255 / maxSample * 0x010101));
            copy.getRaster().setDataElements(0, y, width, 1, row);
        }
        return copy;
    }

    /**
     * Java's PNG decoder ignores a colour profile, so this method converts the pixels from the profile to sRGB, in
     * place.
     */
    static void applyProfile(byte[] png, BufferedImage pixels) {
        ICC_Profile profile = StrippedImage.pngChunk(png, "iCCP")
                .flatMap(TrueColours::readProfile)
                .orElse(null);
        if (profile == null) {
            return;
        }
        ColorConvertOp conversion =
                new ColorConvertOp(new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
        int width = pixels.getWidth();
        WritableRaster colours =
                pixels.getRaster().createWritableChild(0, 0, width, pixels.getHeight(), 0, 0, new int[] {0, 1, 2});
        WritableRaster before = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, 1, 3, null);
        WritableRaster after = before.createCompatibleWritableRaster();
        int[] row = new int[3 * width];
        for (int y = 0; y < pixels.getHeight(); y++) {
            before.setPixels(0, 0, width, 1, colours.getPixels(0, y, width, 1, row));
            colours.setPixels(0, y, width, 1, conversion.filter(before, after).getPixels(0, 0, width, 1, row));
        }
    }

    /** A profile that cannot be read, or that is not for RGB, is ignored. Browsers do the same. */
    private static Optional<ICC_Profile> readProfile(byte[] chunk) {
        // The chunk holds a name, a zero byte, a byte for the compression method, and the compressed profile.
        int start = Math.min(chunk.length, new String(chunk, ISO_8859_1).indexOf(0) + 2);
        try (InputStream inflated =
                new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length - start))) {
            ICC_Profile profile = ICC_Profile.getInstance(inflated.readNBytes(LARGEST_PROFILE));
            return profile.getColorSpaceType() == ColorSpace.TYPE_RGB ? Optional.of(profile) : Optional.empty();
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
