package org.devlog.cli.posts;

import java.util.ArrayList;
import java.util.List;
import org.devlog.application.json.Json;
import org.devlog.application.reading.PostQuery;
import org.devlog.cli.AuthorCommand;
import org.devlog.cli.Session;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.Reply;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code devlog list}. */
@Command(
        name = "list",
        description = "List the posts, newest first, drafts too.",
        footer = {"%nExamples:", "  devlog list", "  devlog list --search sqlite --json"})
public final class ListCommand extends AuthorCommand {
    @Option(names = "--search", paramLabel = "TEXT", description = "Only those that hold these words.")
    String search = "";

    @Option(names = "--tags", paramLabel = "A,B", description = "Only those with any of these tags.")
    String tags = "";

    @Option(names = "--series", paramLabel = "SLUG", description = "Only those in this series.")
    String series = "";

    public ListCommand(Session session) {
        super(session);
    }

    @Override
    protected boolean run(ApiClient api) {
        String query = "/api/posts?allow_unpublished=true&per_page=100&search=" + ApiClient.escape(search) + "&tags="
                + ApiClient.escape(tags) + "&series=" + ApiClient.escape(series);
        List<Reply> posts = new ArrayList<>();
        for (int page = 1, total = 1; (page - 1) * PostQuery.MOST_PER_PAGE < total; page++) {
            Reply reply = api.get(query + "&page=" + page);
            posts.addAll(reply.objects("posts"));
            total = reply.number("total");
        }
        return show(
                new Reply(Json.of("posts", posts.stream().map(Reply::fields).toList())
                        .with("total", posts.size())
                        .map()),
                () -> terminal.table(
                        "There are no such posts.",
                        List.of("ID", "STATUS", "DATE", "SLUG", "TITLE"),
                        posts.stream()
                                .map(post -> List.of(
                                        post.text("id"),
                                        post.text("status"),
                                        post.text("published_at").split("T", 2)[0],
                                        post.text("slug"),
                                        post.text("title")))
                                .toList()));
    }
}
