package org.devlog.bootstrap.settings;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.devlog.application.provider.StorageSettings;
import org.devlog.application.reading.Site;
import org.devlog.format.frontmatter.Fields;

/** The values of all settings, read once from the environment. {@link SettingChecks} holds the rules for them. */
public final class Settings implements StorageSettings {

    private final Map<Setting, String> values = new EnumMap<>(Setting.class);

    private final Map<String, String> environment;
    private final SettingParser parser = new SettingParser(this);

    /** Fails, naming the setting, if any value is wrong. */
    public Settings(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
        for (Setting setting : Setting.values()) {
            values.put(setting, setting.read(environment));
        }
        setDefault(Setting.DEVLOG_URL, "http://localhost:" + port());
        setDefault(Setting.DEVLOG_API, "https://localhost:" + mtlsPort());
        setDefault(Setting.DEVLOG_AUTHOR, text(Setting.DEVLOG_TITLE));
        setDefault(
                Setting.DEVLOG_SITE, path(Setting.DEVLOG_DATA).resolve("site").toString());
        new SettingChecks(this, parser).run();
    }

    /** Tells whether Devlog serves HTTPS itself. */
    public boolean servesHttps() {
        return text(Setting.DEVLOG_HTTPS).equals("auto");
    }

    public int httpsPort() {
        return parser.port(Setting.HTTPS_PORT);
    }

    /** Lists the settings of the ports that a server listens on. */
    public List<Setting> ports() {
        return servesHttps()
                ? List.of(Setting.PORT, Setting.HTTPS_PORT, Setting.MTLS_PORT)
                : List.of(Setting.PORT, Setting.MTLS_PORT);
    }

    public Addresses addresses() {
        return new Addresses(this);
    }

    /** Returns the size limit of the local copy, which is 0 if the copy is turned off. */
    public long localCopyLimitBytes() {
        return Long.parseLong(text(Setting.DEVLOG_COPY).replace("off", "0")) << 20;
    }

    /** Tells whether the server polls the database for what other instances have written. */
    public boolean pollsDatabase() {
        return text(Setting.DEVLOG_POLL).equals("on");
    }

    /** Returns how many daily backups to keep, which is 0 if they are turned off. */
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

    /** A name that is not a {@link Setting} belongs to another storage adapter, and is treated as a secret. */
    @Override
    public Optional<String> get(String name) {
        String value = valueOf(name);
        return value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    private String valueOf(String name) {
        for (Setting setting : Setting.values()) {
            if (setting.name().equals(name)) {
                return text(setting);
            }
        }
        return Setting.read(name, true, environment);
    }

    @Override
    public Path dataFolder() {
        return path(Setting.DEVLOG_DATA);
    }

    public String text(Setting setting) {
        return requireNonNull(values.get(setting));
    }

    /** Tells whether a setting has a value, which may be its default. */
    public boolean isSet(Setting setting) {
        return !text(setting).isEmpty();
    }

    public Path path(Setting setting) {
        return Path.of(text(setting));
    }

    public int port() {
        return parser.port(Setting.PORT);
    }

    public int mtlsPort() {
        return parser.port(Setting.MTLS_PORT);
    }

    public Site site() {
        String url = text(Setting.DEVLOG_URL);
        String frameHosts = text(Setting.DEVLOG_FRAME_HOSTS).toLowerCase(Locale.ROOT);
        return new Site(
                url.endsWith("/") ? url.substring(0, url.length() - 1) : url,
                text(Setting.DEVLOG_TITLE),
                text(Setting.DEVLOG_DESCRIPTION),
                text(Setting.DEVLOG_AUTHOR),
                Locale.forLanguageTag(text(Setting.DEVLOG_LANGUAGE)),
                parser.zone(),
                Set.copyOf(SettingParser.list(frameHosts)),
                Map.of());
    }

    /**
     * Returns the site's settings that the environment gives, under their keys in {@code devlog.yml}. They override
     * that file.
     */
    public Fields siteOverrides() {
        Fields keys = Fields.NONE;
        for (Setting setting : List.of(
                Setting.DEVLOG_TITLE,
                Setting.DEVLOG_DESCRIPTION,
                Setting.DEVLOG_AUTHOR,
                Setting.DEVLOG_LANGUAGE,
                Setting.DEVLOG_TIMEZONE)) {
            if (isGiven(setting)) {
                String key = setting.name().replace("DEVLOG_", "").toLowerCase(Locale.ROOT);
                keys = keys.withTextIfMissing(key, Optional.of(text(setting)));
            }
        }
        return keys;
    }

    public Optional<URI> libsql() {
        return isSet(Setting.LIBSQL_URI)
                ? Optional.of(parser.address(Setting.LIBSQL_URI, "libsql", "https", "http"))
                : Optional.empty();
    }

    public Optional<URI> tracesEndpoint() {
        return isSet(Setting.OTEL_EXPORTER_OTLP_ENDPOINT)
                ? Optional.of(parser.address(Setting.OTEL_EXPORTER_OTLP_ENDPOINT, "http", "https"))
                : Optional.empty();
    }

    private void setDefault(Setting setting, String value) {
        if (!isSet(setting)) {
            values.put(setting, value);
        }
    }
}
