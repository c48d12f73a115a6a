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
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import picocli.CommandLine.Command;

/** {@code devlog console}. */
@Command(
        name = "console",
        description = "Set up the browser console.",
        footer = {"%nExample:", "  devlog console enrol"})
public final class ConsoleCommand {
    private final OperatorContext operator;
    private final Terminal terminal;

    public ConsoleCommand(OperatorContext operator) {
        this.operator = operator;
        this.terminal = operator.terminal();
    }

    @Command(
            aliases = "enroll",
            description =
                    "Set the console's password, and make a new secret for an authenticator app (TOTP). The password is read from the terminal or from standard input. This signs everyone out.")
    void enrol() throws IOException, WriterException {
        try (BlogStore store = OperatorContext.openExisting(operator.storage())) {
            SignIn.Enrolment enrolment = new SignIn(store.ports().records(), Clock.systemUTC()).enrol(password());
            String host = URI.create(operator.settings().site().url()).getHost();
            String address = "otpauth://totp/Devlog:" + ApiClient.escape(host) + "?secret=" + enrolment.secret()
                    + "&issuer=Devlog";
            terminal.say("Scan this with an authenticator app:\n" + qrCode(address) + "Or enter this in the app: "
                    + address);
            terminal.say(
                    "\nRecovery codes. Each can be used once in place of a code from the app. They are shown only now:\n  "
                            + String.join("\n  ", enrolment.recoveryCodes()));
            terminal.note("\nFor the browser's certificate: devlog certs issue NAME --browser");
        }
    }

    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on JDK 17 and on 25.
    private String password() throws IOException {
        Console console = System.console();
        if (console == null) {
            return terminal.readLine();
        }
        char[] password =
                requireNonNullElse(console.readPassword("New password (12 characters or more): "), new char[0]);
        if (!Arrays.equals(password, console.readPassword("Again: "))) {
            throw new Failure.Invalid("The passwords", "differ. Nothing was changed.");
        }
        return new String(password);
    }

    /**
     * Draws two rows of the QR code on each line of text. It draws the light squares, which suits a dark terminal. Apps
     * can also read the inverted code that a light terminal shows.
     */
    private static String qrCode(String text) throws WriterException {
        BitMatrix dark = new QRCodeWriter().encode(text, BarcodeFormat.QR_CODE, 0, 0);
        StringBuilder lines = new StringBuilder();
        for (int y = 0; y < dark.getHeight(); y += 2) {
            for (int x = 0; x < dark.getWidth(); x++) {
                boolean darkBelow = y + 1 < dark.getHeight() && dark.get(x, y + 1);
                lines.append(block(dark.get(x, y), darkBelow));
            }
            lines.append('\n');
        }
        return lines.toString();
    }

    private static char block(boolean darkAbove, boolean darkBelow) {
        if (darkAbove) {
            return darkBelow ? ' ' : '▄';
        }
        return darkBelow ? '▀' : '█';
    }
}
