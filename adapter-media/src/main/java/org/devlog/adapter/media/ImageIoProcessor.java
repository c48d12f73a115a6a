package org.devlog.adapter.media;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.application.authoring.port.ImageProcessor;
import org.devlog.domain.Failure;
import org.devlog.domain.image.Image;

/** Makes what readers get of an image: the whole of it, upright and without metadata, and narrower copies. */
public final class ImageIoProcessor implements ImageProcessor {
    /** These widths suit the text column on a dense screen, the same on a plain one, and a thumbnail. */
    private static final List<Integer> WIDTHS = List.of(1400, 700, 350);

    /** The WebP decoder cannot skip pixels, and needs some 40 bytes for each. A larger file is served as it is. */
    private static final long MOST_WEBP_PIXELS = 4_200_000;

    /** Browsers give up on an image of more pixels than this. */
    private static final long MOST_SHOWN_PIXELS = 500_000_000;

    private static final Pattern SVG_TAG = Pattern.compile("<(?:svg:)?svg[^>]*");
    private static final String NUMBER = "(\\d{1,5})(?:\\.\\d+)?";
    private static final Pattern VIEW_BOX =
            Pattern.compile("viewBox=[\"']\\s*[-\\d.]+[\\s,]+[-\\d.]+[\\s,]+" + NUMBER + "[\\s,]+" + NUMBER);

    private final boolean scales;

    public ImageIoProcessor() {
        this(true);
    }

    /** One that does not scale serves every image at its full size, and is quick. */
    public ImageIoProcessor(boolean scales) {
        this.scales = scales;
    }

    /** Processes one image at a time, since each can take a quarter of the heap. */
    @Override
    public synchronized Processed process(byte[] original) {
        ImageFormat format = ImageFormat.of(original);
        try {
            return switch (format) {
                case SVG -> drawing(original);
                case AVIF ->
                    unscaled(original, format, new AvifFile(original).size(), new AvifFile(original).withoutMetadata());
                case JPEG, PNG, GIF, WEBP -> bitmap(original, format);
            };
        } catch (Failure e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new Failure.Invalid("image", "is a damaged or incomplete " + format + " file");
        }
    }

    private boolean isScaled(ImageFormat format, DecodedImage.Size size) {
        return scales && size.pixels() <= (format == ImageFormat.WEBP ? MOST_WEBP_PIXELS : Image.LIMIT_PIXELS);
    }

    private Processed bitmap(byte[] original, ImageFormat format) throws IOException {
        DecodedImage.Size size = DecodedImage.size(original, format);
        if (size.pixels() > MOST_SHOWN_PIXELS) {
            throw new Failure.TooLarge(
                    "image", "is " + size.width() + " by " + size.height() + ", more than the limit of 500 megapixels");
        }
        PhotoMetadata camera = PhotoMetadata.of(original);
        if (format == ImageFormat.JPEG && !isScaled(format, size)) {
            DecodedImage.Size upright = camera.orientation() >= 5 ? size.turned() : size;
            return unscaled(
                    original,
                    format,
                    upright,
                    StrippedImage.jpeg(original, camera.orientation()).bytes());
        }
        StrippedImage stripped = strip(original, format);
        Processed whole = unscaled(original, format, size, stripped.bytes());
        if (stripped.animated() || !isScaled(format, size)) {
            return whole;
        }
        return scaled(whole, format, camera);
    }

    private static Processed unscaled(byte[] original, ImageFormat format, DecodedImage.Size size, byte[] stripped) {
        Encoded asSent = new Encoded(Image.ORIGINAL, format.contentType(), size.width(), original);
        Encoded full = new Encoded(Image.FULL, format.contentType(), size.width(), stripped);
        return new Processed(
                size.width(),
                size.height(),
                Arrays.equals(stripped, original) ? List.of(asSent) : List.of(asSent, full));
    }

    private static Processed scaled(Processed whole, ImageFormat format, PhotoMetadata camera) throws IOException {
        List<Encoded> renditions = whole.renditions();
        DecodedImage.Size size = new DecodedImage.Size(whole.width(), whole.height());
        DecodedImage pixels;
        try {
            pixels = DecodedImage.decode(
                    renditions.get(renditions.size() - 1).bytes(), format, size, camera.orientation());
        } catch (IOException | RuntimeException e) {
            // The WebP decoder trips on some valid files, which browsers show. Stripping has found this one to be
            // whole.
            if (format == ImageFormat.WEBP) {
                return whole;
            }
            throw e;
        }
        boolean redrawn = camera.orientation() != 1 || (format == ImageFormat.JPEG && !camera.plainJpeg());
        if (redrawn) {
            List<Encoded> upright =
                    withCopies(List.of(renditions.get(0), pixels.encode(Image.FULL, format)), pixels, format);
            return new Processed(pixels.width(), pixels.image().getHeight(), upright);
        }
        return new Processed(size.width(), size.height(), withCopies(renditions, pixels, format));
    }

    /** A scaled screenshot can be a larger file than the whole one. Such a copy is dropped, but for the thumbnail. */
    private static List<Encoded> withCopies(List<Encoded> whole, DecodedImage pixels, ImageFormat format)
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
            case JPEG, AVIF, SVG -> new StrippedImage(original, false);
        };
    }

    /** An SVG is served as it is, under a policy that lets no script run. */
    private static Processed drawing(byte[] original) {
        String tag = SVG_TAG.matcher(ImageFormat.start(original))
                .results()
                .findFirst()
                .map(MatchResult::group)
                .orElse("");
        int width = length(tag, "width");
        int height = length(tag, "height");
        Matcher box = VIEW_BOX.matcher(tag);
        if (width * height == 0) {
            boolean boxed = box.find();
            width = boxed ? Integer.parseInt(box.group(1)) : 0;
            height = boxed ? Integer.parseInt(box.group(2)) : 0;
        }
        return new Processed(
                width, height, List.of(new Encoded(Image.ORIGINAL, ImageFormat.SVG.contentType(), width, original)));
    }

    private static int length(String tag, String attribute) {
        Matcher length = Pattern.compile("\\s" + attribute + "=[\"']" + NUMBER + "(?:px)?[\"']")
                .matcher(tag);
        return length.find() ? Integer.parseInt(length.group(1)) : 0;
    }
}
