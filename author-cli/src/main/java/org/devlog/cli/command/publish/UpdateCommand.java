package org.devlog.cli.command.publish;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.apimodel.requests.PostPatch;
import org.devlog.cli.client.ApiAnswer;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.terminal.Messages;
import org.devlog.cli.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog update}. */
@Command(
        name = "update",
        description = "Change only what is given. An empty value clears a field.",
        footer = {
            "%nExamples:",
            "  devlog update hello --tags java,sqlite",
            "  devlog update 12 hello.md --content-only",
            "  devlog update hello --unpublish"
        })
public final class UpdateCommand extends FileCommand {
    @Parameters(index = "0", paramLabel = "ID|SLUG", description = "The post.")
    String post;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "Its new text, and whatever front matter is to change.")
    @Nullable
    Path file;

    @Option(
            names = "--content-only",
            description = "Take the file's text and images, and not its title or front matter.")
    boolean contentOnly;

    @Option(names = "--publish", description = "Show it to readers.")
    boolean publish;

    @Option(names = "--unpublish", description = "Make it a draft.")
    boolean unpublish;

    @Option(names = "--remove-image", paramLabel = "ID|NAME", description = "Take an image from the post.")
    @Nullable
    String unwantedImage;

    public UpdateCommand(CommandContext context) {
        super(context);
    }

    @Override
    protected void check() {
        require(!(publish && unpublish), "--publish and --unpublish cannot both be given.");
        require(file != null || !contentOnly, "--content-only needs a FILE.");
        boolean changes = file != null || !Json.tree(changes()).isEmpty();
        require(changes || unwantedImage != null, "Give a FILE or a flag that says what to change.");
        require(
                unwantedImage == null || !(changes || dryRun),
                "--remove-image cannot be combined with a FILE, another change or --dry-run.");
    }

    @Override
    protected boolean run(ApiClient api) throws IOException {
        if (file != null) {
            return send(api, List.of(file), changes(), post, contentOnly);
        }
        ApiAnswer reply = dryRun ? api.get(postPath(post)) : change(api);
        String where = Messages.whereIs(reply.data(PostJson.class));
        return show(
                reply,
                () -> terminal.say(
                        Terminal.Colour.GREEN,
                        dryRun ? "would be updated " : "updated ",
                        dryRun ? where + " with " + Json.text(changes()) : where));
    }

    private ApiAnswer change(ApiClient api) {
        return unwantedImage == null
                ? api.send("PATCH", postPath(post), changes())
                : api.delete(postPath(post) + "/images/" + ApiClient.escape(unwantedImage));
    }

    private PostPatch changes() {
        return flags((publish || unpublish) ? publish : null);
    }
}
