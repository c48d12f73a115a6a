package org.devlog.cli.command.manage;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.apimodel.answers.SeriesJson;
import org.devlog.apimodel.requests.PostPatch;
import org.devlog.apimodel.requests.SeriesRequest;
import org.devlog.cli.client.ApiAnswer;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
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
            SeriesCommand.ListAll.class,
            SeriesCommand.Show.class,
            SeriesCommand.Create.class,
            SeriesCommand.Update.class,
            SeriesCommand.Add.class,
            SeriesCommand.Remove.class,
            SeriesCommand.Reorder.class,
            SeriesCommand.Delete.class
        })
public final class SeriesCommand extends AuthorCommand {
    public SeriesCommand(CommandContext context) {
        super(context);
    }

    @Override
    protected boolean run(ApiClient api) {
        return list(this, api);
    }

    private static boolean list(AuthorCommand command, ApiClient api) {
        ApiAnswer reply = api.get("/api/series");
        return command.show(
                reply,
                () -> command.terminal.table(
                        "There are no series.",
                        List.of("ID", "PARTS", "SLUG", "TITLE"),
                        reply.as(SeriesJson.All.class).series().stream()
                                .map(series -> List.of(
                                        String.valueOf(series.id()),
                                        String.valueOf(series.postCount()),
                                        series.slug(),
                                        series.title()))
                                .toList()));
    }

    private static boolean showParts(AuthorCommand command, ApiAnswer reply) {
        SeriesJson series = reply.data(SeriesJson.class);
        return command.show(reply, () -> {
            command.terminal.say(series.title() + " → " + series.url());
            command.terminal.table(
                    "It has no parts yet.",
                    List.of("PART", "STATUS", "SLUG", "TITLE"),
                    requireNonNull(series.posts()).stream()
                            .map(post -> List.of(
                                    String.valueOf(post.seriesPosition()),
                                    String.valueOf(post.status()),
                                    post.slug(),
                                    post.title()))
                            .toList());
        });
    }

    /** A subcommand about one series. */
    abstract static class OneSeriesCommand extends AuthorCommand {
        @Parameters(index = "0", paramLabel = "SERIES", description = "Its id or slug.")
        String series;

        OneSeriesCommand(CommandContext context) {
            super(context);
        }

        long id(ApiClient api) {
            return api.get(path()).data(SeriesJson.class).id();
        }

        String path() {
            return "/api/series/" + ApiClient.escape(series);
        }
    }

    @Command(name = "list", description = "List every series.")
    static final class ListAll extends AuthorCommand {
        ListAll(CommandContext context) {
            super(context);
        }

        @Override
        protected boolean run(ApiClient api) {
            return list(this, api);
        }
    }

    @Command(name = "show", description = "List a series' parts in order.")
    static final class Show extends OneSeriesCommand {
        Show(CommandContext context) {
            super(context);
        }

        @Override
        protected boolean run(ApiClient api) {
            return showParts(this, api.get(path()));
        }
    }

    @Command(name = "create", description = "Make a series.")
    static final class Create extends AuthorCommand {
        @Parameters(paramLabel = "TITLE", description = "Its title.")
        String title;

        @Mixin
        DetailFlags details;

        Create(CommandContext context) {
            super(context);
        }

        @Override
        protected boolean run(ApiClient api) {
            return showParts(this, api.send("POST", "/api/series", details.request(title)));
        }
    }

    @Command(name = "update", description = "Change a series' title, slug or description.")
    static final class Update extends OneSeriesCommand {
        @Option(names = "--title", paramLabel = "TEXT", description = "Its title.")
        @Nullable
        String title;

        @Mixin
        DetailFlags details;

        Update(CommandContext context) {
            super(context);
        }

        @Override
        protected boolean run(ApiClient api) {
            return showParts(this, api.send("PATCH", path(), details.request(title)));
        }
    }

    @Command(name = "add", aliases = "move", description = "Put a post in a series, or move it within one.")
    static final class Add extends OneSeriesCommand {
        @Parameters(index = "1", paramLabel = "POST", description = "Its id or slug.")
        String post;

        @Option(names = "--position", paramLabel = "N", description = "Its place, from 1. By default, the end.")
        @Nullable
        Integer position;

        Add(CommandContext context) {
            super(context);
        }

        @Override
        protected boolean run(ApiClient api) {
            api.send("PATCH", postPath(post), PostPatch.toSeries(String.valueOf(id(api)), position));
            return showParts(this, api.get(path()));
        }
    }

    @Command(name = "remove", description = "Take a post out of a series. The post stays.")
    static final class Remove extends OneSeriesCommand {
        @Parameters(index = "1", paramLabel = "POST", description = "Its id or slug.")
        String post;

        Remove(CommandContext context) {
            super(context);
        }

        @Override
        protected boolean run(ApiClient api) {
            if (!Objects.equals(api.get(postPath(post)).data(PostJson.class).seriesId(), id(api))) {
                throw new Failure.NotFound(post + " is not a part of " + series + ".");
            }
            api.send("PATCH", postPath(post), PostPatch.toSeries("", null));
            return showParts(this, api.get(path()));
        }
    }

    @Command(name = "reorder", aliases = "order", description = "Put all of a series' parts in a new order.")
    static final class Reorder extends OneSeriesCommand {
        @Parameters(index = "1..*", arity = "1..*", paramLabel = "POST", description = "Every part, in order.")
        List<String> posts;

        Reorder(CommandContext context) {
            super(context);
        }

        @Override
        protected boolean run(ApiClient api) {
            return showParts(this, api.send("PUT", path() + "/order", new SeriesRequest.Order(posts)));
        }
    }

    @Command(name = "delete", description = "Delete a series. Its posts stay.")
    static final class Delete extends OneSeriesCommand {
        Delete(CommandContext context) {
            super(context);
        }

        @Override
        protected boolean run(ApiClient api) {
            return show(api.delete(path()), () -> terminal.say("Deleted the series " + series + ". Its posts stay."));
        }
    }

    /** The flags that making and changing a series share. */
    static final class DetailFlags {
        @Option(names = "--slug", paramLabel = "SLUG", description = "The last part of its address.")
        @Nullable
        String slug;

        @Option(names = "--description", paramLabel = "TEXT", description = "What it is about.")
        @Nullable
        String description;

        SeriesRequest request(@Nullable String title) {
            return new SeriesRequest(title, slug, description);
        }
    }
}
