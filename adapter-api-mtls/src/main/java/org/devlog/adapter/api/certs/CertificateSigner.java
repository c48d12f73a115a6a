package org.devlog.adapter.api.certs;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.spec.ECGenParameterSpec;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.X500NameBuilder;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.util.IPAddress;
import org.jspecify.annotations.Nullable;

/** Makes keys (P-256) and their certificates, each valid for one purpose only. */
public record CertificateSigner(Instant from, Instant until) {
    /** A certificate starts this much in the past, because another machine's clock may be a little behind. */
    private static final Duration CLOCK_SKEW = Duration.ofMinutes(10);

    private static final SecureRandom RANDOM = new SecureRandom();

    private interface Extensions {
        void addTo(X509v3CertificateBuilder certificate) throws IOException;
    }

    public static CertificateSigner forDays(Clock clock, int days) {
        return new CertificateSigner(
                clock.instant().minus(CLOCK_SKEW), clock.instant().plus(Duration.ofDays(days)));
    }

    /** Makes a CA with a unique name, so that an old and a new one can be trusted side by side. */
    public Identity authority() throws GeneralSecurityException, IOException {
        return sign(
                null,
                commonName("Devlog CA " + HexFormat.of().toHexDigits(RANDOM.nextInt()))
                        .build(),
                certificate -> certificate
                        .addExtension(Extension.basicConstraints, true, new BasicConstraints(0))
                        .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.keyCertSign | KeyUsage.cRLSign)));
    }

    public Identity server(Identity authority, List<String> hosts) throws GeneralSecurityException, IOException {
        GeneralName[] names = hosts.stream()
                .map(host ->
                        new GeneralName(IPAddress.isValid(host) ? GeneralName.iPAddress : GeneralName.dNSName, host))
                .toArray(GeneralName[]::new);
        return sign(
                authority,
                commonName("Devlog server").build(),
                certificate -> restrictTo(certificate, KeyPurposeId.id_kp_serverAuth)
                        .addExtension(Extension.subjectAlternativeName, false, new GeneralNames(names)));
    }

    public Identity client(Identity authority, String name, Certificates.Access access)
            throws GeneralSecurityException, IOException {
        X500NameBuilder subject = access == Certificates.Access.AUTHOR
                ? commonName(name)
                : commonName(name).addRDN(BCStyle.OU, access.unit());
        return sign(authority, subject.build(), certificate -> restrictTo(certificate, KeyPurposeId.id_kp_clientAuth));
    }

    /** Makes a key and its certificate. Without an {@code authority}, the certificate is self-signed. */
    private Identity sign(@Nullable Identity authority, X500Name subject, Extensions extensions)
            throws GeneralSecurityException, IOException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"));
        KeyPair keys = generator.generateKeyPair();
        X500Name issuer = authority == null ? subject : Certificates.subject(authority.certificate());
        X509v3CertificateBuilder certificate = new JcaX509v3CertificateBuilder(
                issuer, new BigInteger(127, RANDOM), Date.from(from), Date.from(until), subject, keys.getPublic());
        PublicKey issuerKey =
                authority == null ? keys.getPublic() : authority.certificate().getPublicKey();
        JcaX509ExtensionUtils ids = new JcaX509ExtensionUtils();
        certificate.addExtension(
                Extension.subjectKeyIdentifier, false, ids.createSubjectKeyIdentifier(keys.getPublic()));
        certificate.addExtension(Extension.authorityKeyIdentifier, false, ids.createAuthorityKeyIdentifier(issuerKey));
        extensions.addTo(certificate);
        Identity signer = requireNonNullElse(authority, new Identity(keys.getPrivate(), List.of()));
        try {
            X509CertificateHolder signed =
                    certificate.build(new JcaContentSignerBuilder(signer.signatureAlgorithm()).build(signer.key()));
            return new Identity(keys.getPrivate(), List.of(new JcaX509CertificateConverter().getCertificate(signed)));
        } catch (OperatorCreationException e) {
            throw new GeneralSecurityException(e);
        }
    }

    private static X500NameBuilder commonName(String name) {
        return new X500NameBuilder(BCStyle.INSTANCE).addRDN(BCStyle.CN, name);
    }

    private static X509v3CertificateBuilder restrictTo(X509v3CertificateBuilder certificate, KeyPurposeId purpose)
            throws IOException {
        return certificate
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature))
                .addExtension(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(purpose));
    }
}
