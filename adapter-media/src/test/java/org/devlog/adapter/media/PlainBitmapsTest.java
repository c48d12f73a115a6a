package org.devlog.adapter.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import javax.imageio.ImageIO;
import org.devlog.application.authoring.port.ImageProcessor;
import org.junit.jupiter.api.Test;

class PlainBitmapsTest {
    private final ImageIoProcessor processor = new ImageIoProcessor();

    @Test
    void anIconHasTheSizeOfItsLargestPicture() {
        String small = "1010000001002000" + "02000000" + "26000000";
        String large = "0080000001002000" + "02000000" + "28000000";
        assertServedAsItIs(HexFormat.of().parseHex("000001000200" + small + large + "aaaabbbb"), "image/x-icon");
    }

    @Test
    void aBmpIsServedAsItIs() throws IOException {
        ByteArrayOutputStream bmp = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(256, 128, BufferedImage.TYPE_INT_RGB), "bmp", bmp);
        assertServedAsItIs(bmp.toByteArray(), "image/bmp");
    }

    private void assertServedAsItIs(byte[] file, String contentType) {
        ImageProcessor.Processed image = processor.process(file);
        assertThat(image).extracting("width", "height").containsExactly(256, 128);
        assertThat(image.renditions()).singleElement().satisfies(rendition -> {
            assertThat(rendition.contentType()).isEqualTo(contentType);
            assertThat(rendition.bytes()).isEqualTo(file);
        });
        assertThatThrownBy(() -> processor.process(Arrays.copyOf(file, file.length - 1)))
                .hasMessageContaining("damaged or incomplete");
    }
}
