package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.util.concurrent.Callable;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.Identity;
import org.devlog.adapter.api.certs.Pem;
import org.devlog.bootstrap.settings.Login;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code devlog invite}. */
@Command(
        name = "invite",
        description =
                "Issue a client certificate, and print all that a laptop needs as one line. That line is a secret.",
        footer = {
            "%nExamples, on the laptop:",
            "  ssh server sudo devlog invite laptop | devlog login",
            "  ssh server sudo devlog invite backups --read-only | devlog login"
        })
public final class InviteCommand implements Callable<Integer> {
    private final OperatorContext operator;

    @Parameters(paramLabel = "NAME", description = "Whose it is. The log of writes shows this.")
    String name;

    @Mixin
    ClientTerms terms;

    public InviteCommand(OperatorContext operator) {
        this.operator = operator;
    }

    /** The key is never written on the server. */
    @Override
    public Integer call() throws IOException, GeneralSecurityException {
        int days = terms.days();
        Settings settings = operator.settings();
        TlsFiles files = new TlsFiles(settings);
        String api = settings.apiFromElsewhere();
        Identity client =
                files.authority().invite(name, days, terms.accessFor(files.authority(), name, operator.terminal()));
        String host = URI.create(api).getHost();
        if (files.isServerOurs() && Files.exists(files.authority().server())) {
            files.authority().coverHost(host);
        }
        if (settings.text(Setting.DEVLOG_BIND).matches("127\\..*|::1|localhost") || host.equals("localhost")) {
            operator.terminal()
                    .warn("It leads to " + api
                            + ", which may not answer other machines. See DEVLOG_URL and DEVLOG_BIND.");
        }
        operator.terminal()
                .say(new Login(
                                api,
                                Pem.write(files.server().trusted().certificates()),
                                Pem.write(client.key()) + Pem.write(client.chain()))
                        .line());
        operator.terminal()
                .note("Invited " + name + " until " + Certificates.lastDay(client.certificate())
                        + ". To undo it: devlog certs revoke " + name);
        return 0;
    }
}
