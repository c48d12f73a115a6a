package org.devlog.cli.command.publish;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.CommandContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog publish}. */
@Command(
        name = "publish",
        description = "Create a post from each file, or update the one with its slug. Flags override the front matter.",
        footer = {
            "%nExamples:",
            "  devlog publish hello.md",
            "  devlog publish part-2.md --series \"Building a queue\" --position 2",
            "  devlog publish news.md --at \"2030-01-01 09:00\""
        })
public final class PublishCommand extends FileCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Markdown files.")
    List<Path> files;

    @Option(names = "--unpublished", description = "Store it as a draft.")
    boolean unpublished;

    public PublishCommand(CommandContext context) {
        super(context);
    }

    @Override
    protected void check() {
        require(
                files.size() == 1 || (slug == null && title == null && position == null),
                "--title, --slug and --position are for one file at a time.");
    }

    @Override
    protected boolean run(ApiClient api) throws IOException {
        return send(api, files, flags(unpublished ? false : null), null, false);
    }
}
