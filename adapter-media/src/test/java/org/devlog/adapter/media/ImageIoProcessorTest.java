package org.devlog.adapter.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.drew.imaging.ImageMetadataReader;
import com.drew.metadata.exif.GpsDirectory;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.devlog.application.authoring.port.ImageProcessor;
import org.devlog.domain.Failure;
import org.devlog.domain.image.Image;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageIoProcessorTest {
    private final ImageIoProcessor processor = new ImageIoProcessor();

    /** Blue, with a red top left quarter. */
    private static BufferedImage picture(int width, int height, int type) {
        BufferedImage image = new BufferedImage(width, height, type);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.BLUE);
        graphics.fillRect(0, 0, width, type == BufferedImage.TYPE_INT_ARGB ? height / 2 : height);
        graphics.setColor(Color.RED);
        graphics.fillRect(0, 0, width / 2, height / 2);
        return image;
    }

    private static byte[] write(String format, Consumer<ImageWriteParam> options, IIOImage... frames)
            throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            ImageWriteParam param = writer.getDefaultWriteParam();
            options.accept(param);
            if (frames.length == 1) {
                writer.write(null, frames[0], param);
            } else {
                writer.prepareWriteSequence(null);
                for (IIOImage frame : frames) {
                    writer.writeToSequence(frame, param);
                }
                writer.endWriteSequence();
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] write(String format, BufferedImage image) throws IOException {
        return write(format, defaults -> {}, new IIOImage(image, null, null));
    }

    /** An orientation, and a GPS directory that says "north". */
    private static byte[] withExif(byte[] jpeg, int orientation) {
        byte[] exif = HexFormat.of()
                .parseHex("457869660000" + "4d4d002a00000008" + "0002" + "011200030000000100" + "0" + orientation
                        + "0000" + "882500040000000100000026" + "00000000" + "0001" + "00010002000000024e000000"
                        + "00000000");
        return withSegment(jpeg, 0xffe1, exif);
    }

    private static byte[] withSegment(byte[] jpeg, int marker, byte[] segment) {
        return ByteBuffer.allocate(jpeg.length + segment.length + 4)
                .put(jpeg, 0, 2)
                .putShort((short) marker)
                .putShort((short) (segment.length + 2))
                .put(segment)
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }

    private static boolean hasPosition(byte[] file) throws Exception {
        return ImageMetadataReader.readMetadata(new ByteArrayInputStream(file))
                .containsDirectoryOfType(GpsDirectory.class);
    }

    /** Everything that a reader can get. */
    private List<byte[]> served(byte[] file) {
        List<ImageProcessor.Encoded> all = processor.process(file).renditions();
        boolean hasFull = all.stream().anyMatch(rendition -> rendition.name().equals(Image.FULL));
        return all.stream()
                .filter(rendition -> !hasFull || !rendition.name().equals(Image.ORIGINAL))
                .map(ImageProcessor.Encoded::bytes)
                .toList();
    }

    private static Color colourAt(byte[] file, double x, double y) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
        return new Color(image.getRGB((int) (x * image.getWidth()), (int) (y * image.getHeight())), true);
    }

    @ParameterizedTest
    @CsvSource({"1,.25,.25", "2,.75,.25", "3,.75,.75", "4,.25,.75", "5,.25,.25", "6,.75,.25", "7,.75,.75", "8,.25,.75"})
    void aPhotoIsUprightAtEverySizeAndHasNoGpsPosition(int orientation, double redX, double redY) throws Exception {
        byte[] photo = withExif(write("jpeg", picture(1000, 800, BufferedImage.TYPE_INT_RGB)), orientation);
        assertThat(hasPosition(photo)).isTrue();
        assertThat(processor.process(photo).width()).isEqualTo(orientation < 5 ? 1000 : 800);
        assertThat(served(photo)).hasSize(3);
        for (byte[] size : served(photo)) {
            assertThat(hasPosition(size)).isFalse();
            assertThat(colourAt(size, redX, redY).getRed()).isGreaterThan(200);
        }
    }

    @Test
    void aProgressiveJpegWithNoMetadataIsServedAsItIs() throws IOException {
        byte[] file = write(
                "jpeg",
                param -> param.setProgressiveMode(ImageWriteParam.MODE_DEFAULT),
                new IIOImage(picture(500, 200, BufferedImage.TYPE_INT_RGB), null, null));
        assertThat(served(file).get(0)).isEqualTo(file);
        assertThat(colourAt(served(file).get(1), .9, .9).getBlue()).isGreaterThan(200);
    }

    @Test
    void aCmykJpegBecomesRgb() throws IOException {
        WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 16, 16, 4, null);
        IntStream.range(0, 256).forEach(i -> inks.setPixel(i % 16, i / 16, new int[] {255, 0, 0, 255}));
        // Adobe's marker says that the four channels are inks, stored inverted.
        byte[] full = served(withSegment(
                        write("jpeg", defaults -> {}, new IIOImage(inks, null, null)),
                        0xffee,
                        HexFormat.of().parseHex("41646f626500640000000000")))
                .get(0);
        assertThat(PhotoMetadata.of(full).plainJpeg()).isTrue();
        assertThat(colourAt(full, .5, .5))
                .matches(red -> red.getRed() > 180 && red.getGreen() < 80 && red.getBlue() < 80);
    }

    @Test
    void aTransparentPngStaysTransparent() throws IOException {
        List<byte[]> sizes = served(write("png", picture(800, 400, BufferedImage.TYPE_INT_ARGB)));
        assertThat(sizes).hasSizeGreaterThan(1);
        for (byte[] size : sizes) {
            assertThat(colourAt(size, .5, .9).getAlpha()).isZero();
            assertThat(colourAt(size, .1, .1)).isEqualTo(Color.RED);
        }
    }

    @Test
    void animationsStayAnimatedAndLoseTheirPosition() throws Exception {
        IIOImage frame = new IIOImage(picture(800, 40, BufferedImage.TYPE_BYTE_INDEXED), null, null);
        byte[] gif = write("gif", defaults -> {}, frame, frame);
        assertThat(served(gif)).containsExactly(gif);
        assertThat(hasPosition(WebpSamples.ANIMATED)).isTrue();
        assertThat(served(WebpSamples.ANIMATED)).singleElement().satisfies(file -> {
            assertThat(hasPosition(file)).isFalse();
            assertThat(new String(file, ISO_8859_1).split("ANMF")).hasSize(3);
        });
        assertThat(hasPosition(served(WebpSamples.STILL).get(0))).isFalse();
        assertThat(colourAt(served(WebpSamples.STILL).get(0), .5, .5)).isEqualTo(Color.RED);
    }

    @Test
    void anSvgIsKnownByItsRootElement() {
        String svg =
                "\ufeff<?xml version='1.0'?>\n<!-- <html> --><!DOCTYPE svg [<!ENTITY a 'b'>]>\n<svg stroke-width='9' viewBox='0 0 30.5 20'/>";
        assertThat(processor.process(svg.getBytes(UTF_8)))
                .extracting("width", "height")
                .containsExactly(30, 20);
        assertThatThrownBy(() -> processor.process("<html><svg></svg></html>".getBytes(UTF_8)))
                .hasMessageContaining("is not a JPEG");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <svg width='30px' height='20.5' viewBox='0 0 3 2'/> | 30 | 20
            <svg width='100%' height='20' viewBox='0,0,3,2'/>   | 3  | 2
            <svg width='30'/>                                   | 0  | 0
            """)
    void anSvgsSizeIsInPixelsOrComesFromItsViewBox(String svg, int width, int height) {
        assertThat(processor.process(svg.getBytes(UTF_8)))
                .extracting("width", "height")
                .containsExactly(width, height);
    }

    @ParameterizedTest
    @CsvSource({"000000186674797068656963,HEIC", "49492a00,TIFF", "ff0a,JPEG XL", "38425053,Photoshop"})
    void aFormatThatBrowsersCannotShowIsRefusedByName(String firstBytes, String name) {
        assertThatThrownBy(() -> processor.process(HexFormat.of().parseHex(firstBytes)))
                .hasMessageContaining("is a " + name + " file");
    }

    @Test
    void aFileThatClaimsAHugeSizeIsRefusedUnread() throws IOException {
        byte[] png = write("png", picture(2, 2, BufferedImage.TYPE_INT_RGB));
        ByteBuffer.wrap(png).putInt(16, 100_000).putInt(20, 5_001);
        assertThatThrownBy(() -> processor.process(png))
                .isInstanceOf(Failure.TooLarge.class)
                .hasMessageContaining("500 megapixels");
    }

    @Test
    void whatCannotBeScaledIsServedWholeWithoutItsPosition() throws Exception {
        byte[] png = write("png", picture(2, 2, BufferedImage.TYPE_INT_RGB));
        ByteBuffer.wrap(png).putInt(16, 10_000).putInt(20, 5_800);
        assertThat(served(png)).containsExactly(png);

        byte[] photo = withExif(write("jpeg", picture(16, 8, BufferedImage.TYPE_INT_RGB)), 6);
        byte[] bare = StrippedImage.jpeg(photo, 6).bytes();
        assertThat(List.of(
                        hasPosition(bare),
                        PhotoMetadata.of(bare).orientation(),
                        colourAt(bare, .9, .9).getBlue() > 200))
                .containsExactly(false, 6, true);

        byte[] webp = WebpSamples.STILL.clone();
        Arrays.fill(webp, 43, 53, (byte) 0xff);
        assertThat(served(webp))
                .singleElement()
                .satisfies(file -> assertThat(hasPosition(file)).isFalse());
    }

    @Test
    void aValidWebpThatTheDecoderFailsOnIsServedAsItIs() {
        assertThatThrownBy(() -> ImageIO.read(new ByteArrayInputStream(WebpSamples.FAILS_IN_THE_DECODER)))
                .isInstanceOf(IOException.class);
        assertThat(served(WebpSamples.FAILS_IN_THE_DECODER)).containsExactly(WebpSamples.FAILS_IN_THE_DECODER);
    }

    @Test
    void anAvifKeepsItsPixelsAndLosesItsMetadata() {
        String locations = box(
                "iloc", "00000000" + "4400" + "0002" + "0001000000010000001400000006" + "0002000000010000001a00000006");
        String items = box(
                "iinf",
                "000000000002" + box("infe", "0200000000010000" + hex("av01"))
                        + box("infe", "0200000000020000" + hex("Exif")));
        String size = box("iprp", box("ipco", box("ispe", "00000000" + "00000040" + "00000020") + box("irot", "01")));
        byte[] avif = HexFormat.of()
                .parseHex(box("ftyp", hex("avif"))
                        + box("mdat", hex("pixelssecret"))
                        + box("meta", "00000000" + locations + items + size));
        assertThat(processor.process(avif)).extracting("width", "height").containsExactly(32, 64);
        assertThat(new String(served(avif).get(0), ISO_8859_1))
                .contains("pixels")
                .doesNotContain("secret", "Exif");
    }

    @Test
    void scaledCopiesKeepTheColoursThatABrowserShows() throws IOException {
        BufferedImage grey = ImageTypeSpecifier.createGrayscale(8, DataBuffer.TYPE_BYTE, false, false)
                .createBufferedImage(400, 2);
        IntStream.range(0, 800).forEach(i -> grey.getRaster().setPixel(i % 400, i / 400, new int[] {100, 255}));
        assertThat(colourAt(served(write("png", grey)).get(1), .5, .5)).isEqualTo(new Color(100, 100, 100));

        // In linear light, a sample of 55 is what sRGB calls 128.
        BufferedImage linear = new BufferedImage(400, 2, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 800).forEach(i -> linear.setRGB(i % 400, i / 400, 0x370000));
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        try (DeflaterOutputStream packed = new DeflaterOutputStream(profile)) {
            ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).write(packed);
        }
        String png = HexFormat.of().formatHex(write("png", linear));
        String chunk = "%08x".formatted(profile.size() + 3) + hex("iCCPp\0\0")
                + HexFormat.of().formatHex(profile.toByteArray()) + "00000000";
        byte[] tagged = HexFormat.of().parseHex(png.substring(0, 66) + chunk + png.substring(66));
        assertThat(colourAt(served(tagged).get(1), .5, .5).getRed()).isBetween(126, 130);
    }

    private static String box(String type, String content) {
        return "%08x".formatted(8 + content.length() / 2) + hex(type) + content;
    }

    private static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(ISO_8859_1));
    }

    @Property(seed = "7", tries = 300)
    void aDamagedFileIsShownOrRefusedButNeverCrashes(@ForAll("formats") String format, @ForAll long seed)
            throws IOException {
        byte[] file = format.equals("webp")
                ? WebpSamples.STILL.clone()
                : write(format, picture(20, 10, BufferedImage.TYPE_INT_RGB));
        Random random = new Random(seed);
        file[32 + random.nextInt(file.length - 32)] = (byte) random.nextInt();
        try {
            assertThat(processor
                            .process(Arrays.copyOf(file, file.length - random.nextInt(2) * random.nextInt(file.length)))
                            .renditions())
                    .isNotEmpty();
        } catch (Failure refused) {
            assertThat(refused.errors()).containsKey("image");
        }
    }

    @Provide
    Arbitrary<String> formats() {
        return Arbitraries.of("png", "gif", "jpeg", "webp");
    }
}
