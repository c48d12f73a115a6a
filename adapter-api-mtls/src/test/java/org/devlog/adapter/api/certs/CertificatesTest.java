package org.devlog.adapter.api.certs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Date;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.devlog.adapter.api.certs.Certificates.Access;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CN=laptop                            | AUTHOR
            CN=laptop,OU=Engineering,O=Example   | AUTHOR
            CN=Devlog reader                     | AUTHOR
            OU=Devlog console,CN=phone           | BROWSER
            OU=Devlog reader,CN=backups          | READER
            CN=backups,OU=Ops,OU=Devlog reader   | READER
            CN=backups+OU=Devlog reader          | READER
            CN=backups,OU=Devlog readers         | READER
            CN="backups,OU=Devlog reader"        | AUTHOR
            """)
    void onlyAnOrganisationalUnitTakesAccessAway(String subject, Access access) throws Exception {
        KeyPair keys = KeyPairGenerator.getInstance("EC").generateKeyPair();
        X500Principal name = new X500Principal(subject);
        X509CertificateHolder signed = new JcaX509v3CertificateBuilder(
                        name, BigInteger.ONE, new Date(0), new Date(0), name, keys.getPublic())
                .build(new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate()));
        assertThat(Certificates.accessOf(new JcaX509CertificateConverter().getCertificate(signed)))
                .isEqualTo(access);
    }
}
