package org.devlog.application.authoring.port;

import java.util.List;
import org.devlog.domain.Failure;
import org.devlog.domain.image.Image;

/** The port that decodes an image and makes the renditions that readers get. */
public interface ImageProcessor {
    /**
     * Recognises the image by its content.
     *
     * @throws Failure.Invalid when the bytes are not an image that Devlog can show
     * @throws Failure.TooLarge when it has too many pixels
     */
    Processed process(byte[] original);

    /** The size of the upright image, and its renditions, {@link Image#ORIGINAL} among them. */
    record Processed(int width, int height, List<Encoded> renditions) {}

    /** One rendition with its bytes. */
    record Encoded(String name, String contentType, int width, byte[] bytes) {}
}
