package org.devlog.cli.command.manage;

import java.io.IOException;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.cli.client.ApiAnswer;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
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

    public DeleteCommand(CommandContext context) {
        super(context);
    }

    @Override
    protected boolean run(ApiClient api) throws IOException {
        String path = postPath(NamedPost.resolve(api, terminal, post));
        ApiAnswer answer = api.get(path);
        PostJson found = answer.data(PostJson.class);
        api.delete(path);
        return show(
                answer,
                () -> terminal.say("Deleted " + found.slug() + ". To bring it back: devlog revert " + found.id()));
    }
}
