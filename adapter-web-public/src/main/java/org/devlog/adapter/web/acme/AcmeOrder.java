package org.devlog.adapter.web.acme;

import java.io.IOException;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.cert.X509Certificate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
import org.shredzone.acme4j.Certificate;
import org.shredzone.acme4j.Login;
import org.shredzone.acme4j.Order;
import org.shredzone.acme4j.Problem;
import org.shredzone.acme4j.Session;
import org.shredzone.acme4j.Status;
import org.shredzone.acme4j.challenge.Http01Challenge;
import org.shredzone.acme4j.exception.AcmeException;
import org.shredzone.acme4j.exception.AcmeServerException;

/**
 * The requests of an order for one host. The challenge {@code http-01} proves that the host is ours. Nothing here waits
 * or remembers: the order's status at the authority says what to do next, so any instance can go on with any order.
 */
record AcmeOrder(AcmeSettings settings, CertificateStore store, Login login) {
    /** The order can never give a certificate. The cause says why. */
    static final class Ended extends AcmeException {
        private static final long serialVersionUID = 1;

        Ended(AcmeException cause) {
            super(String.valueOf(cause.getMessage()), cause);
        }
    }

    /** Finds the account at the authority, and creates it the first time. */
    static AcmeOrder logIn(AcmeSettings settings, CertificateStore store, Session session)
            throws AcmeException, GeneralSecurityException {
        String newKeys = KeyPairs.generate();
        AccountBuilder account = new AccountBuilder()
                .agreeToTermsOfService()
                .useKeyPair(KeyPairs.read(store.accountKeys(() -> newKeys)));
        settings.email().ifPresent(account::addEmail);
        return new AcmeOrder(settings, store, account.createLogin(session));
    }

    /**
     * Places a new order, and returns its address. An authority with renewal information (RFC 9773) is told which
     * certificate the order replaces, which exempts the order from Let's Encrypt's rate limits.
     */
    String place(Optional<X509Certificate> replaced) throws AcmeException {
        if (replaced.isPresent()
                && RenewalPlan.informationUrl(login.getSession(), replaced.get())
                        .isPresent()) {
            try {
                return addressOf(login.newOrder()
                        .domain(settings.host())
                        .replaces(replaced.get())
                        .create());
            } catch (AcmeServerException refusal) {
                // An earlier order, whose answer was lost, may have named the certificate already.
                if (!AcmeFailure.isRefusal(refusal)) {
                    throw refusal;
                }
            }
        }
        return addressOf(login.newOrder().domain(settings.host()).create());
    }

    private static String addressOf(Order order) {
        return order.getLocation().toString();
    }

    /** Takes the order's next step. Returns nothing if the authority has work to do first. */
    Optional<Keys> advance(PendingOrder pending) throws AcmeException, GeneralSecurityException, IOException {
        KeyPair keys = KeyPairs.read(pending.keys());
        Order order = login.bindOrder(URI.create(pending.url()).toURL());
        order.fetch();
        switch (order.getStatus()) {
            case PENDING -> answerChallenges(order);
            case READY -> order.execute(signingRequest(keys));
            case PROCESSING -> {}
            case VALID -> {
                return Optional.of(download(order.getCertificate(), keys));
            }
            default -> throw endOf(order);
        }
        return Optional.empty();
    }

    private void answerChallenges(Order order) throws AcmeException {
        for (Authorization authorization : order.getAuthorizations()) {
            authorization.fetch();
            if (authorization.getStatus() != Status.PENDING) {
                continue;
            }
            Http01Challenge challenge = authorization
                    .findChallenge(Http01Challenge.class)
                    .orElseThrow(() -> new Ended(new AcmeException("The authority offers no http-01 challenge")));
            if (challenge.getStatus() == Status.PENDING) {
                store.saveChallengeAnswer(challenge.getAuthorization());
                challenge.trigger();
            }
        }
    }

    /** A failed challenge says more than the order's own error, so it is looked for first. */
    private static Ended endOf(Order order) throws AcmeException {
        for (Authorization authorization : order.getAuthorizations()) {
            authorization.fetch();
            Optional<Problem> error =
                    authorization.findChallenge(Http01Challenge.class).flatMap(Http01Challenge::getError);
            if (error.isPresent()) {
                return new Ended(new AcmeServerException(error.get()));
            }
        }
        Optional<Problem> error = order.getError();
        if (error.isPresent()) {
            return new Ended(new AcmeServerException(error.get()));
        }
        return new Ended(new AcmeException("The order has expired or was cancelled"));
    }

    private static Keys download(Certificate certificate, KeyPair keys) throws AcmeException {
        certificate.download();
        List<X509Certificate> chain = certificate.getCertificateChain();
        if (chain.isEmpty()
                || !Arrays.equals(
                        chain.get(0).getPublicKey().getEncoded(),
                        keys.getPublic().getEncoded())) {
            throw new AcmeException("The answer holds no certificate for the order's key");
        }
        return new Keys(keys.getPrivate(), chain);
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
}
