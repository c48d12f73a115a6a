package org.devlog.siteimport.gate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.regex.Pattern;

/** Tells from a file's first bytes and its name what kind of file it is. */
final class FileContent {
    static final int BYTES_NEEDED = 16 << 10;

    /** Matches the first bytes of a JPEG, PNG, GIF, WebP, AVIF or HEIC file, such as {@code GIF89a}. */
    private static final Pattern PICTURE = Pattern.compile(
            "(?s)\\xff\\xd8\\xff|\\x89PNG\\r\\n|GIF8[79]a|RIFF....WEBP|....ftyp(?:avi[fs]|hei[cx]|mif1)");

    /** Matches the first bytes of a TIFF file or a camera's raw file, such as {@code II*} and a NUL. */
    private static final Pattern RAW_PHOTO =
            Pattern.compile("(?s)II[*U]\\x00|MM\\x00\\*|IIRO|FUJIFILMCCD|....ftypcrx ");

    /** Matches the name of a key store or of one of the server's secrets, such as {@code laptop.p12}. */
    private static final Pattern KEY_NAME = Pattern.compile(
            "(?i)(?:\\.(?:p12|pfx|jks|keystore|ppk|kdbx|p8|pk8)|^secret_key_base|^session_\\w{1,20}_salt)$");

    /** Matches the name of a file of environment variables, such as {@code prod.env}, {@code env.local} or {@code a.env.bak}. */
    private static final Pattern ENVIRONMENT_NAME =
            Pattern.compile("(?i)\\.env(?:\\.|$)|^env\\.(?:local|prod|dev|stag)|\\.tf(?:vars|state)$");

    /** Matches a line that gives a variable a secret, such as {@code export API_TOKEN=a1b2c3d4}. */
    private static final Pattern SECRET_VARIABLE = Pattern.compile(
            "(?m)^(?:export )?[A-Z0-9_]{0,60}(?:SECRET|TOKEN|PASSWORD|PASSWD|API_KEY|ACCESS_KEY)[A-Z0-9_]{0,60}=[\"']?[\\w+/.:@!-]{8}");

    private final String start;

    FileContent(byte[] firstBytes) {
        start = new String(firstBytes, ISO_8859_1);
    }

    boolean isPicture() {
        return PICTURE.matcher(start).lookingAt();
    }

    /** Tells whether a photo's EXIF data has a GPS position. Its tag is 0x8825 with the type 4, in either byte order. */
    boolean hasPosition() {
        return isPicture()
                && (start.contains("Exif") || start.contains("eXIf"))
                && (start.contains("\u0088%\0\4") || start.contains("%\u0088\4\0"));
    }

    boolean isRawPhoto() {
        return RAW_PHOTO.matcher(start).lookingAt();
    }

    /** A Keynote presentation also ends in {@code .key}, but it is a ZIP file. */
    boolean isKeyByName(String name) {
        return KEY_NAME.matcher(name).find()
                || (name.toLowerCase(Locale.ROOT).endsWith(".key") && !start.startsWith("PK"));
    }

    boolean isEnvironment(String name) {
        return ENVIRONMENT_NAME.matcher(name).find()
                || SECRET_VARIABLE.matcher(start).find();
    }

    /** Tells whether the file starts with front matter, as a post or a template does. */
    boolean hasFrontMatter() {
        String text = start.replace("\0", "")
                .replace("\u00ef\u00bb\u00bf", "")
                .replace("\u00ff\u00fe", "")
                .replace("\u00fe\u00ff", "")
                .stripLeading();
        return text.startsWith("---") || text.startsWith("+++");
    }
}
