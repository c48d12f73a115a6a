package org.devlog.application.site;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.devlog.application.reading.Site;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Failure;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.site.SiteBundle;
import org.jspecify.annotations.Nullable;

/** The site as it is now. It is read from storage once after each change, by whoever asks first. */
public final class LiveSite implements Supplier<Site> {
    private final ServerSettings server;
    private final LiveCatalog live;
    private final ContentReader contents;
    private volatile @Nullable Loaded loaded;

    /**
     * The server's own settings, which win over those of a synced folder.
     *
     * @param given the settings that were set, under the keys of {@code devlog.yml}
     * @param files those in the folder that {@code DEVLOG_SITE} names
     */
    public record ServerSettings(Site defaults, Fields given, Map<String, byte[]> files) {}

    private record Loaded(Optional<SiteFilesVersion> stored, SiteBundle bundle, SiteLook look) {}

    public LiveSite(ServerSettings server, LiveCatalog live, ContentReader contents) {
        this.server = server;
        this.live = live;
        this.contents = contents;
    }

    @Override
    public Site get() {
        return look().site();
    }

    /** During a storage outage this returns the last known look, so that even an error page can be rendered. */
    public SiteLook look() {
        try {
            return current().look();
        } catch (Failure.Unavailable outage) {
            Loaded last = loaded;
            return last == null ? SiteLook.of(server, SiteBundle.NONE) : last.look();
        }
    }

    /** Tells whether {@link #look} gives the latest version, without reading it. */
    public boolean isUpToDate() {
        Loaded last = loaded;
        return last != null && last.stored().equals(latestVersion());
    }

    public SiteBundle bundle() {
        return current().bundle();
    }

    /** Lists the keys for which the server has a setting of its own. */
    public List<String> keysSetOnServer() {
        return server.given().names();
    }

    public boolean hasOwnFile(String name) {
        return server.files().containsKey(name);
    }

    public Optional<String> settingOf(String key) {
        return server.given().text(key);
    }

    private Loaded current() {
        return isUpToDate() ? requireNonNull(loaded) : load();
    }

    private synchronized Loaded load() {
        Optional<SiteFilesVersion> stored = latestVersion();
        Loaded last = loaded;
        if (last == null || !last.stored().equals(stored)) {
            SiteBundle bundle = stored.map(version -> version.read(contents)).orElse(SiteBundle.NONE);
            last = new Loaded(stored, bundle, SiteLook.of(server, bundle));
            loaded = last;
        }
        return last;
    }

    private Optional<SiteFilesVersion> latestVersion() {
        return SiteFilesVersion.latestIn(live.snapshot().catalog());
    }
}
