package org.devlog.bootstrap.commands;

import java.io.IOException;
import org.devlog.adapter.api.certs.Authority;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import picocli.CommandLine.Option;

/** The flags that {@code certs issue} and {@code invite} share: what a client certificate may do, and for how long. */
final class ClientCertificateOptions {
    @Option(
            names = "--read-only",
            description = "The certificate can read but not write. Use it for Prometheus or backups.")
    boolean readOnly;

    @Option(
            names = "--days",
            paramLabel = "N",
            defaultValue = "365",
            description = "How many days the certificate is valid. By default 365.")
    private int days;

    int days() {
        if (days < 1 || days > 3_650) {
            throw new Failure.Invalid("--days", "must be from 1 to 3650.");
        }
        return days;
    }

    /**
     * Decides what the new certificate may do. If the name had a read-only certificate, the new one is read-only too.
     */
    Certificates.Access accessFor(Authority authority, String name, Terminal terminal) throws IOException {
        Certificates.Access earlier = authority.accessOf(name);
        if (!readOnly && earlier == Certificates.Access.READER) {
            terminal.note(name + " stays read-only. For a certificate that writes, choose another name.");
        } else if (earlier == Certificates.Access.BROWSER) {
            terminal.warn(name
                    + " had a browser certificate, but this new certificate is for the API. To renew the browser certificate, run: devlog certs issue "
                    + name + " --browser");
        }
        return readOnly || earlier == Certificates.Access.READER
                ? Certificates.Access.READER
                : Certificates.Access.AUTHOR;
    }
}
