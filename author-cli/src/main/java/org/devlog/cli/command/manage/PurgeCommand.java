package org.devlog.cli.command.manage;

import java.io.IOException;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.PurgeJson;
import org.devlog.apimodel.requests.PurgeRequest;
import org.devlog.cli.client.ApiAnswer;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
import org.devlog.format.text.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog purge}. */
@Command(
        name = "purge",
        description =
                "Erase a post for good, with its history, images and attachments. It is for a secret that was published by mistake.",
        footer = {"%nExamples:", "  devlog purge hello", "  devlog publish hello.md && devlog purge hello --history"})
public final class PurgeCommand extends AuthorCommand {
    @Parameters(paramLabel = "ID|SLUG", description = "The post, which may have been deleted.")
    String post;

    @Option(names = "--history", description = "Keep the post as it is now, and erase its earlier revisions.")
    boolean history;

    @Option(names = "--yes", description = "Do not ask first.")
    boolean yes;

    public PurgeCommand(CommandContext context) {
        super(context);
    }

    @Override
    protected boolean run(ApiClient api) throws IOException {
        PurgeJson plan = api.send(
                        "POST",
                        postPath(NamedPost.resolve(api, terminal, post)) + "/purge",
                        new PurgeRequest(history, true))
                .data(PurgeJson.class);
        if (!yes && !terminal.confirm("Erase " + describe(plan) + "? This cannot be undone.")) {
            terminal.fail("Nothing was erased. To purge without being asked, add --yes.");
            return false;
        }
        ApiAnswer answer = api.send("POST", postPath(plan.id()) + "/purge", new PurgeRequest(history, false));
        PurgeJson done = answer.data(PurgeJson.class);
        return show(
                answer,
                () -> terminal.say("Erased " + describe(done) + ".\nA purge cannot reach:"
                        + done.outOfReach().stream()
                                .map(place -> "\n  - " + place)
                                .collect(Collectors.joining())
                        + "\nIf it was a key or a password, replace it."));
    }

    private String describe(PurgeJson purge) {
        String which = "post " + purge.id() + (purge.title().isEmpty() ? "" : ", \"" + purge.title() + "\"");
        String files = Phrases.count(purge.images(), "file");
        return history
                ? Phrases.count(purge.revisions(), "earlier revision") + " and " + files + " of " + which
                : which + ", with " + Phrases.count(purge.revisions(), "revision") + " and " + files;
    }
}
