package org.devlog.cli.command.manage;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.answers.PostSummaryJson;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.SiteZone;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code devlog list}. */
@Command(
        name = "list",
        description = "List the posts, newest first, drafts too. The dates are in the site's time zone.",
        footer = {"%nExamples:", "  devlog list", "  devlog list --search sqlite --json"})
public final class ListCommand extends AuthorCommand {
    /** The API gives at most this many posts in one answer. */
    private static final int PAGE_SIZE = 100;

    @Option(names = "--search", paramLabel = "TEXT", description = "Only those that hold these words.")
    String search = "";

    @Option(names = "--tags", paramLabel = "A,B", description = "Only those with any of these tags.")
    String tags = "";

    @Option(names = "--series", paramLabel = "SLUG", description = "Only those in this series.")
    String series = "";

    public ListCommand(CommandContext context) {
        super(context);
    }

    @Override
    protected boolean run(ApiClient api) {
        String query = "/api/posts?allow_unpublished=true&per_page=" + PAGE_SIZE + "&search=" + ApiClient.escape(search)
                + "&tags=" + ApiClient.escape(tags) + "&series=" + ApiClient.escape(series);
        List<PostSummaryJson> posts = new ArrayList<>();
        int total = 1;
        for (int page = 1; (page - 1) * PAGE_SIZE < total; page++) {
            PostSummaryJson.Page found = api.get(query + "&page=" + page).as(PostSummaryJson.Page.class);
            posts.addAll(found.posts());
            total = found.total();
        }
        if (json) {
            terminal.say(Json.text(new PostSummaryJson.Page(posts, null, null, posts.size())));
        } else {
            ZoneId zone = SiteZone.of(api).orElse(ZoneOffset.UTC);
            terminal.fittedTable(
                    "There are no such posts.",
                    List.of("ID", "STATUS", "DATE", "SLUG", "TITLE"),
                    posts.stream().map(post -> row(post, zone)).toList());
        }
        return true;
    }

    private static List<String> row(PostSummaryJson post, ZoneId zone) {
        Instant date = post.publishedAt();
        String day = date == null ? "" : LocalDate.ofInstant(date, zone).toString();
        return List.of(String.valueOf(post.id()), String.valueOf(post.status()), day, post.slug(), post.title());
    }
}
