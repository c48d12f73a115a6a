package org.devlog.cli.command.manage;

import org.devlog.apimodel.answers.PostJson;
import org.devlog.apimodel.requests.RevertRequest;
import org.devlog.cli.client.ApiAnswer;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.terminal.Messages;
import org.devlog.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code devlog revert}. */
@Command(
        name = "revert",
        description = "Bring back an earlier revision, or a deleted post, as a new revision.",
        footer = {"%nExamples:", "  devlog revert hello", "  devlog revert hello 3"})
public final class RevertCommand extends AuthorCommand {
    @Parameters(index = "0", paramLabel = "ID|SLUG", description = "The post.")
    String post;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "REVISION",
            description = "By default, the one before the latest.")
    @Nullable
    Long revision;

    public RevertCommand(CommandContext context) {
        super(context);
    }

    @Override
    protected boolean run(ApiClient api) {
        ApiAnswer reply = api.send("POST", postPath(post) + "/revert", new RevertRequest(revision));
        return show(
                reply,
                () -> terminal.say(Terminal.Colour.GREEN, "reverted ", Messages.whereIs(reply.data(PostJson.class))));
    }
}
