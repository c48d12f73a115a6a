package org.devlog.format.secrets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes real secrets for tests. None is kept in the repository. */
public final class SampleSecrets {
    private SampleSecrets() {}

    public static byte[] binaryKey(String algorithm) {
        try {
            return KeyPairGenerator.getInstance(algorithm)
                    .generateKeyPair()
                    .getPrivate()
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    public static String key() {
        String kind = "PRIVATE KEY-----\n";
        return "-----BEGIN " + kind
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(binaryKey("EC")) + "\n-----END " + kind;
    }

    public static String invitation() {
        String json = "{\"api\":\"https://blog.example:8443\",\"identity\":\"" + key().repeat(3) + "\"}";
        return "devlog-invite-1:" + Base64.getUrlEncoder().withoutPadding().encodeToString(json.getBytes(UTF_8)) + ".";
    }

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    public static byte[] zip(byte[]... entries) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (int i = 0; i < entries.length; i++) {
                out.putNextEntry(new ZipEntry("file-" + i));
                out.write(entries[i]);
            }
        }
        return packed.toByteArray();
    }
}
