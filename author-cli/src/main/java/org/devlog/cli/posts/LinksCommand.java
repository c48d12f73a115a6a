package org.devlog.cli.posts;

import java.util.List;
import org.devlog.cli.AuthorCommand;
import org.devlog.cli.Session;
import org.devlog.cli.Wording;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.Reply;
import picocli.CommandLine.Command;

/** {@code devlog links}. */
@Command(
        name = "links",
        description = "List broken internal links, anchors and images. Exits with 1 if there are any.",
        footer = {"%nExample:", "  devlog sync posts && devlog links"})
public final class LinksCommand extends AuthorCommand {
    public LinksCommand(Session session) {
        super(session);
    }

    @Override
    protected boolean run(ApiClient api) {
        Reply reply = api.get("/api/links");
        List<String> lines = reply.objects("posts").stream()
                .flatMap(post -> post.objects("broken_links").stream()
                        .map(link -> Wording.at(post.text(post.has("file") ? "file" : "slug"), link)))
                .toList();
        show(reply, () -> terminal.say(lines.isEmpty() ? "No broken links." : String.join("\n", lines)));
        return lines.isEmpty();
    }
}
