package org.devlog.cli.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.apimodel.answers.BrokenLinksJson;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.terminal.Messages;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.format.text.Phrases;
import org.devlog.siteimport.reader.TranslatedFile;

/** Tells what became of each file as it happens, and sums it up at the end. */
public final class FileReport {
    private static final int POSTS_PER_LINK_CHECK = 200;

    private final Terminal terminal;
    private final boolean quiet;
    private final boolean dryRun;
    private final List<FileResultJson> results = new ArrayList<>();
    private final List<FileResultJson> failures = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Set<String> unchangedLocally = new HashSet<>();
    private final Map<String, List<WarningJson>> translationWarnings = new HashMap<>();
    private final List<ReportedWarning> warnings = new ArrayList<>();
    private final ShortcodeUses shortcodes = new ShortcodeUses();

    /** When it is {@code quiet}, standard output is left for JSON. */
    public FileReport(Terminal terminal, boolean quiet, boolean dryRun) {
        this.terminal = terminal;
        this.quiet = quiet;
        this.dryRun = dryRun;
    }

    /** What {@code sync --json} prints. */
    public record Totals(
            int created,
            int updated,
            int unchanged,
            int unpublished,
            int failed,
            int warnings,
            int ignored,
            List<FileResultJson> results,
            MoveReport folder) {}

    /** Notes the warnings of a file's translation. A file that is sent twice counts once. */
    public void translated(String path, TranslatedFile sent) {
        if (!translationWarnings.containsKey(path)) {
            shortcodes.add(path, sent.ownShortcodes());
        }
        translationWarnings.put(
                path,
                sent.warnings().stream()
                        .map(warning -> WarningJson.at(warning.line(), warning.message()))
                        .toList());
    }

    /** Prints the warnings, which have waited for the end. With {@code verbose}, none is folded into a count. */
    public void finish(boolean verbose) {
        List<ReportedWarning> all = new ArrayList<>(warnings());
        for (FileResultJson result : failures) {
            all.add(new ReportedWarning(WarningKind.FAILED, result.path(), requireNonNull(result.error())));
        }
        new WarningSummary(terminal, verbose, dryRun).print(all);
    }

    public List<ReportedWarning> warnings() {
        return Stream.concat(warnings.stream(), shortcodes.warnings().stream()).toList();
    }

    /** Counts a file that was not sent, because the server has it as it is. */
    public void skipped() {
        count("unchanged");
    }

    /** Notes that the author has not changed this file. A conflict over it then gives a warning, and does not fail every CI run. */
    public void unchangedLocally(String path) {
        unchangedLocally.add(path);
    }

    public void failed(String path, Exception cause) {
        int line = cause instanceof Failure.Unreadable unreadable ? unreadable.line() : 0;
        String why = Messages.causeOf(cause);
        add(new FileResultJson(path, "failed", null, WarningJson.at(line, why), List.of(), List.of(), false));
    }

    /** Warns of a file as a whole. */
    public void warn(String path, String message) {
        warn(path, WarningJson.at(0, message));
    }

    /** Counts the files that were not read because Git ignores them. */
    public void ignored(int files) {
        counts.put("ignored", files);
    }

    /** Names an attachment as it is sent, so that none leaves unnoticed. With --json, the line goes to standard error. */
    public void attached(String path, long bytes, boolean onlyForDrafts) {
        String what = (dryRun ? "would be " : "") + "attached";
        String rest =
                " " + path + " (" + Messages.size(bytes) + (onlyForDrafts ? ", private, for the draft only" : "") + ")";
        if (quiet) {
            terminal.note(what + rest);
        } else {
            terminal.say(Terminal.Colour.GREEN, what, rest);
        }
    }

    /** Says that the site's own files were sent. It says nothing if the settings came only from a generator's configuration. */
    public void siteSent(boolean explicit) {
        if (explicit) {
            terminal.note("The site's settings and files " + (dryRun ? "would be" : "were") + " updated.");
        }
    }

    /** Reports a failure that is about no one file. */
    public void refused(String why) {
        count("failed");
        terminal.fail(why);
    }

