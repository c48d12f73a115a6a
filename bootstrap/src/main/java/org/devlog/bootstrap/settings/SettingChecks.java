package org.devlog.bootstrap.settings;

import java.util.List;
import java.util.regex.Pattern;
import javax.net.ssl.SNIHostName;

/** Refuses a setting whose value cannot be used, and names it. */
record SettingChecks(Settings settings, SettingParser parser) {
    private static final int MIN_KEY_LENGTH = 32;

    /** Matches a language tag, such as {@code pt-BR}. */
    private static final Pattern LANGUAGE_TAG = Pattern.compile("[a-zA-Z]{2,3}(?:-[a-zA-Z0-9]{2,8})*+");

    /** Matches a list of host names, such as {@code codepen.io, asciinema.org}, or an empty list. */
    private static final Pattern HOST_LIST = Pattern.compile("[a-zA-Z0-9.,\\s-]*");

    /** Matches the name of a cookie, such as {@code __Host-devlog}. */
    private static final Pattern COOKIE_NAME = Pattern.compile("[\\w.-]+");

    /** Matches visible ASCII characters with no space, such as {@code eyJhbGci.eyJpZCI}, or nothing. */
    private static final Pattern TOKEN = Pattern.compile("\\p{Graph}*");

    /** Matches {@code off}, or a number of days such as {@code 7}. */
    private static final Pattern DAYS_OR_OFF = Pattern.compile("off|\\d{1,3}");

    /** Matches {@code off}, or a number of MiB such as {@code 1024}. */
    private static final Pattern MEBIBYTES_OR_OFF = Pattern.compile("off|\\d{1,7}");

    /** Matches a host that has a letter, such as {@code localhost}, and so no IPv4 address. */
    private static final Pattern HOST_NAME = Pattern.compile("(?s).*[a-z].*");

    /** Matches {@code blog.example.com}, but not {@code blog}, {@code blog.local} or an IP address. */
    private static final Pattern PUBLIC_HOST_NAME = Pattern.compile(".*\\.(?!local(host)?$)[a-z][\\w-]*");

    /** Matches one mail address, such as {@code me@example.com}, or nothing. */
    private static final Pattern OPTIONAL_MAIL_ADDRESS = Pattern.compile("|[\\w.+-]+@[\\w.-]+");

    void run() {
        checkAddresses();
        requireMatch(Setting.DEVLOG_LANGUAGE, LANGUAGE_TAG, "must be a language tag such as en or pt-BR");
        requireMatch(
                Setting.DEVLOG_FRAME_HOSTS,
                HOST_LIST,
                "must be host names with commas between, such as codepen.io,asciinema.org");
        requireOneOf(Setting.DEVLOG_LOG_FORMAT, "plain", "json");
        requireOneOf(Setting.DEVLOG_LOG_LEVEL, "debug", "info", "warn", "error");
        requireMatch(
                Setting.SESSION_KEY, COOKIE_NAME, "is a cookie's name, and may hold only letters, digits and _ . -");
        checkSecrets();
        parser.zone();
        requireOneOf(Setting.DEVLOG_STATS, "on", "off");
        requireOneOf(Setting.DEVLOG_POLL, "on", "off");
        requireMatch(Setting.DEVLOG_BACKUPS, DAYS_OR_OFF, "must be the number of days to keep, or off");
        requireMatch(Setting.DEVLOG_COPY, MEBIBYTES_OR_OFF, "must be a number of MiB, or off");
        requireOneOf(Setting.DEVLOG_HTTPS, "auto", "off");
        if (settings.servesHttps()) {
            checkHttps();
        }
    }

    /** Parsing an address also checks it, so some results are not used. */
    private void checkAddresses() {
        require(Setting.MTLS_PORT, settings.mtlsPort() != settings.port(), "must differ from PORT");
        String path = parser.address(Setting.DEVLOG_URL, "http", "https").getRawPath();
        require(
                Setting.DEVLOG_URL,
                path.isEmpty() || path.equals("/"),
                "cannot have a path: the blog is at the top of its host");
        parser.address(Setting.DEVLOG_API, "https");
        settings.libsql();
        settings.tracesEndpoint();
    }

    private void checkSecrets() {
        requireMatch(Setting.LIBSQL_TOKEN, TOKEN, "must be one word of ASCII");
        if (settings.isSet(Setting.LIBSQL_TOKEN)) {
            require(Setting.LIBSQL_TOKEN, settings.isSet(Setting.LIBSQL_URI), "is set, but LIBSQL_URI is not");
        }
        if (settings.isSet(Setting.SECRET_KEY_BASE)) {
            int length = settings.text(Setting.SECRET_KEY_BASE).length();
            require(
                    Setting.SECRET_KEY_BASE,
                    length >= MIN_KEY_LENGTH,
                    "must have at least " + MIN_KEY_LENGTH + " characters");
        }
    }

    private void checkHttps() {
        require(
                Setting.DEVLOG_URL,
                settings.text(Setting.DEVLOG_URL).startsWith("https://"),
                "must start with https:// when DEVLOG_HTTPS is auto");
        // Let's Encrypt needs a public name. Another certificate authority may accept a private one.
        Pattern allowedHost = settings.isGiven(Setting.DEVLOG_ACME_DIRECTORY) ? HOST_NAME : PUBLIC_HOST_NAME;
        require(
                Setting.DEVLOG_URL,
                allowedHost.matcher(settings.addresses().publicHost()).matches(),
                "must have a public name in DNS when DEVLOG_HTTPS is auto");
        require(
                Setting.HTTPS_PORT,
                settings.httpsPort() != settings.port() && settings.httpsPort() != settings.mtlsPort(),
                "must differ from PORT and MTLS_PORT");
        requireMatch(Setting.DEVLOG_ACME_EMAIL, OPTIONAL_MAIL_ADDRESS, "must be one mail address");
        parser.address(Setting.DEVLOG_ACME_DIRECTORY, "https");
        for (String host : settings.addresses().redirectHosts()) {
            require(
                    Setting.DEVLOG_REDIRECT_HOSTS,
                    isDnsName(host) && allowedHost.matcher(host).matches(),
                    "must be public names in DNS with commas between, such as www.example.com,example.org");
        }
    }

    /** Java's class for the names in a TLS handshake refuses a scheme, a port, a wildcard and an empty label. */
    private static boolean isDnsName(String host) {
        try {
            return new SNIHostName(host).getAsciiName().equals(host);
        } catch (IllegalArgumentException notAName) {
            return false;
        }
    }

    private void requireOneOf(Setting setting, String... values) {
        List<String> allowed = List.of(values);
        int last = values.length - 1;
        if (!allowed.contains(settings.text(setting))) {
            throw parser.invalid(
                    setting, "must be " + String.join(", ", allowed.subList(0, last)) + " or " + values[last]);
        }
    }

    private void requireMatch(Setting setting, Pattern pattern, String rule) {
        require(setting, pattern.matcher(settings.text(setting)).matches(), rule);
    }

    private void require(Setting setting, boolean condition, String rule) {
        if (!condition) {
            throw parser.invalid(setting, rule);
        }
    }
}
