package org.devlog.adapter.media;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.devlog.application.authoring.port.ImageProcessor;
import org.devlog.domain.Failure;
import org.devlog.domain.image.Image;

/**
 * Makes the renditions that readers get of an image: the full size, upright and without metadata, and narrower copies.
 */
public final class ImageIoProcessor implements ImageProcessor {
    /**
     * The widths for the text column on a high-density screen, for the text column on an ordinary screen, and for a
     * thumbnail.
     */
    private static final List<Integer> WIDTHS = List.of(1400, 700, 350);

    /** The WebP decoder cannot skip pixels, and needs some 40 bytes for each. A larger file is served as it is. */
    private static final long MAX_WEBP_PIXELS = 4_200_000;

    /** Browsers give up on an image of more pixels than this. */
    private static final long MAX_PIXELS = 500_000_000;

    private final boolean scales;

    public ImageIoProcessor() {
        this(true);
    }

    /** With {@code scales} false, every image is served at its full size, which is quicker. */
    public ImageIoProcessor(boolean scales) {
        this.scales = scales;
    }

    /** Processes one image at a time, since each can take a quarter of the heap. */
    @Override
    public synchronized Processed process(byte[] original) {
        ImageFormat format = ImageFormat.of(original);
        try {
            return switch (format) {
                case SVG -> svg(original);
                case AVIF ->
                    unscaled(original, format, new AvifFile(original).size(), new AvifFile(original).withoutMetadata());
                case ICO -> unscaled(original, format, PlainBitmaps.sizeOfIcon(original), original);
                case BMP -> unscaled(original, format, PlainBitmaps.sizeOfBmp(original), original);
                case JPEG, PNG, GIF, WEBP -> bitmap(original, format);
            };
        } catch (Failure e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new Failure.Invalid("image", "is a damaged or incomplete " + format + " file");
        }
    }

    private boolean isScaled(ImageFormat format, DecodedImage.Size size) {
        return scales && size.pixels() <= (format == ImageFormat.WEBP ? MAX_WEBP_PIXELS : Image.LIMIT_PIXELS);
    }

    private Processed bitmap(byte[] original, ImageFormat format) throws IOException {
        DecodedImage.Size size = DecodedImage.size(original, format);
        if (size.pixels() > MAX_PIXELS) {
            throw new Failure.TooLarge(
                    "image", "is " + size.width() + " by " + size.height() + ", more than the limit of 500 megapixels");
        }
        PhotoMetadata metadata = PhotoMetadata.of(original);
        if (format == ImageFormat.JPEG && !isScaled(format, size)) {
            DecodedImage.Size upright = metadata.orientation() >= 5 ? size.rotated() : size;
            return unscaled(
                    original,
                    format,
                    upright,
                    StrippedImage.jpeg(original, metadata.orientation()).bytes());
        }
        StrippedImage stripped = strip(original, format);
        Processed whole = unscaled(original, format, size, stripped.bytes());
        if (stripped.animated() || !isScaled(format, size)) {
            return whole;
        }
        return scaled(whole, format, metadata);
    }

    private static Processed unscaled(byte[] original, ImageFormat format, DecodedImage.Size size, byte[] stripped) {
        Encoded asSent = new Encoded(Image.ORIGINAL, format.contentType(), size.width(), original);
        Encoded full = new Encoded(Image.FULL, format.contentType(), size.width(), stripped);
        return new Processed(
                size.width(),
                size.height(),
                Arrays.equals(stripped, original) ? List.of(asSent) : List.of(asSent, full));
    }

    private static Processed scaled(Processed whole, ImageFormat format, PhotoMetadata metadata) throws IOException {
        List<Encoded> renditions = whole.renditions();
        DecodedImage.Size size = new DecodedImage.Size(whole.width(), whole.height());
        DecodedImage pixels;
        try {
            pixels = DecodedImage.decode(
                    renditions.get(renditions.size() - 1).bytes(), format, size, metadata.orientation());
        } catch (IOException | RuntimeException e) {
            // The WebP decoder fails on some valid files that browsers show.
            // Stripping the metadata has already proved that this file is complete.
            if (format == ImageFormat.WEBP) {
                return whole;
            }
            throw e;
        }
        boolean mustEncodeAgain = metadata.orientation() != 1 || (format == ImageFormat.JPEG && !metadata.plainJpeg());
        if (mustEncodeAgain) {
            List<Encoded> upright =
                    withScaledCopies(List.of(renditions.get(0), pixels.encode(Image.FULL, format)), pixels, format);
            return new Processed(pixels.width(), pixels.image().getHeight(), upright);
        }
        return new Processed(size.width(), size.height(), withScaledCopies(renditions, pixels, format));
    }

    /**
     * A scaled screenshot can be a larger file than the full size. Such a copy is dropped, unless it is the thumbnail.
     */
    private static List<Encoded> withScaledCopies(List<Encoded> whole, DecodedImage pixels, ImageFormat format)
            throws IOException {
        List<Encoded> all = new ArrayList<>(whole);
        int fullBytes = whole.get(whole.size() - 1).bytes().length;
        DecodedImage source = pixels;
        for (int width : WIDTHS) {
            if (width < source.width()) {
                source = source.scaledTo(width);
                Encoded copy = source.encode(String.valueOf(width), format);
                if (copy.bytes().length < fullBytes || width == Collections.min(WIDTHS)) {
                    all.add(copy);
                }
            }
        }
        return all;
    }

    private static StrippedImage strip(byte[] original, ImageFormat format) {
        return switch (format) {
            case PNG -> StrippedImage.png(original);
            case GIF -> StrippedImage.gif(original);
            case WEBP -> StrippedImage.webp(original);
            case JPEG, AVIF, SVG, ICO, BMP -> new StrippedImage(original, false);
        };
    }

    /** An SVG is served as it is, under a policy that lets no script run. */
    private static Processed svg(byte[] original) {
        DecodedImage.Size size = SvgSize.of(original);
        Encoded asSent = new Encoded(Image.ORIGINAL, ImageFormat.SVG.contentType(), size.width(), original);
        return new Processed(size.width(), size.height(), List.of(asSent));
    }
}
