package org.devlog.cli.posts;

import java.util.List;
import org.devlog.application.json.Json;
import org.devlog.cli.AuthorCommand;
import org.devlog.cli.Session;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.Reply;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog series}, which lists them, and its subcommands. */
@Command(
        name = "series",
        description = "List, make, order and delete series.",
        footer = {
            "%nExamples:",
            "  devlog series create \"Building a queue\"",
            "  devlog series add building-a-queue the-log --position 2",
            "  devlog series reorder building-a-queue the-list the-log"
        },
        subcommands = {
            SeriesCommand.All.class,
            SeriesCommand.Show.class,
            SeriesCommand.Create.class,
            SeriesCommand.Update.class,
            SeriesCommand.Add.class,
            SeriesCommand.Remove.class,
            SeriesCommand.Reorder.class,
            SeriesCommand.Drop.class
        })
public final class SeriesCommand extends AuthorCommand {
    public SeriesCommand(Session session) {
        super(session);
    }

    @Override
    protected boolean run(ApiClient api) {
        return list(this, api);
    }

    private static boolean list(AuthorCommand command, ApiClient api) {
        Reply reply = api.get("/api/series");
        return command.show(
                reply,
                () -> command.terminal.table(
                        "There are no series.",
                        List.of("ID", "PARTS", "SLUG", "TITLE"),
                        reply.objects("series").stream()
                                .map(one -> List.of(
                                        one.text("id"), one.text("post_count"), one.text("slug"), one.text("title")))
                                .toList()));
    }

    private static boolean parts(AuthorCommand command, Reply reply) {
        Reply series = reply.object("data");
        return command.show(reply, () -> {
            command.terminal.say(series.text("title") + " → " + series.text("url"));
            command.terminal.table(
                    "It has no parts yet.",
                    List.of("PART", "STATUS", "SLUG", "TITLE"),
                    series.objects("posts").stream()
                            .map(post -> List.of(
                                    post.text("series_position"),
                                    post.text("status"),
                                    post.text("slug"),
                                    post.text("title")))
                            .toList());
        });
    }

    /** A subcommand about one series. */
    abstract static class OfOne extends AuthorCommand {
        @Parameters(index = "0", paramLabel = "SERIES", description = "Its id or slug.")
        String series;

        OfOne(Session session) {
            super(session);
        }

        String path() {
            return "/api/series/" + ApiClient.escape(series);
        }
    }

    @Command(name = "list", description = "List every series.")
    static final class All extends AuthorCommand {
        All(Session session) {
            super(session);
        }

        @Override
        protected boolean run(ApiClient api) {
            return list(this, api);
        }
    }

    @Command(name = "show", description = "List a series' parts in order.")
    static final class Show extends OfOne {
        Show(Session session) {
            super(session);
        }

        @Override
        protected boolean run(ApiClient api) {
            return parts(this, api.get(path()));
        }
    }

    @Command(name = "create", description = "Make a series.")
    static final class Create extends AuthorCommand {
        @Parameters(paramLabel = "TITLE", description = "Its title.")
        String title;

        @Mixin
        Described described;

        Create(Session session) {
            super(session);
        }

        @Override
        protected boolean run(ApiClient api) {
            return parts(this, api.send("POST", "/api/series", described.json(title)));
        }
    }

    @Command(name = "update", description = "Change a series' title, slug or description.")
    static final class Update extends OfOne {
        @Option(names = "--title", paramLabel = "TEXT", description = "Its title.")
        @Nullable
        String title;

        @Mixin
        Described described;

        Update(Session session) {
            super(session);
        }

        @Override
        protected boolean run(ApiClient api) {
            return parts(this, api.send("PATCH", path(), described.json(title)));
        }
    }

    @Command(name = "add", aliases = "move", description = "Put a post in a series, or move it within one.")
    static final class Add extends OfOne {
        @Parameters(index = "1", paramLabel = "POST", description = "Its id or slug.")
        String post;

        @Option(names = "--position", paramLabel = "N", description = "Its place, from 1. By default, the end.")
        @Nullable
        Integer position;

        Add(Session session) {
            super(session);
        }

        @Override
        protected boolean run(ApiClient api) {
            api.send(
                    "PATCH",
                    postPath(post),
                    Json.of("series_id", api.get(path()).object("data").text("id"))
                            .with("series_position", position));
            return parts(this, api.get(path()));
        }
    }

    @Command(name = "remove", description = "Take a post out of a series. The post stays.")
    static final class Remove extends OfOne {
        @Parameters(index = "1", paramLabel = "POST", description = "Its id or slug.")
        String post;

        Remove(Session session) {
            super(session);
        }

        @Override
        protected boolean run(ApiClient api) {
            if (!api.get(postPath(post))
                    .object("data")
                    .text("series_id")
                    .equals(api.get(path()).object("data").text("id"))) {
                throw new Failure.NotFound(post + " is not a part of " + series + ".");
            }
            api.send("PATCH", postPath(post), Json.of("series_id", ""));
            return parts(this, api.get(path()));
        }
    }

    @Command(name = "reorder", aliases = "order", description = "Put all of a series' parts in a new order.")
    static final class Reorder extends OfOne {
        @Parameters(index = "1..*", arity = "1..*", paramLabel = "POST", description = "Every part, in order.")
        List<String> posts;

        Reorder(Session session) {
            super(session);
        }

        @Override
        protected boolean run(ApiClient api) {
            return parts(this, api.send("PUT", path() + "/order", Json.of("posts", posts)));
        }
    }

    @Command(name = "delete", description = "Delete a series. Its posts stay.")
    static final class Drop extends OfOne {
        Drop(Session session) {
            super(session);
        }

        @Override
        protected boolean run(ApiClient api) {
            return show(
                    api.send("DELETE", path(), new Json()),
                    () -> terminal.say("Deleted the series " + series + ". Its posts stay."));
        }
    }

    /** The flags that making and changing a series share. */
    static final class Described {
        @Option(names = "--slug", paramLabel = "SLUG", description = "The last part of its address.")
        @Nullable
        String slug;

        @Option(names = "--description", paramLabel = "TEXT", description = "What it is about.")
        @Nullable
        String description;

        Json json(@Nullable String title) {
            return Json.of("title", title).with("slug", slug).with("description", description);
        }
    }
}
