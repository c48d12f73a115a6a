package org.devlog.cli.command;

import java.io.IOException;
import java.time.Clock;
import java.util.concurrent.Callable;
import org.devlog.cli.client.ApiAnswer;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.ApiFailure;
import org.devlog.cli.terminal.Terminal;
import org.devlog.siteimport.gate.CannotDecide;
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
        } catch (CannotDecide doubt) {
            terminal.fail(String.valueOf(doubt.getMessage()));
            return 1;
        }
    }

    protected Clock clock() {
        return context.clock();
    }

    /** Refuses wrong usage with this message, unless the condition is true. */
    protected void require(boolean condition, String message) {
        if (!condition) {
            throw new CommandLine.ParameterException(spec.commandLine(), message);
        }
    }

    /** Prints the answer as JSON if --json is given, and otherwise runs {@code forPeople}. */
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
