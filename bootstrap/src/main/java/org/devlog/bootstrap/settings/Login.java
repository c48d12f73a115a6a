package org.devlog.bootstrap.settings;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import org.devlog.adapter.api.certs.Identity;
import org.devlog.adapter.api.certs.Pem;
import org.devlog.apimodel.Json;
import org.devlog.domain.Failure;

/**
 * All that a laptop needs to reach the author's listener. As one line it is what {@code invite} prints and {@code login} keeps.
 *
 * @param ca the CAs to trust, in PEM form
 * @param identity the client's key and certificate, in PEM form
 */
public record Login(String api, String ca, String identity) {
    private static final String PREFIX = "devlog-invite-1:";

    /** Reads a line, which a terminal may have wrapped or a prompt preceded. */
    public static Login of(String text) {
        String line = text.replaceAll("\\s", "");
        if (!line.contains(PREFIX)) {
            throw new Failure.Unreadable(
                    "That is no invitation. Give this the line that \"devlog invite NAME\" prints on the server.");
        }
        try {
            Login login = Json.read(
                    Base64.getUrlDecoder()
                            .decode(line.substring(line.indexOf(PREFIX) + PREFIX.length())
                                    .split("\\.", 2)[0]),
                    Login.class);
            if (!"https".equals(URI.create(login.api).getScheme())) {
                throw new IOException("No address");
            }
            return login;
        } catch (IOException | IllegalArgumentException e) {
            throw new Failure.Unreadable("The invitation is cut short or damaged. Copy the whole line.");
        }
    }

    /** Returns where it is kept, unless there is no home. */
    public static Optional<Path> fileFor(Map<String, String> environment) {
        return Optional.ofNullable(environment.get("XDG_CONFIG_HOME"))
                .filter(folder -> folder.startsWith("/"))
                .or(() -> Optional.ofNullable(environment.get("HOME"))
                        .filter(home -> !home.isEmpty())
                        .map(home -> home + "/.config"))
                .map(folder -> Path.of(folder, "devlog", "login"));
    }

    /** The full stop ends it, so that whatever a shell prints after it does no harm. */
    public String line() {
        return PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(Json.bytes(this)) + ".";
    }

    public Identity client() {
        Pem both = new Pem("The invitation", () -> identity);
        return Identity.read(both, both);
    }

    public Pem trusted() {
        return new Pem("the CA of your login", () -> ca);
    }
}
