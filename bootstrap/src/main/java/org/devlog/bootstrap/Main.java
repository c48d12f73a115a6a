package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Reader;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.devlog.bootstrap.commands.OperatorContext;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code devlog} command. Exit status: 0 done, 1 failed, 2 wrong usage. */
@Command(
        name = "devlog",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        usageHelpAutoWidth = false,
        usageHelpWidth = 100,
        sortOptions = false,
        abbreviateSynopsis = true)
public final class Main {
    /** Matches a width from 10 to 9999 columns, such as {@code 80}. */
    private static final Pattern TERMINAL_WIDTH = Pattern.compile("[1-9]\\d{1,3}");

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("io.netty.jfr.enabled", "false");
        // The launcher sets this, because the JVM cannot tell whether both output streams are terminals.
        boolean interactive = Boolean.getBoolean("devlog.terminal");
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        int status = run(
                System.getenv(),
                Clock.systemUTC(),
                new InputStreamReader(System.in, UTF_8),
                out,
                err,
                interactive,
                arguments);
        // Java 17's HTTP client cannot be closed, and the JVM would wait 300 ms for its thread before it exits.
        Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("HttpClient"))
                .forEach(Thread::interrupt);
        System.exit(status);
    }

    static int run(
            Map<String, String> environment,
            Clock clock,
            Reader in,
            PrintWriter out,
            PrintWriter err,
            boolean interactive,
            String... arguments) {
        boolean coloured =
                interactive && environment.getOrDefault("NO_COLOR", "").isEmpty();
        Terminal terminal = new Terminal(in, out, err, interactive, coloured);
        terminal.setInputRedirected(Boolean.getBoolean("devlog.redirected-input"));
        String columns = environment.getOrDefault("COLUMNS", "");
        if (interactive && TERMINAL_WIDTH.matcher(columns).matches()) {
            terminal.setColumns(Integer.parseInt(columns));
        }
        CommandContext author =
                new CommandContext(terminal, () -> new TlsFiles(new Settings(environment)).clientAccess(), clock);
        OperatorContext operator = new OperatorContext(terminal, environment);
        CommandErrors errors = new CommandErrors(terminal);

        CommandLine devlog = new CommandLine(new Main(), new CommandFactory(List.of(author, operator)));
        CommandTable.addTo(devlog, arguments);
        devlog.getCommandSpec()
                .usageMessage()
                .description("A blog engine for engineers.")
                .footer("%nTo begin:", "  devlog watch my-blog", "  devlog serve", "  devlog publish my-post.md");
        devlog.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        coloured ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((error, typed) -> errors.reportWrongUsage(error))
                .setExecutionExceptionHandler((failure, command, parsed) -> errors.reportFailure(failure));
        try {
            return devlog.execute(arguments);
        } catch (NoClassDefFoundError e) {
            return errors.reportMissingClass(e);
        }
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Devlog " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
