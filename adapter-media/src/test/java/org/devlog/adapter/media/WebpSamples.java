package org.devlog.adapter.media;

import java.util.Base64;

/** Java has no WebP encoder, so these were made with libwebp: 8 by 4 pixels, with a position in EXIF. */
final class WebpSamples {
    static final byte[] STILL = Base64.getMimeDecoder().decode("""
            UklGRtoAAABXRUJQVlA4WAoAAAAIAAAABwAAAwAAVlA4TA8AAAAvB8AAAAcQ/Y/+ByKi/wEARVhJRqQAAABNTQAqAAAAEEV4aWZN
            ZXRhAAUBGgAFAAAAAQAAAFIBGwAFAAAAAQAAAFoBKAADAAAAAQACAAACEwADAAAAAQABAACIJQAEAAAAAQAAAGIAAAAAAAAASAAA
            AAEAAABIAAAAAQADAAAAAQAAAAQCAwAAAAEAAgAAAAJOAAAAAAIABQAAAAMAAACMAAAAAAAAADAAAAABAAAABgAAAAEAAAAAAAAA
            AQ==""");

    static final byte[] ANIMATED = Base64.getMimeDecoder().decode("""
            UklGRjABAABXRUJQVlA4WAoAAAAKAAAABwAAAwAAQU5JTQYAAAD/////AABBTk1GKAAAAAAAAAAAAAcAAAMAAGQAAAJWUDhMDwAA
            AC8HwAAABxD9j/4HIqL/AQBBTk1GKAAAAAAAAAAAAAcAAAMAAGQAAABWUDhMDwAAAC8HwAAABxDR//4HIqL/AQBFWElGpAAAAE1N
            ACoAAAAQRXhpZk1ldGEABQEaAAUAAAABAAAAUgEbAAUAAAABAAAAWgEoAAMAAAABAAIAAAITAAMAAAABAAEAAIglAAQAAAABAAAA
            YgAAAAAAAABIAAAAAQAAAEgAAAABAAMAAAABAAAABAIDAAAAAQACAAAAAk4AAAAAAgAFAAAAAwAAAIwAAAAAAAAAMAAAAAEAAAAG
            AAAAAQAAAAAAAAAB""");

    /**
     * This one is valid and lossless, 11 by 80 pixels of one colour. Browsers show it, and the decoder runs off its
     * end.
     */
    static final byte[] FAILS_IN_THE_DECODER =
            Base64.getDecoder().decode("UklGRhgAAABXRUJQVlA4TAwAAAAvCsATEKhd90tW8AA=");

    private WebpSamples() {}
}
