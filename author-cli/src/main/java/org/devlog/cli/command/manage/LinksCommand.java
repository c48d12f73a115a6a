package org.devlog.cli.command.manage;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.devlog.apimodel.answers.BrokenLinksJson;
import org.devlog.cli.client.ApiAnswer;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.terminal.Messages;
import picocli.CommandLine.Command;

/** {@code devlog links}. */
@Command(
        name = "links",
        description = "List broken internal links, anchors and images. Exits with 1 if there are any.",
        footer = {"%nExample:", "  devlog sync posts && devlog links"})
public final class LinksCommand extends AuthorCommand {
    public LinksCommand(CommandContext context) {
        super(context);
    }

    @Override
    protected boolean run(ApiClient api) {
        ApiAnswer reply = api.get("/api/links");
        List<String> lines = reply.as(BrokenLinksJson.All.class).posts().stream()
                .flatMap(post -> post.brokenLinks().stream()
                        .map(link -> Messages.at(requireNonNullElse(post.file(), post.slug()), link)))
                .toList();
        show(reply, () -> terminal.say(lines.isEmpty() ? "No broken links." : String.join("\n", lines)));
        return lines.isEmpty();
    }
}
