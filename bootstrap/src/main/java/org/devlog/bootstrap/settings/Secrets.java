package org.devlog.bootstrap.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.adapter.api.signin.RandomTokens;
import org.devlog.application.signing.Hmac;
import org.devlog.domain.Failure;

/**
 * The keys for cookies and preview links. A secret that the settings do not give is generated once, and stored in the
 * data folder.
 */
public final class Secrets {
    private static final int RANDOM_BYTES = 40;

    private final byte[] base;
    private final String signingSalt;
    private final String encryptionSalt;

    public Secrets(Settings settings) throws IOException {
        base = read(settings, Setting.SECRET_KEY_BASE).getBytes(UTF_8);
        signingSalt = read(settings, Setting.SESSION_SIGNING_SALT);
        encryptionSalt = read(settings, Setting.SESSION_ENCRYPTION_SALT);
    }

    public AuthorListener.CookieKeys cookieKeys() {
        return new AuthorListener.CookieKeys(
                Hmac.sign(base, "cookie signing\n" + signingSalt),
                Hmac.sign(base, "cookie encryption\n" + encryptionSalt));
    }

    public byte[] previewKey() {
        return Hmac.sign(base, "preview\n" + signingSalt + "\n" + encryptionSalt);
    }

    /** Returns the file that holds a secret which the settings do not give. */
    public static Path fileOf(Settings settings, Setting secret) {
        return settings.dataFolder().resolve(secret.name().toLowerCase(Locale.ROOT));
    }

    private static String read(Settings settings, Setting setting) throws IOException {
        if (settings.isSet(setting)) {
            return settings.text(setting);
        }
        Path file = fileOf(settings, setting);
        FirstRunFile.createIfMissing(file, () -> PrivateFiles.write(file, RandomTokens.text(RANDOM_BYTES) + "\n"));
        String secret = Files.readString(file).strip();
        if (secret.isEmpty()) {
            throw new Failure.Unreadable(file + " is empty. Delete it, and Devlog will make a new secret.");
        }
        return secret;
    }
}
