package org.devlog.bootstrap.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;

/** Refuses a setting whose value cannot be used, and names it. */
record SettingChecks(Settings settings) {
    private static final int SHORTEST_KEY = 32;

    void run() {
        require(Setting.MTLS_PORT, settings.mtlsPort() != settings.port(), "must differ from PORT");
        require(
                Setting.DEVLOG_URL,
                address(Setting.DEVLOG_URL, "http", "https").getRawPath().matches("/?"),
                "cannot have a path: the blog is at the top of its host");
        address(Setting.DEVLOG_API, "https");
        settings.libsql();
        settings.tracesEndpoint();
        require(
                Setting.DEVLOG_LANGUAGE,
                settings.text(Setting.DEVLOG_LANGUAGE).matches("[a-zA-Z]{2,3}(?:-[a-zA-Z0-9]{2,8})*"),
                "must be a language tag such as en or pt-BR");
        require(
                Setting.DEVLOG_FRAME_HOSTS,
                settings.text(Setting.DEVLOG_FRAME_HOSTS).matches("[a-zA-Z0-9.,\\s-]*"),
                "must be host names with commas between, such as codepen.io,asciinema.org");
        require(
                Setting.DEVLOG_LOG_FORMAT,
                settings.text(Setting.DEVLOG_LOG_FORMAT).matches("plain|json"),
                "must be plain or json");
        require(
                Setting.DEVLOG_LOG_LEVEL,
                settings.text(Setting.DEVLOG_LOG_LEVEL).matches("debug|info|warn|error"),
                "must be debug, info, warn or error");
        require(
                Setting.SESSION_KEY,
                settings.text(Setting.SESSION_KEY).matches("[\\w.-]+"),
                "is a cookie's name, and may hold only letters, digits and _ . -");
        require(
                Setting.LIBSQL_TOKEN,
                settings.text(Setting.LIBSQL_TOKEN).matches("\\p{Graph}*"),
                "must be one word of ASCII");
        require(
                Setting.LIBSQL_TOKEN,
                !settings.isSet(Setting.LIBSQL_TOKEN) || settings.isSet(Setting.LIBSQL_URI),
                "is set, but LIBSQL_URI is not");
        require(
                Setting.SECRET_KEY_BASE,
                !settings.isSet(Setting.SECRET_KEY_BASE)
                        || settings.text(Setting.SECRET_KEY_BASE).length() >= SHORTEST_KEY,
                "must have at least " + SHORTEST_KEY + " characters");
        zone();
        checkHosting();
    }

    private void checkHosting() {
        require(Setting.DEVLOG_STATS, settings.text(Setting.DEVLOG_STATS).matches("on|off"), "must be on or off");
        require(
                Setting.DEVLOG_BACKUPS,
                settings.text(Setting.DEVLOG_BACKUPS).matches("off|\\d{1,3}"),
                "must be the number of days to keep, or off");
        require(
                Setting.DEVLOG_COPY,
                settings.text(Setting.DEVLOG_COPY).matches("off|\\d{1,7}"),
                "must be a number of MiB, or off");
        require(Setting.DEVLOG_HTTPS, settings.text(Setting.DEVLOG_HTTPS).matches("auto|off"), "must be auto or off");
        if (settings.endsTls()) {
            require(
                    Setting.DEVLOG_URL,
                    settings.text(Setting.DEVLOG_URL).startsWith("https://"),
                    "must start with https:// when DEVLOG_HTTPS is auto");
            require(
                    Setting.DEVLOG_URL,
                    settings.host()
                            .matches(
                                    settings.isGiven(Setting.DEVLOG_ACME_DIRECTORY)
                                            ? ".*[a-z].*"
                                            : ".*\\.(?!local(host)?$)[a-z][\\w-]*"),
                    "must have a public name in DNS when DEVLOG_HTTPS is auto");
            require(
                    Setting.HTTPS_PORT,
                    settings.httpsPort() != settings.port() && settings.httpsPort() != settings.mtlsPort(),
                    "must differ from PORT and MTLS_PORT");
            require(
                    Setting.DEVLOG_ACME_EMAIL,
                    settings.text(Setting.DEVLOG_ACME_EMAIL).matches("|[\\w.+-]+@[\\w.-]+"),
                    "must be one mail address");
            address(Setting.DEVLOG_ACME_DIRECTORY, "https");
        }
    }

    ZoneId zone() {
        try {
            return ZoneId.of(settings.text(Setting.DEVLOG_TIMEZONE));
        } catch (DateTimeException e) {
            throw wrong(Setting.DEVLOG_TIMEZONE, "must be a time zone such as UTC or Europe/Berlin");
        }
    }

    int port(Setting setting) {
        String text = settings.text(setting);
        require(
                setting,
                text.matches("[1-9]\\d{0,4}") && Integer.parseInt(text) <= 65_535,
                "must be a number from 1 to 65535");
        return Integer.parseInt(text);
    }

    URI address(Setting setting, String... schemes) {
        String expected = "must be an address that starts with " + String.join(":// or ", schemes) + "://";
        try {
            URI address = new URI(settings.text(setting));
            require(
                    setting,
                    address.getHost() != null && Arrays.asList(schemes).contains(address.getScheme()),
                    expected);
            require(
                    setting,
                    address.getRawQuery() == null && address.getRawUserInfo() == null,
                    "cannot hold a query or a password"
                            + (setting.isSecret() ? ": the token goes in LIBSQL_TOKEN" : ""));
            return address;
        } catch (URISyntaxException e) {
            throw wrong(setting, expected);
        }
    }

    private void require(Setting setting, boolean holds, String rule) {
        if (!holds) {
            throw wrong(setting, rule);
        }
    }

    private Failure wrong(Setting setting, String rule) {
        return new Failure.Invalid(
                setting.name(),
                rule + (setting.isSecret() ? "." : ". It is \"" + Text.oneLine(settings.text(setting)) + "\"."));
    }
}
