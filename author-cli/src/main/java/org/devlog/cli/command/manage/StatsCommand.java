package org.devlog.cli.command.manage;

import java.util.Arrays;
import java.util.List;
import org.devlog.apimodel.answers.StatsJson;
import org.devlog.cli.client.ApiAnswer;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
import org.devlog.domain.Failure;
import org.devlog.format.text.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code devlog stats}. */
@Command(
        name = "stats",
        description = "Show how often the blog was read, and where readers came from.",
        footer = {"%nExamples:", "  devlog stats", "  devlog stats --days 365 --json"})
public final class StatsCommand extends AuthorCommand {
    private static final int ROWS = 10;
    private static final int MOST_COLUMNS = 60;
    private static final String BLOCKS = "▁▂▃▄▅▆▇█";

    @Option(
            names = "--days",
            paramLabel = "N",
            description = "How many days to show, including today. The default is 30.")
    int days = 30;

    public StatsCommand(CommandContext context) {
        super(context);
    }

    @Override
    protected void check() {
        require(days > 0, "--days must be 1 or more.");
    }

    @Override
    protected boolean run(ApiClient api) {
        ApiAnswer reply = api.find("/api/stats?days=" + days)
                .orElseThrow(() -> new Failure.Unsupported("Statistics need a newer release of Devlog on the server."));
        return show(reply, () -> print(reply.as(StatsJson.class)));
    }

    private void print(StatsJson report) {
        if (!report.counting()) {
            terminal.note("DEVLOG_STATS is off on the server, so nothing new is counted.");
        }
        terminal.say(Phrases.count(report.views(), "view") + " in " + Phrases.count(days, "day") + ", and "
                + report.botViews() + " more by bots. " + Phrases.count(report.subscribers(), "feed subscriber")
                + ".");
        if (days > 1 && report.views() > 0) {
            terminal.say(report.days().get(0).date() + " " + sparkline(report.days()) + " today");
        }
        list(
                "POST",
                report.posts().stream()
                        .map(post -> new StatsJson.Named(post.title(), post.views()))
                        .toList());
        list("REFERRING SITE", report.referrers());
        list("SEARCH THAT FOUND NOTHING", report.emptySearches());
        list("NOT FOUND", report.missing());
        list("NOT FOUND BY BOTS", report.missingForBots());
    }

    private void list(String heading, List<StatsJson.Named> rows) {
        if (!rows.isEmpty()) {
            terminal.say("");
            terminal.fittedTable(
                    "",
                    List.of("  COUNT", heading),
                    rows.stream()
                            .limit(ROWS)
                            .map(row -> List.of("%7d".formatted(row.count()), row.name()))
                            .toList());
        }
    }

    private static String sparkline(List<StatsJson.Day> days) {
        long[] columns = new long[Math.min(days.size(), MOST_COLUMNS)];
        for (int day = 0; day < days.size(); day++) {
            int column = day * columns.length / days.size();
            columns[column] = Math.max(columns[column], days.get(day).views());
        }
        long most = Math.max(1, Arrays.stream(columns).max().orElse(0));
        StringBuilder line = new StringBuilder();
        for (long views : columns) {
            // The height is rounded up, so that a day with few views differs from a day with none.
            long height = (views * (BLOCKS.length() - 1) + most - 1) / most;
            line.append(BLOCKS.charAt((int) height));
        }
        return line.toString();
    }
}
