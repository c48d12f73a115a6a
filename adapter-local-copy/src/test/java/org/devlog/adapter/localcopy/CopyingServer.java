package org.devlog.adapter.localcopy;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.application.testing.TestClock;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;

/** The parts of a server that use the copy, wired as the real server wires them. */
final class CopyingServer implements AutoCloseable {
    final CopiedStorage storage;
    final LiveCatalog live;
    final SharedRecords records;
    private final ContentReader contents;

    CopyingServer(CopySettings settings, RemoteDatabase database) throws IOException {
        TestClock clock = database.author.clock;
        storage = new CopiedStorage(settings, database::migrate, database::ports, new PlainDisk(), clock);
        StoragePorts ports = storage.ports();
        live = new LiveCatalog(ports.reader(), clock, Edition::forReaders, storage.copy());
        contents = new ContentReader(ports.reader(), live);
        records = ports.records();
        storage.fallback().ifPresentOrElse(copy -> live.startFromCopy(copy.catalog(), copy.reason()), live::refresh);
    }

    /** Asks the database for changes, as the real server does regularly. */
    void poll() {
        live.refresh();
    }

    List<String> visibleSlugs() {
        return live.forReaders().posts().stream()
                .map(post -> post.slug().value())
                .toList();
    }

    String markdown(Post post) {
        return contents.markdown(post);
    }

    byte[] imageBytes(String id) throws IOException {
        Image image = live.forReaders().shownImage(id).orElseThrow();
        try (InputStream in = contents.open(image, image.full())) {
            return in.readAllBytes();
        }
    }

    @Override
    public void close() {
        storage.close();
    }
}
