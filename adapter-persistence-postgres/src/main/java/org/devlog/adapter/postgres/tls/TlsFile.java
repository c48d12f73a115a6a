package org.devlog.adapter.postgres.tls;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.cert.CRL;
import java.security.cert.CRLException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bouncycastle.openssl.PEMParser;
import org.bouncycastle.util.io.pem.PemObject;
import org.devlog.domain.Failure;

/** A file that a parameter of the URL names. Each failure names both. */
record TlsFile(String parameter, Path path) {
    /** Returns the file that the URL names. If it names none, returns the first of the default files that exists. */
    static Optional<TlsFile> find(Map<String, String> parameters, String parameter, Path... defaults) {
        String named = parameters.get(parameter);
        if (named != null) {
            return Optional.of(new TlsFile(parameter, Path.of(named)));
        }
        return Stream.of(defaults).filter(Files::exists).findFirst().map(path -> new TlsFile(parameter, path));
    }

    byte[] bytes() {
        try {
            return Files.readAllBytes(path);
        } catch (NoSuchFileException e) {
            throw fault("is missing.");
        } catch (IOException e) {
            throw fault("cannot be read by the user " + System.getProperty("user.name") + ".");
        }
    }

    /** The file may also hold a key, as libpq allows. */
    List<X509Certificate> certificates() {
        List<X509Certificate> certificates = new ArrayList<>();
        try {
            for (byte[] encoded : blocks("CERTIFICATE")) {
                certificates.add((X509Certificate) x509().generateCertificate(new ByteArrayInputStream(encoded)));
            }
        } catch (CertificateException | IOException | IllegalStateException e) {
            throw fault("holds no certificate, or a damaged one.");
        }
        return certificates;
    }

    List<CRL> revocationLists() {
        List<CRL> lists = new ArrayList<>();
        try {
            for (byte[] encoded : blocks("X509 CRL")) {
                lists.add(x509().generateCRL(new ByteArrayInputStream(encoded)));
            }
        } catch (CertificateException | CRLException | IOException | IllegalStateException e) {
            throw fault("holds no revocation list, or a damaged one.");
        }
        return lists;
    }

    PEMParser pem() {
        return new PEMParser(new StringReader(new String(bytes(), ISO_8859_1)));
    }

    Failure fault(String problem) {
        return new Failure.Unreadable(
                "The file " + path + ", which is the " + parameter + " of the database's URL, " + problem);
    }

    /** Returns the PEM blocks of one type. If there is none, the whole file is taken to be in DER form. */
    private List<byte[]> blocks(String type) throws IOException {
        List<byte[]> blocks = new ArrayList<>();
        try (PEMParser parser = pem()) {
            for (PemObject block = parser.readPemObject(); block != null; block = parser.readPemObject()) {
                if (block.getType().equals(type)) {
                    blocks.add(block.getContent());
                }
            }
        }
        return blocks.isEmpty() ? List.of(bytes()) : blocks;
    }

    private static CertificateFactory x509() throws CertificateException {
        return CertificateFactory.getInstance("X.509");
    }
}
