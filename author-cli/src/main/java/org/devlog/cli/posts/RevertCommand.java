package org.devlog.cli.posts;

import org.devlog.application.json.Json;
import org.devlog.cli.AuthorCommand;
import org.devlog.cli.Session;
import org.devlog.cli.Terminal;
import org.devlog.cli.Wording;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.Reply;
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
    Integer revision;

    public RevertCommand(Session session) {
        super(session);
    }

    @Override
    protected boolean run(ApiClient api) {
        Reply reply = api.send("POST", postPath(post) + "/revert", Json.of("revision", revision));
        return show(
                reply, () -> terminal.say(Terminal.Colour.GREEN, "reverted ", Wording.whereIs(reply.object("data"))));
    }
}
