package org.devlog.bootstrap.settings;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.postfile.Fields;
import org.devlog.application.provider.StorageSettings;
import org.devlog.application.reading.Site;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;

/** The settings in force, read once and checked together. */
public final class Settings implements StorageSettings {
    private static final int SHORTEST_KEY = 32;

    private final Map<Setting, String> values = new EnumMap<>(Setting.class);

    private final Map<String, String> environment;

    /** Fails, naming the setting, if any value is wrong. */
    public Settings(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
        Arrays.stream(Setting.values()).forEach(setting -> values.put(setting, setting.read(environment)));
        derive(Setting.DEVLOG_URL, "http://localhost:" + port());
        derive(Setting.DEVLOG_API, "https://localhost:" + mtlsPort());
        derive(Setting.DEVLOG_AUTHOR, text(Setting.DEVLOG_TITLE));
        derive(Setting.DEVLOG_SITE, path(Setting.DEVLOG_DATA).resolve("site").toString());
        require(Setting.MTLS_PORT, mtlsPort() != port(), "must differ from PORT");
        require(
                Setting.DEVLOG_URL,
                address(Setting.DEVLOG_URL, "http", "https").getRawPath().matches("/?"),
                "cannot have a path: the blog is at the top of its host");
        address(Setting.DEVLOG_API, "https");
        libsql();
        tracesEndpoint();
        require(
                Setting.DEVLOG_LANGUAGE,
                text(Setting.DEVLOG_LANGUAGE).matches("[a-zA-Z]{2,3}(?:-[a-zA-Z0-9]{2,8})*"),
                "must be a language tag such as en or pt-BR");
        require(
                Setting.DEVLOG_FRAME_HOSTS,
                text(Setting.DEVLOG_FRAME_HOSTS).matches("[a-zA-Z0-9.,\\s-]*"),
                "must be host names with commas between, such as codepen.io,asciinema.org");
        require(
                Setting.DEVLOG_LOG_FORMAT,
                text(Setting.DEVLOG_LOG_FORMAT).matches("plain|json"),
                "must be plain or json");
        require(
                Setting.DEVLOG_LOG_LEVEL,
                text(Setting.DEVLOG_LOG_LEVEL).matches("debug|info|warn|error"),
                "must be debug, info, warn or error");
        require(
                Setting.SESSION_KEY,
                text(Setting.SESSION_KEY).matches("[\\w.-]+"),
                "is a cookie's name, and may hold only letters, digits and _ . -");
        require(Setting.LIBSQL_TOKEN, text(Setting.LIBSQL_TOKEN).matches("\\p{Graph}*"), "must be one word of ASCII");
        require(
                Setting.LIBSQL_TOKEN,
                !isSet(Setting.LIBSQL_TOKEN) || isSet(Setting.LIBSQL_URI),
                "is set, but LIBSQL_URI is not");
        require(
                Setting.SECRET_KEY_BASE,
                !isSet(Setting.SECRET_KEY_BASE) || text(Setting.SECRET_KEY_BASE).length() >= SHORTEST_KEY,
                "must have at least " + SHORTEST_KEY + " characters");
        zone();
        checkHosting();
    }

    private void checkHosting() {
        require(Setting.DEVLOG_STATS, text(Setting.DEVLOG_STATS).matches("on|off"), "must be on or off");
        require(
                Setting.DEVLOG_BACKUPS,
                text(Setting.DEVLOG_BACKUPS).matches("off|\\d{1,3}"),
                "must be the number of days to keep, or off");
        require(
                Setting.DEVLOG_COPY,
                text(Setting.DEVLOG_COPY).matches("off|\\d{1,7}"),
                "must be a number of MiB, or off");
        require(Setting.DEVLOG_HTTPS, text(Setting.DEVLOG_HTTPS).matches("auto|off"), "must be auto or off");
        if (endsTls()) {
            require(
                    Setting.DEVLOG_URL,
                    text(Setting.DEVLOG_URL).startsWith("https://"),
                    "must start with https:// when DEVLOG_HTTPS is auto");
            require(
                    Setting.DEVLOG_URL,
                    host().matches(
                                    isGiven(Setting.DEVLOG_ACME_DIRECTORY)
                                            ? ".*[a-z].*"
                                            : ".*\\.(?!local(host)?$)[a-z][\\w-]*"),
                    "must have a public name in DNS when DEVLOG_HTTPS is auto");
            require(
                    Setting.HTTPS_PORT,
                    httpsPort() != port() && httpsPort() != mtlsPort(),
                    "must differ from PORT and MTLS_PORT");
            require(
                    Setting.DEVLOG_ACME_EMAIL,
                    text(Setting.DEVLOG_ACME_EMAIL).matches("|[\\w.+-]+@[\\w.-]+"),
                    "must be one mail address");
            address(Setting.DEVLOG_ACME_DIRECTORY, "https");
        }
    }

    /** Tells whether Devlog serves HTTPS itself. */
    public boolean endsTls() {
        return text(Setting.DEVLOG_HTTPS).equals("auto");
    }

    public int httpsPort() {
        return port(Setting.HTTPS_PORT);
    }

    /** Lists the settings of the ports that a server listens on. */
    public List<Setting> ports() {
        return endsTls()
                ? List.of(Setting.PORT, Setting.HTTPS_PORT, Setting.MTLS_PORT)
                : List.of(Setting.PORT, Setting.MTLS_PORT);
    }

    public String host() {
        return URI.create(text(Setting.DEVLOG_URL)).getHost().toLowerCase(Locale.ROOT);
    }

