package org.devlog.adapter.media;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the size of an SVG image from its root element. */
final class SvgSize {
    /** The root element's start tag without its last character: {@code <svg width="30" height="20"}. */
    private static final Pattern ROOT_TAG = Pattern.compile("<(?:svg:)?svg[^>]*");

    /** A number such as {@code 30.5}. The group is its whole part. */
    private static final String NUMBER = "(\\d{1,5})(?:\\.\\d+)?";

    /** An attribute's value in pixels: {@code ="30"} or {@code ='30.5px'}. */
    private static final String PIXELS = "=[\"']" + NUMBER + "(?:px)?[\"']";

    /** {@code width="30"} after a space, so that {@code stroke-width} does not match. */
    private static final Pattern WIDTH = Pattern.compile("\\swidth" + PIXELS);

    /** {@code height="20"} after a space. */
    private static final Pattern HEIGHT = Pattern.compile("\\sheight" + PIXELS);

    /** {@code viewBox="0 0 30 20}. The groups are the width and the height. */
    private static final Pattern VIEW_BOX =
            Pattern.compile("viewBox=[\"']\\s*[-\\d.]+[\\s,]+[-\\d.]+[\\s,]+" + NUMBER + "[\\s,]+" + NUMBER);

    private SvgSize() {}

    /** Takes the width and the height if both are in pixels, and otherwise the view box. An unknown size is 0 by 0. */
    static DecodedImage.Size of(byte[] svg) {
        Matcher root = ROOT_TAG.matcher(ImageFormat.start(svg));
        String tag = root.find() ? root.group() : "";
        int width = pixels(WIDTH, tag);
        int height = pixels(HEIGHT, tag);
        if (width * height != 0) {
            return new DecodedImage.Size(width, height);
        }
        Matcher box = VIEW_BOX.matcher(tag);
        if (box.find()) {
            return new DecodedImage.Size(Integer.parseInt(box.group(1)), Integer.parseInt(box.group(2)));
        }
        return new DecodedImage.Size(0, 0);
    }

    private static int pixels(Pattern attribute, String tag) {
        Matcher length = attribute.matcher(tag);
        return length.find() ? Integer.parseInt(length.group(1)) : 0;
    }
}
