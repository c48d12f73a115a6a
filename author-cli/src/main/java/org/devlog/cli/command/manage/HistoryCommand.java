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
        ApiAnswer all = api.get(postPath(post) + "/revisions");
        List<RevisionJson> revisions = all.as(RevisionJson.All.class).revisions();
        if (revision == null && !diff) {
            return show(
                    all,
                    () -> terminal.table(
                            "",
                            List.of("REVISION", "WHEN", "BY", "WHAT", "TITLE"),
                            revisions.stream()
                                    .map(one -> List.of(
                                            String.valueOf(one.revision()),
                                            one.at()
                                                    .truncatedTo(ChronoUnit.SECONDS)
                                                    .toString(),
                                            one.author(),
                                            one.action(),
                                            one.title()))
                                    .toList()));
        }
        ApiAnswer one = api.get(postPath(post) + "/revisions/"
                + requireNonNullElse(
                        revision, revisions.get(revisions.size() - 1).revision()));
        String changes = requireNonNullElse(one.data(RevisionJson.class).diff(), "");
        return show(
                one,
                () -> (changes.isEmpty() ? "It changed nothing in the text or the details." : changes)
                        .lines()
                        .forEach(line -> terminal.say(colourOf(line), line, "")));
    }

    private static Terminal.Colour colourOf(String line) {
        return line.startsWith("+")
                ? Terminal.Colour.GREEN
                : line.startsWith("-") ? Terminal.Colour.RED : Terminal.Colour.PLAIN;
    }
}
