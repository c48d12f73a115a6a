package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Reader;
import java.lang.reflect.Constructor;
import java.nio.file.FileSystemException;
import java.time.Clock;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.devlog.bootstrap.commands.BackupCommand;
import org.devlog.bootstrap.commands.CertsCommand;
import org.devlog.bootstrap.commands.ConsoleCommand;
import org.devlog.bootstrap.commands.DoctorCommand;
import org.devlog.bootstrap.commands.InviteCommand;
import org.devlog.bootstrap.commands.LoginCommand;
import org.devlog.bootstrap.commands.OperatorContext;
import org.devlog.bootstrap.commands.RehearseCommand;
import org.devlog.bootstrap.commands.RestoreCommand;
import org.devlog.bootstrap.commands.ServeCommand;
import org.devlog.bootstrap.commands.SetupCommand;
import org.devlog.bootstrap.commands.WatchCommand;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.cli.command.CommandContext;
import org.devlog.cli.command.manage.DeleteCommand;
import org.devlog.cli.command.manage.HistoryCommand;
import org.devlog.cli.command.manage.LinksCommand;
import org.devlog.cli.command.manage.ListCommand;
import org.devlog.cli.command.manage.PreviewCommand;
import org.devlog.cli.command.manage.PurgeCommand;
import org.devlog.cli.command.manage.RevertCommand;
import org.devlog.cli.command.manage.SeriesCommand;
import org.devlog.cli.command.manage.StatsCommand;
import org.devlog.cli.command.publish.PublishCommand;
import org.devlog.cli.command.publish.PullCommand;
import org.devlog.cli.command.publish.SyncCommand;
import org.devlog.cli.command.publish.UpdateCommand;
import org.devlog.cli.command.transfer.ExportCommand;
import org.devlog.cli.command.transfer.ImportCommand;
import org.devlog.cli.terminal.Messages;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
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
    private static final Map<String, Class<?>> COMMANDS = commands();

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("io.netty.jfr.enabled", "false");
        // The launcher knows better than the JVM can whether each stream is a terminal.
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
        if (interactive && environment.getOrDefault("COLUMNS", "").matches("[1-9]\\d{1,3}")) {
            terminal.setColumns(Integer.parseInt(environment.getOrDefault("COLUMNS", "")));
        }
        CommandContext context =
                new CommandContext(terminal, () -> new TlsFiles(new Settings(environment)).client(), clock);
        CommandLine devlog =
                new CommandLine(new Main(), new Commands(List.of(context, new OperatorContext(terminal, environment))));
        // Reading every command's annotations would add a tenth of a second to each run.
        boolean one =
                arguments.length > 0 && COMMANDS.containsKey(arguments[0]) && !arguments[0].matches("help|completion");
        COMMANDS.forEach((name, command) -> {
            if (!one || name.equals(arguments[0])) {
                devlog.addSubcommand(name, command);
            }
        });
        devlog.getCommandSpec()
                .usageMessage()
                .description("A blog engine for engineers.")
                .footer("%nTo begin:", "  devlog watch my-blog", "  devlog serve", "  devlog publish my-post.md");
        devlog.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        coloured ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .setParameterExceptionHandler((wrong, given) -> explainUsage(wrong, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, terminal));
        return execute(devlog, terminal, arguments);
    }

    private static int execute(CommandLine devlog, Terminal terminal, String... arguments) {
        try {
            return devlog.execute(arguments);
        } catch (NoClassDefFoundError missing) {
            terminal.fail("A class is missing: " + missing.getMessage()
                    + ". If a storage adapter needs it, put its jar in DEVLOG_ADAPTERS too.");
            return 1;
        }
    }

    private static int explainUsage(CommandLine.ParameterException wrong, Terminal terminal) {
        CommandLine command = wrong.getCommandLine();
        if (String.valueOf(wrong.getMessage()).startsWith("Missing required subcommand")) {
            command.usage(command.getErr(), command.getColorScheme());
            return 2;
        }
        terminal.fail(String.valueOf(wrong.getMessage()));
        if (wrong instanceof CommandLine.UnmatchedArgumentException unknown) {
            Suggestion.of(unknown).ifPresent(meant -> terminal.note("Did you mean " + meant + "?"));
        }
        terminal.note("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return 2;
    }

    private static int explain(Exception failure, Terminal terminal) throws Exception {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Failure expected) {
                terminal.fail(expected.reason());
                return 1;
            } else if (cause instanceof IOException io) {
                terminal.fail(
                        (io instanceof FileSystemException about ? about.getFile() + ": " : "") + Messages.cause(io));
                return 1;
            }
        }
        throw failure;
    }

    private static Map<String, Class<?>> commands() {
        Map<String, Class<?>> all = new LinkedHashMap<>();
        all.put("serve", ServeCommand.class);
        all.put("publish", PublishCommand.class);
        all.put("update", UpdateCommand.class);
        all.put("sync", SyncCommand.class);
        all.put("watch", WatchCommand.class);
        all.put("pull", PullCommand.class);
        all.put("list", ListCommand.class);
        all.put("delete", DeleteCommand.class);
        all.put("purge", PurgeCommand.class);
        all.put("history", HistoryCommand.class);
        all.put("revert", RevertCommand.class);
        all.put("preview", PreviewCommand.class);
        all.put("series", SeriesCommand.class);
        all.put("links", LinksCommand.class);
        all.put("stats", StatsCommand.class);
        all.put("export", ExportCommand.class);
        all.put("import", ImportCommand.class);
        all.put("backup", BackupCommand.class);
        all.put("restore", RestoreCommand.class);
        all.put("setup", SetupCommand.class);
        all.put("invite", InviteCommand.class);
        all.put("login", LoginCommand.class);
        all.put("certs", CertsCommand.class);
        all.put("console", ConsoleCommand.class);
        all.put("doctor", DoctorCommand.class);
        all.put("completion", CompletionCommand.class);
        all.put("help", CommandLine.HelpCommand.class);
        all.put("rehearse", RehearseCommand.class);
        return all;
    }

    /** Gives a command whichever of these its constructor asks for. */
    private record Commands(List<Object> offered) implements CommandLine.IFactory {
        @Override
        public <T> T create(Class<T> type) throws Exception {
            for (Constructor<?> constructor : type.getDeclaredConstructors()) {
                for (Object argument : offered) {
                    if (Arrays.equals(constructor.getParameterTypes(), new Class<?>[] {argument.getClass()})) {
                        constructor.setAccessible(true);
                        return type.cast(constructor.newInstance(argument));
                    }
                }
            }
            return CommandLine.defaultFactory().create(type);
        }
    }

    /** From the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Devlog " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
