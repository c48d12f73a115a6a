package org.devlog.application.provider;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.devlog.application.authoring.port.OldBlog;
import org.devlog.domain.Failure;

/**
 * An open database. An adapter must implement only {@link #ports}. By default, the other methods do nothing, or tell
 * the operator that the adapter lacks the feature.
 */
public interface BlogStore extends AutoCloseable {
    /** Returns the ports, which are used only after {@link #migrate}. */
    StoragePorts ports();

    /** Brings the database to this release's schema. Several instances may call it at once. */
    default void migrate() {}

    /**
     * Checks the database for {@code doctor}, and changes nothing. Each message is printed after the database's name,
     * so write it like "is up to date". This default reads through every port, and begins a write that is refused. An
     * adapter with checks of its own can call it once its tables are up to date.
     */
    default List<Finding> check() {
        StorageTrial.run(ports());
        return List.of(new Finding(Finding.Level.OK, "answers; its adapter has no further checks"));
    }

    /**
     * Copies the whole blog to a file while servers go on using it, and returns the number of posts. An adapter that
     * offers a {@code WholeBlog} needs neither this nor {@link #restore}.
     */
    default long backUp(Path file) throws IOException {
        throw new Failure.Unsupported(
                "This storage adapter cannot make backups, so no file was written. Use the database's own tools, or: devlog export");
    }

    /**
     * Replaces the blog with a backup, and returns the number of posts. It is called without {@link #migrate}, since
     * the database may be too damaged for that.
     *
     * @param overwrite false when the blog must be empty
     * @param report takes whatever else the operator should be told
     */
    default long restore(Path file, boolean overwrite, Consumer<String> report) throws IOException {
        throw new Failure.Unsupported("This storage adapter cannot restore backups. Nothing was changed.");
    }

    /** Returns the Phoenix blog's tables, if this kind of database can hold them. */
    default Optional<OldBlog> oldBlog() {
        return Optional.empty();
    }

    /**
     * Runs {@code notice}, on any thread, soon after another instance has written. Instances also poll for writes, so a
     * notice may be missed.
     */
    default void onWrite(Runnable notice) {}

    /** Counts the trips to the database so far, for the metrics. */
    default OptionalLong roundTrips() {
        return OptionalLong.empty();
    }

    @Override
    default void close() {}
}
