package org.devlog.adapter.web;

import java.math.BigInteger;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.devlog.adapter.web.https.PublicCertificate.Keys;

/** Makes keys and certificates at run time, so that the repository holds none. */
public final class TestCertificates {
    private TestCertificates() {}

    /** Returns a key with its certificate for 127.0.0.1 and the issuer's certificate. Both are valid for 90 days. */
    public static Keys validFrom(Instant start) throws Exception {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(256);
        KeyPair site = generator.generateKeyPair();
        KeyPair issuer = generator.generateKeyPair();
        return new Keys(
                site.getPrivate(),
                List.of(certificate("site", site, issuer, start), certificate("issuer", issuer, issuer, start)));
    }

    private static X509Certificate certificate(String name, KeyPair subject, KeyPair issuer, Instant start)
            throws Exception {
        JcaX509v3CertificateBuilder builder = new JcaX509v3CertificateBuilder(
                new X500Name("CN=issuer"),
                BigInteger.ONE,
                Date.from(start),
                Date.from(start.plus(Duration.ofDays(90))),
                new X500Name("CN=" + name),
                subject.getPublic());
        builder.addExtension(Extension.basicConstraints, true, new BasicConstraints(subject.equals(issuer)));
        GeneralName loopback = new GeneralName(GeneralName.iPAddress, "127.0.0.1");
        builder.addExtension(Extension.subjectAlternativeName, false, new GeneralNames(loopback));
        return new JcaX509CertificateConverter()
                .getCertificate(
                        builder.build(new JcaContentSignerBuilder("SHA256withECDSA").build(issuer.getPrivate())));
    }
}
