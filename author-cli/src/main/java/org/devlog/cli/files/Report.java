package org.devlog.cli.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.json.Json;
import org.devlog.cli.Terminal;
import org.devlog.cli.Wording;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.Reply;
import org.devlog.domain.Failure;

/** What became of each file, told as it happens and summed up at the end. */
final class Report {
    private static final int POSTS_A_CHECK = 200;

    private final Terminal terminal;
    private final boolean quiet;
    private final boolean dryRun;
    private final List<Reply> results = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final Set<String> untouched = new HashSet<>();

    /** When it is {@code quiet}, standard output is left for JSON. */
    Report(Terminal terminal, boolean quiet, boolean dryRun) {
        this.terminal = terminal;
        this.quiet = quiet;
        this.dryRun = dryRun;
    }

    /** A file that was not sent, because the server has it as it is. */
    void skipped() {
        count("unchanged");
    }

    /** A conflict over a file that the author has not changed is worth a warning, but should not fail every CI run. */
    void expectConflict(String path) {
        untouched.add(path);
    }

    void failed(String path, Exception cause) {
        int line = cause instanceof Failure.Unreadable unreadable ? unreadable.line() : 0;
        String why = cause instanceof IOException io ? Wording.cause(io) : String.valueOf(cause.getMessage());
        add(new Reply(Json.of("path", path)
                .with("result", "failed")
                .with("error", LocalPost.problem(line, why).fields())
                .map()));
    }

    void add(Reply result) {
        results.add(result);
        String path = result.text("path");
        String kind = result.text("result");
        if (!result.has("error")) {
            count(kind);
            say(kind, result);
        } else if (kind.equals("conflict") && untouched.contains(path)) {
            count("unchanged");
            warn(path, result.object("error"));
        } else {
            count("failed");
            terminal.fail(Wording.at(path, result.object("error")));
        }
        result.objects("warnings").forEach(warning -> warn(path, warning));
    }

    /** A link may have been mended by a file that was sent after it, so those from earlier batches are checked again. */
    void warnOfLinks(ApiClient api, boolean checkAgain) {
        List<String> ids = results.stream()
                .filter(result -> checkAgain && result.has("broken_links"))
                .map(result -> result.object("data").text("id"))
                .toList();
        Map<String, Object> fresh = new HashMap<>();
        for (int from = 0; from < ids.size(); from += POSTS_A_CHECK) {
            api.get("/api/links?posts="
                            + String.join(",", ids.subList(from, Math.min(ids.size(), from + POSTS_A_CHECK))))
                    .objects("posts")
                    .forEach(post -> fresh.put(
                            post.text("id"), requireNonNull(post.fields().get("broken_links"))));
        }
        results.replaceAll(result -> checkAgain && result.has("broken_links")
                ? result.with(
                        "broken_links", fresh.getOrDefault(result.object("data").text("id"), List.of()))
                : result);
        results.forEach(result -> result.objects("broken_links").forEach(link -> warn(result.text("path"), link)));
    }

    List<Reply> results() {
        return results;
    }

    boolean allWentWell() {
        return countOf("failed") == 0;
    }

    Json totals() {
        Json totals = new Json();
        Stream.of("created", "updated", "unchanged", "unpublished", "failed", "warnings")
                .forEach(name -> totals.with(name, countOf(name)));
        return totals;
    }

    String summary() {
        String counted = Stream.of("created", "updated", "unchanged", "unpublished", "failed")
                .filter(name -> !name.equals("unpublished") || countOf(name) > 0)
                .map(name -> countOf(name) + " " + name)
                .collect(Collectors.joining(", "));
        return (dryRun ? "Dry run, nothing stored: " : "") + counted + ", "
                + Wording.count(countOf("warnings"), "warning");
    }

    private void say(String kind, Reply result) {
        if (quiet) {
            return;
        }
        boolean unchanged = kind.equals("unchanged");
        String verb = dryRun && !unchanged ? "would be " + kind : kind;
        terminal.say(
                unchanged ? Terminal.Colour.PLAIN : Terminal.Colour.GREEN,
                verb,
                " " + result.text("path") + " → " + Wording.whereIs(result.object("data")));
    }

    private void warn(String path, Reply warning) {
        count("warnings");
        terminal.warn(Wording.at(path, warning));
    }

    private void count(String name) {
        counts.merge(name, 1, Integer::sum);
    }

    private int countOf(String name) {
        return counts.getOrDefault(name, 0);
    }
}
