package org.devlog.bootstrap.settings;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.adapter.api.certs.Identity;
import org.devlog.adapter.api.certs.Pem;
import org.devlog.apimodel.Json;
import org.devlog.domain.Failure;

/**
 * Everything that an author's machine needs to reach the author's listener. {@code invite} prints it as one line, and
 * {@code login} stores that line.
 *
 * @param api the URL of the author's listener
 * @param ca the CAs to trust, in PEM form
 * @param identity the client's key and certificate, in PEM form
 */
public record Login(String api, String ca, String identity) {
    private static final String PREFIX = "devlog-invite-1:";

    /** Matches one white space character, such as a line break. */
    private static final Pattern WHITE_SPACE = Pattern.compile("\\s");

    /** Reads an invitation. A terminal may have wrapped the line, and other text may come before and after it. */
    public static Login of(String text) {
        String line = WHITE_SPACE.matcher(text).replaceAll("");
        if (!line.contains(PREFIX)) {
            throw new Failure.Unreadable(
                    "The input is not an invitation. Paste or pipe in the line that \"devlog invite NAME\" prints on the server.");
        }
        int start = line.indexOf(PREFIX) + PREFIX.length();
        int end = line.indexOf('.', start);
        String encoded = end < 0 ? line.substring(start) : line.substring(start, end);
        try {
            Login login = Json.read(Base64.getUrlDecoder().decode(encoded), Login.class);
            if (!"https".equals(URI.create(login.api).getScheme())) {
                throw new IOException("No address");
            }
            return login;
        } catch (IOException | IllegalArgumentException e) {
            throw new Failure.Unreadable("The invitation is cut short or damaged. Copy the whole line.");
        }
    }

    /** Returns the file that stores the login. There is none if the environment names no home folder. */
    public static Optional<Path> fileFor(Map<String, String> environment) {
        String configFolder = environment.getOrDefault("XDG_CONFIG_HOME", "");
        if (configFolder.startsWith("/")) {
            return Optional.of(Path.of(configFolder, "devlog", "login"));
        }
        String home = environment.getOrDefault("HOME", "");
        return home.isEmpty() ? Optional.empty() : Optional.of(Path.of(home, ".config", "devlog", "login"));
    }

    /** Returns the invitation. A full stop marks its end, so that anything that a shell prints after it is ignored. */
    public String line() {
        return PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(Json.bytes(this)) + ".";
    }

    public Identity client() {
        Pem keyAndCertificate = new Pem("The invitation", () -> identity);
        return Identity.read(keyAndCertificate, keyAndCertificate);
    }

    public Pem trusted() {
        return new Pem("the CA of your login", () -> ca);
    }
}
