package org.devlog.adapter.postgres.connection;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DatabaseUrlTest {
    @Test
    void thePasswordIsDecodedAndIsNoPartOfTheIdentity() {
        DatabaseUrl url = DatabaseUrl.parse("postgresql://me:a+b@c%2Fd%z@db.example/blog?options=x");

        assertThat(url.source().getPassword()).isEqualTo("a+b@c/d%z");
        assertThat(url.identity()).isEqualTo("postgres://db.example:5432/blog me x");
    }

    @Test
    void namingACaMeansThatItIsChecked() {
        DatabaseUrl url = DatabaseUrl.parse("postgres://db.example/blog?sslmode=require&sslrootcert=ca.pem");

        assertThat(url.source().getSslMode()).isEqualTo("verify-ca");
    }

    @Test
    void verifyingWithoutACaUsesJavasOwnTrustStore() {
        DatabaseUrl url = DatabaseUrl.parse("postgres://db.example/blog?sslmode=verify-full");

        assertThat(url.source().getSslfactory()).isEqualTo("org.postgresql.ssl.DefaultJavaSSLFactory");
    }
}
