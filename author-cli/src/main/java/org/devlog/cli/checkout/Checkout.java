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
import org.devlog.domain.Digest;
import org.devlog.siteimport.reader.SiteReader;
import org.jspecify.annotations.Nullable;

/** A folder, together with what Git knows of its history. Without Git, the files' times are used. */
public final class Checkout {
    private final Folder folder;
    private final Optional<Git> git;
    private final Instant now;
    private final String id;
    private final IgnoredFiles ignored;
    private @Nullable SiteReader site;
    private @Nullable Checkout wholeSite;

    /** Throws {@link CannotDecide} if the folder is in a repository, and Git does not work there. */
    public Checkout(Folder folder, Clock clock) throws IOException {
        this.folder = folder;
        git = Git.at(folder.root());
        now = clock.instant();
        id = identify(git.map(Git::gitFolder).orElse(Path.of(System.getProperty("user.home"))));
        ignored = new IgnoredFiles(folder.root(), git);
    }

    /** Returns a checkout for a command that names single files, so the rest of the folder is not read. */
    public static Checkout forSingleFiles(Folder folder, Clock clock) throws IOException {
        Checkout checkout = new Checkout(folder, clock);
        checkout.site = new SiteReader(folder.root(), false, checkout::ignoresFile);
        return checkout;
    }

    public Folder folder() {
        return folder;
    }

    public SiteReader site() {
        if (site == null) {
            site = new SiteReader(folder.root(), true, this::ignoresFile);
        }
        return site;
    }

    /**
     * Returns the checkout from which a post may take images and attachments. It is wider than this checkout when the
     * folder lies inside a generator's site, as {@code content/posts} does.
     */
    public Checkout wholeSite() {
        if (wholeSite == null) {
            wholeSite = site().boundary().equals(folder.root()) ? this : open(site().boundary());
        }
        return wholeSite;
    }

    /** Returns when a file was first committed. A shallow clone cannot tell. */
    public Optional<Instant> firstCommitOf(String path) {
        Optional<Git> history = history();
        if (history.isEmpty() || history.get().isShallow()) {
            return Optional.empty();
        }
        return Optional.ofNullable(history.get().firstCommits().get(path));
    }

    /** Tells whether Git ignores the file, and {@code public_files} does not list it. */
    public boolean ignores(String path) {
        return site().gate().isIgnored(folder.root().resolve(path));
    }

    /** Lets the files that the blog has stay posts. Returns whether that changes how the folder is read. */
    public boolean keepPosts(Set<String> paths) {
        SiteReader before = site();
        site = before.keeping(paths);
        wholeSite = null;
        return !before.equals(site);
    }

    /** From now on, no post of this checkout lists or quotes these files. */
    public void withdraw(Set<Path> files) {
        site = site().withdrawing(files);
    }

    /** Returns the {@link Source} to send with a post. A changed image counts as a change to its post. */
    public String sourceOf(LocalPost post) {
        return source(isUncommitted(post.path()) || hasUncommittedImage(post));
    }

    /** Returns the {@link Source} to send with the news that these files have changed, moved or gone. */
    public String sourceOfPaths(List<String> paths) {
        return source(paths.stream().anyMatch(this::isUncommitted));
    }

    /** Returns the {@link Source} of a file that a command has just written, which no commit holds yet. */
    public String sourceOfWrittenFile() {
        return source(true);
    }

    /** Returns Git, if the folder is in a repository that has at least one commit. */
    public Optional<Git> history() {
        return git.filter(repository -> repository.head().isPresent());
    }

    /** Tells whether this same checkout sent that version. */
    public boolean isSameAs(Source source) {
        return source.checkout().equals(id);
    }

    /** Returns a digest of the branch's name, as a {@link Source} holds it. */
    public String branch() {
        String name = git.map(Git::branch).orElse("");
        return name.isEmpty() ? Source.NO_BRANCH : Digest.of(name).substring(0, 8);
    }

    /** Without a history, every file counts as uncommitted. */
    public boolean isUncommitted(String path) {
        Optional<Git> history = history();
        return history.isEmpty() || history.get().uncommittedPaths().contains(path) || ignored.contains(path);
    }

    /**
     * Returns when a file was last committed, or when it was saved if it has changed since. For a file that has gone,
     * the time of its folder is used.
     */
    public Instant changedAt(String path) {
        if (!isUncommitted(path)) {
            return history().orElseThrow().changesTo(path).stream()
                    .map(Git.Commit::time)
                    .max(Comparator.naturalOrder())
                    .orElse(Instant.EPOCH);
        }
        return Instant.ofEpochMilli(
                Folder.nearestExisting(folder.root().resolve(path)).toFile().lastModified());
    }

    private boolean ignoresFile(Path file) {
        Checkout holder = file.startsWith(folder.root()) ? this : wholeSite();
        return holder.ignored.contains(holder.folder.pathOf(file));
    }

    private boolean hasUncommittedImage(LocalPost post) {
        for (LocalPost.LocalImage image : post.images()) {
            if (wholeSite().isUncommitted(wholeSite().folder.pathOf(image.file().normalize()))) {
                return true;
            }
        }
        return false;
    }

    private Checkout open(Path widerFolder) {
        try {
            return new Checkout(Folder.at(widerFolder), Clock.fixed(now, ZoneOffset.UTC));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String source(boolean uncommitted) {
        return new Source(id, branch(), history().flatMap(Git::head), uncommitted, now).encoded();
    }

    /**
     * Makes an id from the inode of the Git folder, which a move keeps and a copy does not. The time of the clone is
     * added, because the system uses inodes again. Without Git the home folder is used, which names the machine.
     */
    private static String identify(Path folder) throws IOException {
        boolean hasInode = Files.exists(folder)
                && folder.getFileSystem().supportedFileAttributeViews().contains("unix");
        Object inode = hasInode ? Files.getAttribute(folder, "unix:ino") : folder;
        Path writtenByClone = folder.resolve("description");
        Object clonedAt = Files.exists(writtenByClone) ? Files.getLastModifiedTime(writtenByClone) : "";
        return Digest.of(inode + " " + clonedAt).substring(0, 12);
    }
}
