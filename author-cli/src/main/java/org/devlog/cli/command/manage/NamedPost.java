package org.devlog.cli.command.manage;

import java.io.IOException;
import java.util.Optional;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.domain.address.Ids;

/** Finds the post that a command is about to remove, where a wrong guess would cost the most. */
final class NamedPost {
    private NamedPost() {}

    /**
     * Returns what to call the post in the API. A number is an id before it is a slug; where it is one post's id and
     * another's slug, a person at a terminal is asked which they mean.
     */
    static String resolve(ApiClient api, Terminal terminal, String typed) throws IOException {
        if (!terminal.isInteractive() || Ids.parse(typed).isEmpty()) {
            return typed;
        }
        Optional<PostJson> byId =
                find(api, typed).filter(post -> String.valueOf(post.id()).equals(typed));
        Optional<PostJson> bySlug = find(api, typed + "?by=slug");
        if (byId.isEmpty()
                || bySlug.isEmpty()
                || byId.get().id() == bySlug.get().id()) {
            return typed;
        }
        terminal.note(
                typed + " names two posts:\n  id    " + describe(byId.get()) + "\n  slug  " + describe(bySlug.get()));
        return switch (terminal.ask("Which one? Type id or slug: ")) {
            case "id" -> typed;
            case "slug" -> String.valueOf(bySlug.get().id());
            default -> throw new Failure.Invalid("The answer", "was neither id nor slug, so nothing was changed.");
        };
    }

    private static Optional<PostJson> find(ApiClient api, String name) {
        return api.find("/api/posts/" + name).map(answer -> answer.data(PostJson.class));
    }

    private static String describe(PostJson post) {
        return "\"" + post.title() + "\" at " + post.url();
    }
}
