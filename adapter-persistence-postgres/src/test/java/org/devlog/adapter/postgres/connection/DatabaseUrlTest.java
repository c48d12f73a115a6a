package org.devlog.adapter.postgres.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.devlog.domain.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseUrlTest {
    @Test
    void thePasswordIsDecodedAndIsNoPartOfTheIdentity() {
        DatabaseUrl url = DatabaseUrl.parse("postgresql://me:a+b@c%2Fd%z@db.example/blog?options=x");

        assertThat(url.source().getPassword()).isEqualTo("a+b@c/d%z");
        assertThat(url.identity()).isEqualTo("postgres://db.example:5432/blog me x");
    }

    /** Each URL has the form that one provider hands out. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            me:pw@ep-1-pooler.example/db?sslmode=require&channel_binding=require | ep-1-pooler.example:5432/db | require
            me.ref:pw@pooler.example:6543/db?pgbouncer=true&connection_limit=1   | pooler.example:6543/db      | prefer
            me:pw@pooler.example:6543/db?sslmode=require&supa=base-pooler.x      | pooler.example:6543/db      | require
            me:pw@db.example/db?sslrootcert=system                               | db.example:5432/db          | verify-full
            me:pw@db.example/db?sslrootcert=system&sslmode=require               | db.example:5432/db          | verify-full
            me:pw@db.example/db?ssl=true&schema=public&keepalives_idle=30        | db.example:5432/db          | require
            me:pw@db.example/db?sslmode=require&sslnegotiation=direct            | db.example:5432/db          | require
            me:pw@db.example:5433                                                | db.example:5433/me          | prefer
            me@a.example:1,[::1]/db?target_session_attrs=read-write&             | a.example:1,[::1]:5432/db   | prefer
            /db?host=::1&port=5433&sslmode=                                      | [::1]:5433/db               | prefer
            """)
    void aProvidersUrlWorksAsGiven(String given, String address, String sslMode) {
        DatabaseUrl url = DatabaseUrl.parse("postgres://" + given);

        assertThat(url.withoutCredentials()).isEqualTo("postgres://" + address);
        assertThat(url.source().getSslMode()).isEqualTo(sslMode);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            me:hunter2@db/db?sslrootcert=system&sslmode=prefer | Use sslmode=verify-full
            me:hunter2@db/db?sslnegotiation=direct             | needs sslmode=require
            me:hunter2@db/db?connect_timeout=soon              | whole number
            me:hunter2@db/db?target_session_attrs=standby      | any, read-write, primary
            me:hunter2@db:70000/db                             | port from 1 to 65535
            me:hunter2@a,b,c/db?port=1,2                       | one port for each host
            me:hunter2@/db?host=/run/postgresql                | Unix sockets
            me:1?hunter2=x@db/db                               | has a parameter that
            me:hunter2                                         | must look like
            db                                                 | must look like
            """)
    void aWrongUrlIsExplainedWithoutItsPassword(String given, String words) {
        assertThatThrownBy(() -> DatabaseUrl.parse("postgres://" + given))
                .isInstanceOf(Failure.Invalid.class)
                .hasMessageContaining(words)
                .hasMessageNotContaining("hunter2");
    }
}
