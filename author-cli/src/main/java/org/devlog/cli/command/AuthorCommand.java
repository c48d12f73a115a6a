package org.devlog.cli.command;

import java.io.IOException;
import java.time.Clock;
import java.util.concurrent.Callable;
import org.devlog.cli.client.ApiAnswer;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.ApiFailure;
import org.devlog.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that talks to the API. */
public abstract class AuthorCommand implements Callable<Integer> {
    public final Terminal terminal;
    private final CommandContext context;

    @Spec
    protected CommandLine.Model.CommandSpec spec;

    @Option(names = "--json", description = "Print the API's answer as JSON.")
    protected boolean json;

    protected AuthorCommand(CommandContext context) {
        this.context = context;
        this.terminal = context.terminal();
    }

    /** Returns whether all went well. */
    protected abstract boolean run(ApiClient api) throws IOException;

    /** Refuses wrong usage, before any certificate is read. */
    protected void check() {}

    @Override
    public final Integer call() throws IOException {
        check();
        try {
            return run(new ApiClient(context.access().get(), terminal::warn)) ? 0 : 1;
        } catch (ApiFailure refusal) {
            if (json && !refusal.problem().isEmpty()) {
                terminal.say(refusal.problem());
            }
            terminal.fail(String.valueOf(refusal.getMessage()));
            return 1;
        }
    }

    protected Clock clock() {
        return context.clock();
    }

    protected void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new CommandLine.ParameterException(spec.commandLine(), otherwise);
        }
    }

    /** Prints the answer for programs or for people. */
    public boolean show(ApiAnswer reply, Runnable forPeople) {
        reply.warnings().forEach(terminal::warn);
        if (json) {
            terminal.say(reply.json());
        } else {
            forPeople.run();
        }
        return true;
    }

    protected static String postPath(String idOrSlug) {
        return "/api/posts/" + ApiClient.escape(idOrSlug);
    }

    protected static String postPath(long id) {
        return "/api/posts/" + id;
    }
}
