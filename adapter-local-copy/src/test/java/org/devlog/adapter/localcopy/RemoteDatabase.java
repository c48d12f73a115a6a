package org.devlog.adapter.localcopy;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.Changes;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;

/** A blog in memory that stands for a remote database. It can be made unavailable, and a post can be purged from it. */
final class RemoteDatabase implements BlogReader {
    final InMemoryBlog blog = new InMemoryBlog();

    /** Another instance, which writes to the database even while the server under test cannot reach it. */
    final Instance author = new Instance(blog.ports());

    final AtomicInteger migrations = new AtomicInteger();
    volatile boolean available = true;

    private final Set<Long> purgedIds = new HashSet<>();
    private long lastPurgeVersion;

    Post publish(String title, String markdown) {
        return author.create(Instance.input(title, markdown));
    }

    void delete(Post post) {
        author.posts.delete("tester", post.slug().value(), current -> true);
    }

    /** As in a real adapter, a reader that knows an earlier version then gets the whole blog, without this post. */
    void purge(Post post) {
        delete(post);
        purgedIds.add(post.id());
        lastPurgeVersion = blog.changesSince(0).version();
    }

    void migrate() {
        requireAvailable();
        migrations.incrementAndGet();
    }

    StoragePorts ports() {
        return new StoragePorts(this, blog, blog, blog);
    }

    @Override
    public Changes changesSince(long version) {
        requireAvailable();
        if (version >= lastPurgeVersion) {
            return blog.changesSince(version);
        }
        Changes all = blog.changesSince(0);
        List<Post> kept = all.posts().stream()
                .filter(post -> !purgedIds.contains(post.id()))
                .toList();
        return new Changes(all.version(), true, kept, all.series(), all.images());
    }

    @Override
    public Map<String, String> markdown(Collection<String> digests) {
        requireAvailable();
        return blog.markdown(digests);
    }

    @Override
    public Optional<byte[]> imagePiece(String imageId, String rendition, int number) {
        requireAvailable();
        return blog.imagePiece(imageId, rendition, number);
    }

    private void requireAvailable() {
        if (!available) {
            throw new Failure.Unavailable("The database is down.");
        }
    }
}