    public void add(FileResultJson result) {
        List<WarningJson> ofTranslation = translationWarnings.getOrDefault(result.path(), List.of());
        results.add(result.withWarnings(Stream.concat(ofTranslation.stream(), result.warnings().stream())
                .toList()));
        for (WarningJson warning : ofTranslation) {
            warnings.add(new ReportedWarning(WarningKind.ofTranslation(warning.message()), result.path(), warning));
        }
        WarningJson error = result.error();
        if (error == null) {
            count(result.result());
            if (!result.result().equals("unchanged") || !unchangedLocally.contains(result.path())) {
                say(result);
            }
        } else if (result.result().equals("conflict") && unchangedLocally.contains(result.path())) {
            count("unchanged");
            warn(result.path(), error);
        } else {
            count("failed");
            failures.add(result);
            terminal.fail(Messages.at(result.path(), error));
        }
        result.warnings().forEach(warning -> warn(result.path(), warning));
    }

    /** A link may have been mended by a file that was sent after it, so those from earlier batches are checked again. */
    public void warnOfLinks(ApiClient api, boolean checkAgain) {
        if (checkAgain) {
            Map<Long, List<WarningJson>> fresh = brokenLinksNow(api);
            results.replaceAll(result -> result.brokenLinks().isEmpty()
                    ? result
                    : result.withBrokenLinks(
                            fresh.getOrDefault(requireNonNull(result.data()).id(), List.of())));
        }
        results.forEach(result -> result.brokenLinks().forEach(link -> warnOfLink(result.path(), link)));
    }

    public void warnOfLink(String path, WarningJson link) {
        warnings.add(new ReportedWarning(WarningKind.LINK, path, link));
    }

    public List<FileResultJson> results() {
        return results;
    }

    public boolean allWentWell() {
        return countOf("failed") == 0;
    }

    public Totals totals(MoveReport folder) {
        return new Totals(
                countOf("created"),
                countOf("updated"),
                countOf("unchanged"),
                countOf("unpublished"),
                countOf("failed"),
                warnings().size(),
                countOf("ignored"),
                results,
                folder);
    }

    public String summary(int leftOut) {
        String counted = Stream.of("created", "updated", "unchanged", "unpublished", "failed")
                .filter(name -> !name.equals("unpublished") || countOf(name) > 0)
                .map(name -> countOf(name) + " " + name)
                .collect(Collectors.joining(", "));
        return (dryRun ? "Dry run, nothing stored: " : "") + counted + ", "
                + Phrases.count(warnings().size(), "warning")
                + (countOf("ignored") == 0 ? "" : ", " + countOf("ignored") + " ignored by Git")
                + (leftOut == 0 || dryRun ? "" : ", " + leftOut + " left out (--dry-run says why)");
    }

    private Map<Long, List<WarningJson>> brokenLinksNow(ApiClient api) {
        List<String> ids = results.stream()
                .filter(result -> !result.brokenLinks().isEmpty())
                .map(result -> String.valueOf(requireNonNull(result.data()).id()))
                .toList();
        Map<Long, List<WarningJson>> fresh = new HashMap<>();
        for (int from = 0; from < ids.size(); from += POSTS_PER_LINK_CHECK) {
            String some = String.join(",", ids.subList(from, Math.min(ids.size(), from + POSTS_PER_LINK_CHECK)));
            api.get("/api/links?posts=" + some)
                    .as(BrokenLinksJson.All.class)
                    .posts()
                    .forEach(post -> fresh.put(post.id(), post.brokenLinks()));
        }
        return fresh;
    }

    private void say(FileResultJson result) {
        if (quiet) {
            return;
        }
        boolean unchanged = result.result().equals("unchanged");
        terminal.say(
                unchanged ? Terminal.Colour.PLAIN : Terminal.Colour.GREEN,
                dryRun && !unchanged ? "would be " + result.result() : result.result(),
                " " + result.path() + " → " + Messages.whereIs(requireNonNull(result.data())));
    }

    public void warn(String path, WarningJson warning) {
        warnings.add(new ReportedWarning(WarningKind.ofMessage(warning.message()), path, warning));
    }

    private void count(String name) {
        counts.merge(name, 1, Integer::sum);
    }

    private int countOf(String name) {
        return counts.getOrDefault(name, 0);
    }
}
