package org.devlog.application.site;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.devlog.application.reading.Site;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Failure;
import org.devlog.domain.image.Image;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.site.SiteBundle;
import org.jspecify.annotations.Nullable;

/** The site as it is now. It is read from storage once after each change, by whoever asks first. */
public final class LiveSite implements Supplier<Site> {
    private final OnServer server;
    private final LiveCatalog live;
    private final ContentReader contents;
    private volatile @Nullable Loaded loaded;

    /**
     * What the server itself was told.
     *
     * @param given the settings that were set, under the keys of {@code devlog.yml}
     * @param files those in the folder that {@code DEVLOG_SITE} names
     */
    public record OnServer(Site defaults, Fields given, Map<String, byte[]> files) {}

    private record Loaded(Optional<Image> stored, SiteBundle bundle, SiteLook look) {}

    public LiveSite(OnServer server, LiveCatalog live, ContentReader contents) {
        this.server = server;
        this.live = live;
        this.contents = contents;
    }

    @Override
    public Site get() {
        return look().site();
    }

    /** While storage is away, the site stays as it last was, so that even an error has a page. */
    public SiteLook look() {
        try {
            return current().look();
        } catch (Failure.Unavailable away) {
            Loaded last = loaded;
            return last == null ? SiteLook.of(server, SiteBundle.NONE) : last.look();
        }
    }

    /** Tells whether {@link #look} gives the latest version, without reading it. */
    public boolean isUpToDate() {
        Loaded last = loaded;
        return last != null && last.stored().equals(live.snapshot().catalog().site());
    }

    public SiteBundle bundle() {
        return current().bundle();
    }

    /** Lists the keys for which the server has a setting of its own. */
    public List<String> overruled() {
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
        Optional<Image> stored = live.snapshot().catalog().site();
        Loaded last = loaded;
        if (last == null || !last.stored().equals(stored)) {
            SiteBundle bundle = stored.map(this::read).orElse(SiteBundle.NONE);
            last = new Loaded(stored, bundle, SiteLook.of(server, bundle));
            loaded = last;
        }
        return last;
    }

    private SiteBundle read(Image stored) {
        try (InputStream in = contents.open(stored, stored.original())) {
            return SiteBundle.decode(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