    /** Returns a path's address at the plain port, for a command on the server's own machine. */
    public URI onThisMachine(String path) {
        String bound = text(Setting.DEVLOG_BIND);
        return URI.create(
                "http://" + (bound.matches("[0.:]+") ? "localhost" : bound.contains(":") ? "[" + bound + "]" : bound)
                        + ":" + port() + path);
    }

    /** Returns the author's listener's address as another machine reaches it. */
    public String apiFromElsewhere() {
        return isGiven(Setting.DEVLOG_API) ? text(Setting.DEVLOG_API) : "https://" + host() + ":" + mtlsPort();
    }

    public long copyBytes() {
        return Long.parseLong(text(Setting.DEVLOG_COPY).replace("off", "0")) << 20;
    }

    public int dailyBackups() {
        return Integer.parseInt(text(Setting.DEVLOG_BACKUPS).replace("off", "0"));
    }

    /** Tells whether the environment has a setting, and not just its default. */
    public boolean isGiven(Setting setting) {
        return !Setting.read(setting.name(), setting.isSecret(), environment).isEmpty();
    }

    Optional<Path> loginFile() {
        return Login.fileFor(environment);
    }

    /** A name that is not in the table belongs to another storage adapter, and is taken to be a secret. */
    @Override
    public Optional<String> get(String name) {
        String value = Arrays.stream(Setting.values())
                .filter(setting -> setting.name().equals(name))
                .findFirst()
                .map(this::text)
                .orElseGet(() -> Setting.read(name, true, environment));
        return Optional.of(value).filter(found -> !found.isEmpty());
    }

    @Override
    public Path dataFolder() {
        return path(Setting.DEVLOG_DATA);
    }

    public String text(Setting setting) {
        return requireNonNull(values.get(setting));
    }

    public boolean isSet(Setting setting) {
        return !text(setting).isEmpty();
    }

    public Path path(Setting setting) {
        return Path.of(text(setting));
    }

    public int port() {
        return port(Setting.PORT);
    }

    public int mtlsPort() {
        return port(Setting.MTLS_PORT);
    }

    public Site site() {
        return new Site(
                text(Setting.DEVLOG_URL).replaceFirst("/$", ""),
                text(Setting.DEVLOG_TITLE),
                text(Setting.DEVLOG_DESCRIPTION),
                text(Setting.DEVLOG_AUTHOR),
                Locale.forLanguageTag(text(Setting.DEVLOG_LANGUAGE)),
                zone(),
                Arrays.stream(text(Setting.DEVLOG_FRAME_HOSTS)
                                .toLowerCase(Locale.ROOT)
                                .split("[,\\s]+"))
                        .filter(host -> !host.isEmpty())
                        .collect(Collectors.toUnmodifiableSet()),
                Map.of());
    }

    /** Returns those of the site's settings that were set, under the keys of {@code devlog.yml}, which they win over. */
    public Fields siteKeys() {
        Fields keys = Fields.NONE;
        for (Setting setting : List.of(
                Setting.DEVLOG_TITLE,
                Setting.DEVLOG_DESCRIPTION,
                Setting.DEVLOG_AUTHOR,
                Setting.DEVLOG_LANGUAGE,
                Setting.DEVLOG_TIMEZONE)) {
            keys = keys.orElse(
                    setting.name().replace("DEVLOG_", "").toLowerCase(Locale.ROOT),
                    Optional.of(text(setting)).filter(any -> isGiven(setting)));
        }
        return keys;
    }

    public Optional<URI> libsql() {
        return isSet(Setting.LIBSQL_URI)
                ? Optional.of(address(Setting.LIBSQL_URI, "libsql", "https", "http"))
                : Optional.empty();
    }

    public Optional<URI> tracesEndpoint() {
        return isSet(Setting.OTEL_EXPORTER_OTLP_ENDPOINT)
                ? Optional.of(address(Setting.OTEL_EXPORTER_OTLP_ENDPOINT, "http", "https"))
                : Optional.empty();
    }

    /** Returns the names for a new server certificate. */
    public List<String> hosts() {
        String own = URI.create(site().url()).getHost().replaceAll("[\\[\\]]", "");
        return Stream.concat(Arrays.stream(text(Setting.DEVLOG_HOSTS).split("[,\\s]+")), Stream.of(own))
                .filter(host -> !host.isEmpty())
                .toList();
    }

    private ZoneId zone() {
        try {
            return ZoneId.of(text(Setting.DEVLOG_TIMEZONE));
        } catch (DateTimeException e) {
            throw wrong(Setting.DEVLOG_TIMEZONE, "must be a time zone such as UTC or Europe/Berlin");
        }
    }

    private int port(Setting setting) {
        String text = text(setting);
        require(
                setting,
                text.matches("[1-9]\\d{0,4}") && Integer.parseInt(text) <= 65_535,
                "must be a number from 1 to 65535");
        return Integer.parseInt(text);
    }

    private URI address(Setting setting, String... schemes) {
        String expected = "must be an address that starts with " + String.join(":// or ", schemes) + "://";
        try {
            URI address = new URI(text(setting));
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

    private void derive(Setting setting, String value) {
        values.merge(setting, value, (given, derived) -> given.isEmpty() ? derived : given);
    }

    private void require(Setting setting, boolean holds, String rule) {
        if (!holds) {
            throw wrong(setting, rule);
        }
    }

    private Failure wrong(Setting setting, String rule) {
        return new Failure.Invalid(
                setting.name(), rule + (setting.isSecret() ? "." : ". It is \"" + Text.oneLine(text(setting)) + "\"."));
    }
}
