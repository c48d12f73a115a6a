package org.devlog.cli.posts;

import org.devlog.application.json.Json;
import org.devlog.cli.AuthorCommand;
import org.devlog.cli.Session;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.Reply;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code devlog delete}. */
@Command(
        name = "delete",
        description = "Delete a post. Its history stays, and revert brings it back.",
        footer = {"%nExample:", "  devlog delete hello"})
public final class DeleteCommand extends AuthorCommand {
    @Parameters(paramLabel = "ID|SLUG", description = "The post.")
    String post;

    public DeleteCommand(Session session) {
        super(session);
    }

    @Override
    protected boolean run(ApiClient api) {
        Reply found = api.get(postPath(post));
        String id = found.object("data").text("id");
        api.send("DELETE", postPath(id), new Json());
        return show(
                found,
                () -> terminal.say(
                        "Deleted " + found.object("data").text("slug") + ". To bring it back: devlog revert " + id));
    }
}
