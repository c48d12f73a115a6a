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
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code devlog invite}. */
@Command(
        name = "invite",
        description =
                "Issue a client certificate, and print it as one line for \"devlog login\" on a laptop. The line contains a private key, so keep it secret.",
        footer = {
            "%nExamples, on the laptop:",
            "  ssh server sudo devlog invite laptop | devlog login",
            "  ssh server sudo devlog invite backups --read-only | devlog login"
        })
public final class InviteCommand implements Callable<Integer> {
    private final OperatorContext operator;

    @Parameters(
            paramLabel = "NAME",
            description = "Who the certificate is for. The log shows this name for each write.")
    String name;

    @Mixin
    ClientCertificateOptions options;

    public InviteCommand(OperatorContext operator) {
        this.operator = operator;
    }

    /** The client's private key is only printed. It is never written to the server's disk. */
    @Override
    public Integer call() throws IOException, GeneralSecurityException {
        int days = options.days();
        Settings settings = operator.settings();
        TlsFiles files = new TlsFiles(settings);
        String api = settings.addresses().remoteApiUrl();
        Identity client =
                files.authority().invite(name, days, options.accessFor(files.authority(), name, operator.terminal()));
        String host = URI.create(api).getHost();
        if (files.usesGeneratedServerCertificate()
                && Files.exists(files.authority().serverFile())) {
            files.authority().addServerHost(host);
        }
        Terminal terminal = operator.terminal();
        if (settings.addresses().isBoundToLoopback() || host.equals("localhost")) {
            terminal.warn("The invitation uses the address " + api + ", which other machines may not be able to reach. "
                    + "Check DEVLOG_URL and DEVLOG_BIND.");
        }
        String trusted = Pem.write(files.serverSources().trusted().certificates());
        String identity = Pem.write(client.key()) + Pem.write(client.chain());
        terminal.say(new Login(api, trusted, identity).line());
        terminal.note("Invited " + name + " until " + Certificates.lastDay(client.certificate())
                + ". To undo it: devlog certs revoke " + name);
        return 0;
    }
}
