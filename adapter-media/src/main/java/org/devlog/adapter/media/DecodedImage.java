package org.devlog.adapter.media;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.coobird.thumbnailator.resizers.Resizers;
import org.devlog.application.authoring.port.ImageProcessor;

/** The pixels of an image, upright and in sRGB. They can be scaled and encoded. */
record DecodedImage(BufferedImage image) {
    /** This many pixels take about 50 MB of heap. A larger image is decoded at every second or third pixel. */
    private static final long MAX_DECODED_PIXELS = 12_600_000;

    private static final float JPEG_QUALITY = 0.85f;

    /** A width and a height as the file gives them. */
    record Size(int width, int height) {
        Size rotated() {
            return new Size(/* width= */ height, /* height= */ width);
        }

        long pixels() {
            return (long) width * height;
        }
    }

    private interface ReaderCall<T> {
        T from(ImageReader reader) throws IOException;
    }

    /** Reads only the header. */
    static Size size(byte[] file, ImageFormat format) throws IOException {
        return read(file, format, reader -> new Size(reader.getWidth(0), reader.getHeight(0)));
    }

    static DecodedImage decode(byte[] file, ImageFormat format, Size size, int orientation) throws IOException {
        int step = (int) Math.ceil(Math.sqrt((double) size.pixels() / MAX_DECODED_PIXELS));
        BufferedImage decoded = read(file, format, reader -> {
            ImageReadParam subsampling = reader.getDefaultReadParam();
            subsampling.setSourceSubsampling(step, step, 0, 0);
            return reader.read(0, subsampling);
        });
        BufferedImage pixels = upright(TrueColours.correctGrey(decoded), orientation);
        if (format == ImageFormat.PNG) {
            TrueColours.applyProfile(file, pixels);
        }
        return new DecodedImage(pixels);
    }

    int width() {
        return image.getWidth();
    }

    DecodedImage scaledTo(int width) {
        BufferedImage scaled = new BufferedImage(
                width, Math.max(1, (int) ((long) image.getHeight() * width / width())), image.getType());
        Resizers.PROGRESSIVE.resize(image, scaled);
        return new DecodedImage(scaled);
    }

    /** A photograph stays a JPEG. Anything else may have sharp edges or transparency, and becomes a PNG. */
    ImageProcessor.Encoded encode(String name, ImageFormat source) throws IOException {
        boolean isPhoto = (source == ImageFormat.JPEG || source == ImageFormat.WEBP)
                && !image.getColorModel().hasAlpha();
        ImageFormat format = isPhoto ? ImageFormat.JPEG : ImageFormat.PNG;
        ImageWriter writer =
                ImageIO.getImageWritersByMIMEType(format.contentType()).next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam quality = writer.getDefaultWriteParam();
            if (format == ImageFormat.JPEG) {
                quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                quality.setCompressionQuality(JPEG_QUALITY);
            }
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), quality);
        } finally {
            writer.dispose();
        }
        return new ImageProcessor.Encoded(name, format.contentType(), width(), bytes.toByteArray());
    }

    private static <T> T read(byte[] file, ImageFormat format, ReaderCall<T> call) throws IOException {
        ImageReader reader =
                ImageIO.getImageReadersByMIMEType(format.contentType()).next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(in, false, true);
            return call.from(reader);
        } finally {
            reader.dispose();
        }
    }

    /**
     * Turns the image upright, and converts palettes, greys and 16-bit colours to the two layouts that scale and encode
     * well.
     */
    private static BufferedImage upright(BufferedImage source, int orientation) {
        int w = source.getWidth();
        int h = source.getHeight();
        AffineTransform transform = switch (orientation) {
            case 2 -> new AffineTransform(-1, 0, 0, 1, w, 0);
            case 3 -> new AffineTransform(-1, 0, 0, -1, w, h);
            case 4 -> new AffineTransform(1, 0, 0, -1, 0, h);
            case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
            case 6 -> new AffineTransform(0, 1, -1, 0, h, 0);
            case 7 -> new AffineTransform(0, -1, -1, 0, h, w);
            case 8 -> new AffineTransform(0, -1, 1, 0, 0, w);
            default -> new AffineTransform();
        };
        int type = source.getColorModel().hasAlpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB;
        BufferedImage rotated = orientation >= 5 ? new BufferedImage(h, w, type) : new BufferedImage(w, h, type);
        Graphics2D graphics = rotated.createGraphics();
        graphics.drawImage(source, transform, null);
        graphics.dispose();
        return rotated;
    }
}
