package org.devlog.cli.command.manage;

import static java.util.Objects.requireNonNullElse;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.devlog.apimodel.answers.RevisionJson;
import org.devlog.cli.client.ApiAnswer;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog history}. */
@Command(
        name = "history",
        description = "List a post's revisions, or show what one of them changed.",
        footer = {"%nExamples:", "  devlog history hello", "  devlog history hello 3"})
public final class HistoryCommand extends AuthorCommand {
    @Parameters(index = "0", paramLabel = "ID|SLUG", description = "The post, which may have been deleted.")
    String post;

    @Parameters(index = "1", arity = "0..1", paramLabel = "REVISION", description = "Show this revision's diff.")
    @Nullable
    Integer revision;

    @Option(names = "--diff", description = "Show the latest revision's diff.")
    boolean diff;

    public HistoryCommand(CommandContext context) {
        super(context);
    }

    @Override
    protected boolean run(ApiClient api) {
        ApiAnswer answer = api.get(postPath(post) + "/revisions");
        List<RevisionJson> revisions = answer.as(RevisionJson.All.class).revisions();
        if (revision != null) {
            return showDiff(api, revision);
        }
        if (diff) {
            return showDiff(api, revisions.get(revisions.size() - 1).revision());
        }
        List<List<String>> rows = revisions.stream().map(HistoryCommand::row).toList();
        return show(answer, () -> terminal.table("", List.of("REVISION", "WHEN", "BY", "WHAT", "TITLE"), rows));
    }

    private boolean showDiff(ApiClient api, long number) {
        ApiAnswer answer = api.get(postPath(post) + "/revisions/" + number);
        String changes = requireNonNullElse(answer.data(RevisionJson.class).diff(), "");
        String text = changes.isEmpty() ? "It changed nothing in the text or the details." : changes;
        return show(answer, () -> text.lines().forEach(line -> terminal.say(colourOf(line), line, "")));
    }

    private static List<String> row(RevisionJson revision) {
        return List.of(
                String.valueOf(revision.revision()),
                revision.at().truncatedTo(ChronoUnit.SECONDS).toString(),
                revision.author(),
                revision.action(),
                revision.title());
    }

    private static Terminal.Colour colourOf(String line) {
        if (line.startsWith("+")) {
            return Terminal.Colour.GREEN;
        }
        return line.startsWith("-") ? Terminal.Colour.RED : Terminal.Colour.PLAIN;
    }
}
