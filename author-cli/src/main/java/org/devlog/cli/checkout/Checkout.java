package org.devlog.cli.checkout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.devlog.domain.Digest;
import org.devlog.siteimport.reader.SiteReader;
import org.jspecify.annotations.Nullable;

/** A folder together with what Git, or failing that the file system, knows of its history. */
public final class Checkout {
    private final Folder folder;
    private final Optional<Git> git;
    private final Instant now;
    private final String id;
    private final Set<String> ignored;
    private @Nullable SiteReader site;
    private @Nullable Checkout whole;

    public Checkout(Folder folder, Clock clock, Consumer<String> warn) throws IOException {
        this.folder = folder;
        git = Git.at(folder.root(), warn);
        now = clock.instant();
        id = identify(git.map(Git::gitFolder).orElse(Path.of(System.getProperty("user.home"))));
        ignored = Set.copyOf(git.map(Git::ignored).orElse(List.of()));
    }

    public Folder folder() {
        return folder;
    }

    /** Returns a checkout of a folder that is not read as a whole, since only files in it were named. */
    public static Checkout around(Folder folder, Clock clock, Consumer<String> warn) throws IOException {
        Checkout checkout = new Checkout(folder, clock, warn);
        checkout.site = new SiteReader(folder.root(), false, checkout::ignores);
        return checkout;
    }

    public SiteReader site() {
        if (site == null) {
            site = new SiteReader(folder.root(), true, this::ignores);
        }
        return site;
    }

    private boolean ignores(Path file) {
        Checkout holder = file.startsWith(folder.root()) ? this : whole();
        return holder.ignores(holder.folder.pathOf(file));
    }

    /** Returns the checkout of all that a post may take files from. That is wider than this one when the folder lies inside a site. */
    public Checkout whole() {
        try {
            if (whole == null) {
                whole = site().boundary().equals(folder.root())
                        ? this
                        : new Checkout(Folder.at(site().boundary()), Clock.fixed(now, ZoneOffset.UTC), warning -> {});
            }
            return whole;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns when a file was first committed. A shallow clone cannot tell. */
    public Optional<Instant> firstCommitOf(String path) {
        return history()
                .filter(found -> !found.isShallow())
                .map(found -> found.firstCommits().get(path));
    }

    public boolean ignores(String path) {
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            if (ignored.contains(path.substring(0, slash + 1))) {
                return true;
            }
        }
        return ignored.contains(path);
    }

    /** Says where this file is being sent from. An image that has changed counts as a change to its post. */
    public String sourceOf(LocalPost post) {
        return source(isUncommitted(post.path())
                || post.images().stream()
                        .anyMatch(image -> whole().isUncommitted(
                                        whole().folder.pathOf(image.file().normalize()))));
    }

    /** Says where the news is being sent from that these files are now here, or are gone. */
    public String sourceOfPlacing(List<String> paths) {
        return source(paths.stream().anyMatch(this::isUncommitted));
    }

    /** Says where a file has just been written, which no commit holds yet. */
    public String sourceOfWriting() {
        return source(true);
    }

    public Optional<Git> history() {
        return git.filter(found -> found.head().isPresent());
    }

    public boolean isSameAs(Source source) {
        return source.checkout().equals(id);
    }

    public String branch() {
        return git.map(Git::branch)
                .filter(name -> !name.isEmpty())
                .map(name -> Digest.of(name).substring(0, 8))
                .orElse(Source.NONE);
    }

    public boolean isUncommitted(String path) {
        return history().map(found -> found.uncommitted().contains(path)).orElse(true) || ignores(path);
    }

    /** Returns when a file was last committed or, if it has changed since, saved. A file that is gone goes by its folder. */
    public Instant changedAt(String path) {
        if (!isUncommitted(path)) {
            return history().orElseThrow().changesTo(path).stream()
                    .map(Git.Commit::time)
                    .max(Comparator.naturalOrder())
                    .orElse(Instant.EPOCH);
        }
        Path nearest = Stream.iterate(folder.root().resolve(path), Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        return Instant.ofEpochMilli(nearest.toFile().lastModified());
    }

    private String source(boolean changed) {
        return new Source(id, branch(), history().flatMap(Git::head), changed, now).spelled();
    }

    /**
     * Names a repository by its inode, which a move keeps and a copy does not, and by when it was cloned, since inodes are
     * used again. Without Git the home folder stands in, because such a folder's path names it already on one machine.
     */
    private static String identify(Path folder) throws IOException {
        boolean hasInode = Files.exists(folder)
                && folder.getFileSystem().supportedFileAttributeViews().contains("unix");
        Path made = folder.resolve("description");
        return Digest.of((hasInode ? Files.getAttribute(folder, "unix:ino") : folder) + " "
                        + (Files.exists(made) ? Files.getLastModifiedTime(made) : ""))
                .substring(0, 12);
    }
}
