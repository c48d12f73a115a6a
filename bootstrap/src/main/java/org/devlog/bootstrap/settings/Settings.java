package org.devlog.bootstrap.settings;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.provider.StorageSettings;
import org.devlog.application.reading.Site;
import org.devlog.format.frontmatter.Fields;

/** The settings in force, read once and checked together. */
public final class Settings implements StorageSettings {

    private final Map<Setting, String> values = new EnumMap<>(Setting.class);

    private final Map<String, String> environment;
    private final SettingChecks checks = new SettingChecks(this);

    /** Fails, naming the setting, if any value is wrong. */
    public Settings(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
        Arrays.stream(Setting.values()).forEach(setting -> values.put(setting, setting.read(environment)));
        derive(Setting.DEVLOG_URL, "http://localhost:" + port());
        derive(Setting.DEVLOG_API, "https://localhost:" + mtlsPort());
        derive(Setting.DEVLOG_AUTHOR, text(Setting.DEVLOG_TITLE));
        derive(Setting.DEVLOG_SITE, path(Setting.DEVLOG_DATA).resolve("site").toString());
        checks.run();
    }

    /** Tells whether Devlog serves HTTPS itself. */
    public boolean endsTls() {
        return text(Setting.DEVLOG_HTTPS).equals("auto");
    }

    public int httpsPort() {
        return checks.port(Setting.HTTPS_PORT);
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
        return checks.port(Setting.PORT);
    }

    public int mtlsPort() {
        return checks.port(Setting.MTLS_PORT);
    }

    public Site site() {
        return new Site(
                text(Setting.DEVLOG_URL).replaceFirst("/$", ""),
                text(Setting.DEVLOG_TITLE),
                text(Setting.DEVLOG_DESCRIPTION),
                text(Setting.DEVLOG_AUTHOR),
                Locale.forLanguageTag(text(Setting.DEVLOG_LANGUAGE)),
                checks.zone(),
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
                ? Optional.of(checks.address(Setting.LIBSQL_URI, "libsql", "https", "http"))
                : Optional.empty();
    }

    public Optional<URI> tracesEndpoint() {
        return isSet(Setting.OTEL_EXPORTER_OTLP_ENDPOINT)
                ? Optional.of(checks.address(Setting.OTEL_EXPORTER_OTLP_ENDPOINT, "http", "https"))
                : Optional.empty();
    }

    /** Returns the names for a new server certificate. */
    public List<String> hosts() {
        String own = URI.create(site().url()).getHost().replaceAll("[\\[\\]]", "");
        return Stream.concat(Arrays.stream(text(Setting.DEVLOG_HOSTS).split("[,\\s]+")), Stream.of(own))
                .filter(host -> !host.isEmpty())
                .toList();
    }

    private void derive(Setting setting, String value) {
        values.merge(setting, value, (given, derived) -> given.isEmpty() ? derived : given);
    }
}
