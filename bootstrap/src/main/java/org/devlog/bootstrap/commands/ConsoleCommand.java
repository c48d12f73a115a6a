package org.devlog.bootstrap.commands;

import static java.util.Objects.requireNonNullElse;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.io.Console;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.util.Arrays;
import org.devlog.adapter.api.signin.SignIn;
import org.devlog.application.provider.BlogStore;
import org.devlog.cli.client.ApiClient;
import org.devlog.domain.Failure;
import picocli.CommandLine.Command;

/** {@code devlog console}. */
@Command(
        name = "console",
        description = "Set up the browser console.",
        footer = {"%nExample:", "  devlog console enrol"})
public final class ConsoleCommand {
    private final OperatorContext operator;

    public ConsoleCommand(OperatorContext operator) {
        this.operator = operator;
    }

    @Command(
            aliases = "enroll",
            description =
                    "Set the password, from the terminal or standard input, and a new TOTP secret. This signs everyone out.")
    void enrol() throws IOException, WriterException {
        try (BlogStore store = OperatorContext.openExisting(operator.storage())) {
            SignIn.Enrolment enrolment = new SignIn(store.ports().records(), Clock.systemUTC()).enrol(password());
            String address = "otpauth://totp/Devlog:"
                    + ApiClient.escape(
                            URI.create(operator.settings().site().url()).getHost()) + "?secret=" + enrolment.secret()
                    + "&issuer=Devlog";
            operator.terminal()
                    .say("Scan this with an authenticator app:\n" + qrCode(address) + "Or give it this: " + address);
            operator.terminal()
                    .say("\nRecovery codes. Each stands in for the app once, and they are shown only now:\n  "
                            + String.join("\n  ", enrolment.recoveryCodes()));
            operator.terminal().note("\nFor the browser's certificate: devlog certs issue NAME --browser");
        }
    }

    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on JDK 17 and on 25.
    private String password() throws IOException {
        Console console = System.console();
        if (console == null) {
            return operator.terminal().readLine();
        }
        char[] password =
                requireNonNullElse(console.readPassword("New password (12 characters or more): "), new char[0]);
        if (!Arrays.equals(password, console.readPassword("Again: "))) {
            throw new Failure.Invalid("The passwords", "differ. Nothing was changed.");
        }
        return new String(password);
    }

    /**
     * Draws two rows of the code on each line. The light parts are drawn, which suits a dark terminal; apps read it
     * either way.
     */
    private static String qrCode(String text) throws WriterException {
        BitMatrix dark = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
        StringBuilder lines = new StringBuilder();
        for (int y = 0; y < dark.getHeight(); y += 2) {
            for (int x = 0; x < dark.getWidth(); x++) {
                boolean below = y + 1 < dark.getHeight() && dark.get(x, y + 1);
                lines.append("█▄▀ ".charAt((dark.get(x, y) ? 1 : 0) + (below ? 2 : 0)));
            }
            lines.append('\n');
        }
        return lines.toString();
    }
}
