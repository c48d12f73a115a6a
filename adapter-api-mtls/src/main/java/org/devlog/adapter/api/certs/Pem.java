package org.devlog.adapter.api.certs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.pkcs.PrivateKeyInfo;
import org.bouncycastle.openssl.PEMKeyPair;
import org.bouncycastle.openssl.PEMParser;
import org.devlog.domain.Failure;

/**
 * Text in PEM form, from a file or from a setting.
 *
 * @param name what to call it in a message
 * @param source reads the text again on each call
 */
public record Pem(String name, Supplier<String> source) {
    /** Matches one block, such as {@code -----BEGIN CERTIFICATE----- MIIB… -----END CERTIFICATE-----}. */
    private static final Pattern BLOCK =
            Pattern.compile("-----BEGIN ([A-Z0-9 ]++)-----((?:[^-]++|-(?!----))*+)-----END \\1-----");

    private static final String EC_ALGORITHM_ID = "1.2.840.10045.2.1";

    public static Pem of(Path file) {
        return new Pem(file.toString(), () -> {
            try {
                return Files.readString(file, ISO_8859_1);
            } catch (IOException e) {
                throw new Failure.Unreadable(
                        file + (e instanceof NoSuchFileException ? " is missing." : " cannot be read."));
            }
        });
    }

    /** Returns the same text under another name for messages, such as the name of a setting. */
    public Pem named(String newName) {
        return new Pem(newName, () -> {
            try {
                return source.get();
            } catch (Failure e) {
                throw new Failure.Unreadable(e.reason().replace(name, newName));
            }
        });
    }

    /** Returns a copy that keeps the present text, even if the file changes. */
    Pem snapshot() {
        String text = source.get();
        return new Pem(name, () -> text);
    }

    /** Reads every certificate, and fails when there is none. */
    public List<X509Certificate> certificates() {
        try {
            List<X509Certificate> found = new ArrayList<>();
            for (MatchResult block : blocks("CERTIFICATE")) {
                found.add((X509Certificate) CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(decode(block))));
            }
            return found;
        } catch (CertificateException | IllegalArgumentException e) {
            throw new Failure.Unreadable(name + " holds a damaged certificate.");
        }
    }

    /** Reads a key in PKCS#8, PKCS#1 or SEC 1 form. It must have no passphrase. */
    public PrivateKey key() {
        MatchResult block = blocks("PRIVATE KEY").get(0);
        if (block.group().contains("ENCRYPTED")) {
            throw new Failure.Unreadable(name + " has a passphrase. Remove it with: openssl pkey -in OLD -out NEW");
        }
        try {
            byte[] pkcs8 = block.group(1).equals("PRIVATE KEY") ? decode(block) : TraditionalKeys.toPkcs8(block);
            String algorithm = PrivateKeyInfo.getInstance(pkcs8)
                    .getPrivateKeyAlgorithm()
                    .getAlgorithm()
                    .getId();
            return KeyFactory.getInstance(algorithm.equals(EC_ALGORITHM_ID) ? "EC" : algorithm)
                    .generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
        } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
            throw new Failure.Unreadable(name + " holds a damaged key.");
        }
    }

    public static String write(PrivateKey key) {
        return encode("PRIVATE KEY", key.getEncoded());
    }

    public static String write(List<X509Certificate> certificates) throws GeneralSecurityException {
        StringBuilder text = new StringBuilder();
        for (X509Certificate certificate : certificates) {
            text.append(encode("CERTIFICATE", certificate.getEncoded()));
        }
        return text.toString();
    }

    private List<MatchResult> blocks(String kind) {
        List<MatchResult> blocks = BLOCK.matcher(source.get())
                .results()
                .filter(block -> block.group(1).endsWith(kind))
                .toList();
        if (blocks.isEmpty()) {
            throw new Failure.Unreadable(name + " holds no " + kind.toLowerCase(Locale.ROOT) + " in PEM form.");
        }
        return blocks;
    }

    /** A secret store may have turned the line ends into spaces, or into a backslash and an n. */
    private static byte[] decode(MatchResult block) {
        return Base64.getMimeDecoder().decode(block.group(2).replace("\\n", ""));
    }

    private static String encode(String kind, byte[] der) {
        return "-----BEGIN " + kind + "-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der) + "\n-----END " + kind + "-----\n";
    }

    /** Converts PKCS#1 and SEC 1 keys. It is a class of its own, so that a PKCS#8 key does not load the parser. */
    private static final class TraditionalKeys {
        static byte[] toPkcs8(MatchResult block) throws IOException {
            String text = encode(block.group(1), decode(block));
            if (new PEMParser(new StringReader(text)).readObject() instanceof PEMKeyPair pair) {
                return pair.getPrivateKeyInfo().getEncoded();
            }
            throw new IOException("Not a key");
        }
    }
}
