package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.apimodel.answers.PostSummaryJson;
import org.devlog.bootstrap.settings.Login;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.cli.client.ApiAccess;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.ApiFailure;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.format.text.Phrases;
import picocli.CommandLine.Command;

/** {@code devlog login}. */
@Command(
        name = "login",
        description =
                "Store an invitation, which is the line that \"devlog invite\" prints. It is read from standard input. The author's commands then work from any folder.",
        footer = {"%nExample:", "  ssh server sudo devlog invite laptop | devlog login"})
public final class LoginCommand implements Callable<Integer> {
    private static final int MAX_LINES = 200;

    private final OperatorContext operator;

    public LoginCommand(OperatorContext operator) {
        this.operator = operator;
    }

    /** The login is stored even if the server does not answer, because the invitation cannot be printed again. */
    @Override
    public Integer call() throws IOException {
        Terminal terminal = operator.terminal();
        Path file = Login.fileFor(operator.environment())
                .orElseThrow(() -> new Failure.Invalid("HOME", "or XDG_CONFIG_HOME must be set."));
        Login login = Login.of(readInvitation(terminal));
        ApiAccess access = TlsFiles.accessWith(login, login.api());
        if (Files.exists(file)) {
            Path previous = file.resolveSibling("login.previous");
            PrivateFiles.write(previous, Files.readAllBytes(file));
            terminal.note("The earlier login is now " + previous);
        }
        PrivateFiles.write(file, login.line() + "\n");
        if (new TlsFiles(operator.settings()).login().isEmpty()) {
            terminal.warn(
                    "Commands run here will not use the login, because DEVLOG_CERTS or DEVLOG_CLIENT is set, or ./certs holds a client certificate.");
        }
        try {
            int posts = new ApiClient(access, terminal::warn)
                    .get("/api/posts")
                    .as(PostSummaryJson.Page.class)
                    .total();
            terminal.say("Logged in to " + login.api() + " as " + Certificates.name(access.client()) + ". The blog has "
                    + Phrases.count(posts, "post") + ".");
            terminal.note(
                    Certificates.accessOf(access.client()) == Certificates.Access.READER
                            ? "This login can only read. Try: devlog backup blog.db"
                            : "To publish: devlog sync my-blog");
            return 0;
        } catch (ApiFailure e) {
            terminal.fail("The login is kept in " + file + ", but does not work yet. " + e.getMessage());
            return 1;
        }
    }

    private static String readInvitation(Terminal terminal) throws IOException {
        if (terminal.isInteractive()) {
            terminal.note("Reading the invitation. If none is piped in, paste it.");
        }
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < MAX_LINES && !hasWholeInvitation(text); line++) {
            text.append(terminal.readLine());
        }
        return text.toString();
    }

    /** An invitation ends with a full stop. */
    private static boolean hasWholeInvitation(StringBuilder text) {
        int start = text.indexOf("devlog-invite-");
        return start >= 0 && text.indexOf(".", start) >= 0;
    }
}
