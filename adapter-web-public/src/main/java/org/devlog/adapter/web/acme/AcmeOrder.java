package org.devlog.adapter.web.acme;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.time.Duration;
import java.util.Base64;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.ExtensionsGenerator;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.pkcs.jcajce.JcaPKCS10CertificationRequestBuilder;
import org.devlog.adapter.web.https.PublicCertificate.Keys;
import org.devlog.application.https.CertificateStore;
import org.shredzone.acme4j.AccountBuilder;
import org.shredzone.acme4j.Authorization;
import org.shredzone.acme4j.Order;
import org.shredzone.acme4j.Session;
import org.shredzone.acme4j.Status;
import org.shredzone.acme4j.challenge.Http01Challenge;
import org.shredzone.acme4j.exception.AcmeException;
import org.shredzone.acme4j.exception.AcmeServerException;
import org.shredzone.acme4j.provider.GenericAcmeProvider;

/** One order of a certificate for the site's host. The challenge {@code http-01} proves that the host is ours. */
record AcmeOrder(AcmeSettings settings, CertificateStore store) {
    private static final Duration TIMEOUT = Duration.ofSeconds(90);

    /** Places the order and waits for it. */
    Keys place() throws AcmeException, GeneralSecurityException, IOException, InterruptedException {
        AccountBuilder account = new AccountBuilder().agreeToTermsOfService().useKeyPair(accountKeys());
        settings.email().ifPresent(account::addEmail);
        Order order =
                account.create(session()).newOrder().domain(settings.host()).create();
        for (Authorization authorization : order.getAuthorizations()) {
            if (authorization.getStatus() != Status.VALID) {
                passChallenge(authorization);
            }
        }
        KeyPair keys = newKeys();
        order.waitUntilReady(TIMEOUT);
        order.execute(signingRequest(keys));
        if (order.waitForCompletion(TIMEOUT) != Status.VALID) {
            throw order.getError()
                    .<AcmeException>map(AcmeServerException::new)
                    .orElseGet(() -> new AcmeException("The order failed"));
        }
        return new Keys(keys.getPrivate(), order.getCertificate().getCertificateChain());
    }

    private void passChallenge(Authorization authorization) throws AcmeException, InterruptedException {
        Http01Challenge challenge = authorization
                .findChallenge(Http01Challenge.class)
                .orElseThrow(() -> new AcmeException("The authority offers no http-01 challenge"));
        store.saveChallengeAnswer(challenge.getAuthorization());
        challenge.trigger();
        if (challenge.waitForCompletion(TIMEOUT) != Status.VALID) {
            throw challenge
                    .getError()
                    .<AcmeException>map(AcmeServerException::new)
                    .orElseGet(() -> new AcmeException("The challenge failed"));
        }
    }

    private Session session() throws GeneralSecurityException, IOException {
        HttpClient.Builder builder = HttpClient.newBuilder().connectTimeout(Duration.ofSeconds(20));
        if (settings.privateAuthority().isPresent()) {
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(null, new TrustManager[] {settings.privateAuthority().get().load()}, null);
            builder.sslContext(tls);
        }
        HttpClient http = builder.build();
        return new Session(URI.create(settings.directoryUrl()), new GenericAcmeProvider()) {
            @Override
            public HttpClient getHttpClient() {
                return http;
            }
        };
    }

    /** Returns the keys of the ACME account. They are stored in Base64: the public key, a space, the private key. */
    private KeyPair accountKeys() throws GeneralSecurityException {
        KeyPair fresh = newKeys();
        Base64.Encoder base64 = Base64.getEncoder();
        String freshText = base64.encodeToString(fresh.getPublic().getEncoded()) + " "
                + base64.encodeToString(fresh.getPrivate().getEncoded());
        String[] stored = store.accountKeys(() -> freshText).split(" ", 2);
        KeyFactory factory = KeyFactory.getInstance("EC");
        return new KeyPair(
                factory.generatePublic(
                        new X509EncodedKeySpec(Base64.getDecoder().decode(stored[0]))),
                factory.generatePrivate(
                        new PKCS8EncodedKeySpec(Base64.getDecoder().decode(stored[1]))));
    }

    /**
     * Makes the certificate signing request. The library's own builder needs Bouncy Castle's security provider, which
     * our jar leaves out.
     */
    private byte[] signingRequest(KeyPair keys) throws IOException, GeneralSecurityException {
        ExtensionsGenerator extensions = new ExtensionsGenerator();
        extensions.addExtension(
                Extension.subjectAlternativeName,
                true,
                new GeneralNames(new GeneralName(GeneralName.dNSName, settings.host())));
        try {
            return new JcaPKCS10CertificationRequestBuilder(new X500Name(""), keys.getPublic())
                    .addAttribute(PKCSObjectIdentifiers.pkcs_9_at_extensionRequest, extensions.generate())
                    .build(new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate()))
                    .getEncoded();
        } catch (OperatorCreationException e) {
            throw new GeneralSecurityException(e);
        }
    }

    private static KeyPair newKeys() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"));
        return generator.generateKeyPair();
    }
}
