package org.devlog.cli.command.manage;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.regex.Pattern;
import org.devlog.apimodel.answers.PreviewJson;
import org.devlog.apimodel.requests.PreviewRequest;
import org.devlog.cli.client.ApiAnswer;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.command.AuthorCommand;
import org.devlog.cli.command.CommandContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog preview}. */
@Command(
        name = "preview",
        description = "Print a link that shows a draft to whoever has it, until it expires.",
        footer = {"%nExample:", "  devlog preview my-draft --expires 2h"})
public final class PreviewCommand extends AuthorCommand {
    /** Matches a length of time, such as {@code 12h}. */
    private static final Pattern DURATION = Pattern.compile("[1-9]\\d{0,8}[smhd]");

    private static final Map<Character, Long> SECONDS = Map.of('s', 1L, 'm', 60L, 'h', 3_600L, 'd', 86_400L);

    @Parameters(paramLabel = "ID|SLUG", description = "The post.")
    String post;

    @Option(
            names = "--expires",
            paramLabel = "TIME",
            description = "How long it works: 30m, 12h or 7d (the default), up to 90d.")
    String expires = "7d";

    public PreviewCommand(CommandContext context) {
        super(context);
    }

    @Override
    protected void check() {
        require(DURATION.matcher(expires).matches(), "--expires takes a number and s, m, h or d, such as 12h.");
    }

    @Override
    protected boolean run(ApiClient api) {
        int unit = expires.length() - 1;
        ApiAnswer reply = api.send(
                "POST",
                postPath(post) + "/preview",
                new PreviewRequest(Long.parseLong(expires.substring(0, unit))
                        * requireNonNull(SECONDS.get(expires.charAt(unit)))));
        return show(reply, () -> {
            PreviewJson link = reply.data(PreviewJson.class);
            terminal.say(link.url());
            terminal.note("It works until " + link.expiresAt() + ".");
        });
    }
}
