package org.devlog.cli.watch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.answers.SiteJson;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.Folder;
import org.devlog.cli.checkout.FolderContents;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.SiteZone;
import org.devlog.cli.report.FileReport;
import org.devlog.cli.report.ReportedWarning;
import org.devlog.cli.send.FileSender;
import org.devlog.cli.send.LocalSite;
import org.devlog.cli.send.SeriesFile;
import org.devlog.cli.terminal.Messages;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.format.site.SiteBundle;
import org.devlog.siteimport.gate.CannotDecide;
import org.jspecify.annotations.Nullable;

/** Keeps the temporary blog of {@code watch} the same as a folder. Unlike a sync, it deletes the posts of files that have gone. */
public final class FolderMirror {
    private final ApiClient api;
    private final Path root;
    private final Clock clock;
    private final Terminal silent = new Terminal(
            Reader.nullReader(),
            new PrintWriter(Writer.nullWriter()),
            new PrintWriter(Writer.nullWriter()),
            false,
            false);
    private final Map<String, String> fingerprints = new HashMap<>();
    private final Map<String, FileResultJson> results = new TreeMap<>();
    private final Map<String, Long> postIds = new HashMap<>();
    private final List<ReportedWarning> newWarnings = new ArrayList<>();
    private List<Note> folderNotes = List.of();
    private String siteFingerprint = SiteBundle.NONE.fingerprint();
    private @Nullable Checkout checkout;

    /**
     * Something that the author should see.
     *
     * @param page the address of the post that it is about; empty for what every page shows
     */
    public record Note(String text, boolean error, String page) {}

    public FolderMirror(ApiClient api, Path root, Clock clock) {
        this.api = api;
        this.root = root;
        this.clock = clock;
    }

    /** Returns the folder whose files can change what is shown. */
    public Path boundary() {
        return checkout == null ? root : checkout.site().boundary();
    }

    /** Returns a text that changes with the site's own settings and files. */
    public String siteFingerprint() {
        return siteFingerprint;
    }

    public int posts() {
        return postIds.size();
    }

    /** Sends those of these files that are posts already, without looking at the rest of the folder. Returns whether any had changed. */
    public boolean followSaved(Set<Path> files) {
        Checkout known = checkout;
        if (known == null) {
            return false;
        }
        List<LocalPost> posts = new ArrayList<>();
        for (String path : files.stream()
                .map(known.folder()::pathOf)
                .filter(fingerprints::containsKey)
                .toList()) {
            try {
                posts.add(LocalPost.read(known, path));
            } catch (IOException | Failure | CannotDecide unreadable) {
                // The look at the whole folder, which follows, tells whether it is broken or gone.
                return false;
            }
        }
        return send(known, posts, List.of(), new FileReport(silent, true, false));
    }

    /** Looks at the whole folder, and returns whether anything that shows has changed. */
    public boolean followAll() {
        List<Note> before = notes();
        try {
            Checkout fresh = new Checkout(Folder.at(root), clock);
            boolean changed = followSite(fresh);
            checkout = fresh;
            return followPosts(fresh) || changed || !notes().equals(before);
        } catch (IOException | UncheckedIOException | Failure | CannotDecide e) {
            folderNotes = List.of(new Note(String.valueOf(e.getMessage()), true, ""));
            return !notes().equals(before);
        }
    }

    public List<Note> notes() {
        return Stream.concat(folderNotes.stream(), results.values().stream().flatMap(FolderMirror::notesOf))
                .toList();
    }

    /** Returns the warnings about the files that were sent since the last call. */
    public List<ReportedWarning> takeNewWarnings() {
        List<ReportedWarning> taken = List.copyOf(newWarnings);
        newWarnings.clear();
        return taken;
    }

    private boolean followSite(Checkout fresh) throws IOException {
        LocalSite site = LocalSite.read(fresh);
        folderNotes = site.warnings().stream()
                .map(warning -> new Note(Messages.at(warning.path(), warning.warning()), false, ""))
                .toList();
        SeriesFile.restore(fresh, api, true);
        boolean changed = !site.bundle().fingerprint().equals(siteFingerprint);
        if (changed) {
            Optional<ZoneId> before = SiteZone.of(api);
            api.send("PUT", "/api/site", SiteJson.of(site.bundle(), true, List.of()));
            if (!before.equals(SiteZone.of(api))) {
                // Every file is sent again, so that its dates are read in the new time zone.
                fingerprints.clear();
            }
            siteFingerprint = site.bundle().fingerprint();
        }
        return changed;
    }

    private boolean followPosts(Checkout fresh) {
        FileReport report = new FileReport(silent, true, false);
        FolderContents contents = FolderContents.read(fresh, report::failed);
        List<Note> notes = new ArrayList<>(folderNotes);
        fresh.site()
                .heldBack()
                .forEach((path, objection) -> notes.add(new Note(path + ": It " + objection.explanation(), false, "")));
        folderNotes = notes;
        List<String> gone = Stream.concat(results.keySet().stream(), postIds.keySet().stream())
                .distinct()
                .filter(path -> !contents.entries().containsKey(path)
                        || contents.reasonForLeavingOut(path).isPresent())
                .toList();
        report.results().forEach(failed -> fingerprints.remove(failed.path()));
        boolean changed = send(fresh, contents.posts(), gone, report);
        for (String path : gone) {
            Long id = postIds.remove(path);
            fingerprints.remove(path);
            results.remove(path);
            if (id != null && !postIds.containsValue(id)) {
                api.delete("/api/posts/" + id);
            }
        }
        if (changed || !gone.isEmpty()) {
            checkLinksAgain();
        }
        return changed || !gone.isEmpty();
    }

    /** A link may have been mended by another post's file. */
    private void checkLinksAgain() {
        FileReport again = new FileReport(silent, true, false);
        results.values().stream()
                .filter(result -> !result.brokenLinks().isEmpty())
                .forEach(again::add);
        again.warnOfLinks(api, true);
        again.results().forEach(result -> results.put(result.path(), result));
    }

    private boolean send(Checkout from, List<LocalPost> posts, List<String> gone, FileReport report) {
        List<FileSender.Outgoing> changed = new ArrayList<>();
        for (LocalPost post : posts) {
            String before = fingerprints.put(post.path(), post.fingerprint());
            if (!post.fingerprint().equals(before)) {
                boolean needsDate = !postIds.containsKey(post.path()) && post.isUndated();
                Optional<Instant> firstCommitted = needsDate ? from.firstCommitOf(post.path()) : Optional.empty();
                changed.add(FileSender.Outgoing.of(post, post.location(), "", false, Optional.empty(), firstCommitted));
            }
        }
        String location = from.folder().location();
        List<String> goneLocations = gone.stream().map(path -> location + path).toList();
        SyncRequest request = new SyncRequest(List.of(), location, goneLocations, List.of(), true, false, false, null);
        new FileSender(api, silent, report, request).send(changed);
        newWarnings.addAll(report.warnings());
        for (FileResultJson result : report.results()) {
            results.put(result.path(), result);
            if (result.data() != null) {
                postIds.put(result.path(), result.data().id());
            }
        }
        return !changed.isEmpty();
    }

    private static Stream<Note> notesOf(FileResultJson result) {
        if (result.error() != null) {
            return Stream.of(new Note(Messages.at(result.path(), result.error()), true, ""));
        }
        String page =
                URI.create(String.valueOf(requireNonNull(result.data()).url())).getRawPath();
        return Stream.concat(result.warnings().stream(), result.brokenLinks().stream())
                .map(warning -> new Note(Messages.at(result.path(), warning), false, page));
    }
}
