package org.devlog.bootstrap;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.devlog.bootstrap.commands.BackupCommand;
import org.devlog.bootstrap.commands.CertsCommand;
import org.devlog.bootstrap.commands.ConsoleCommand;
import org.devlog.bootstrap.commands.DoctorCommand;
import org.devlog.bootstrap.commands.InviteCommand;
import org.devlog.bootstrap.commands.LoginCommand;
import org.devlog.bootstrap.commands.RehearseCommand;
import org.devlog.bootstrap.commands.RestoreCommand;
import org.devlog.bootstrap.commands.ServeCommand;
import org.devlog.bootstrap.commands.SetupCommand;
import org.devlog.bootstrap.commands.WatchCommand;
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
import picocli.CommandLine;

/** Knows every command by its name, in the order in which the help lists them. */
final class CommandTable {
    private static final Map<String, Class<?>> COMMANDS = commands();

    /** These commands describe the other commands, so they need all of them. */
    private static final Set<String> NEED_ALL = Set.of("help", "completion");

    private CommandTable() {}

    /**
     * Adds only the command that will run, if that is known. Reading the annotations of all commands would add a tenth
     * of a second to each run.
     */
    static void addTo(CommandLine devlog, String... arguments) {
        String name = arguments.length > 0 ? arguments[0] : "";
        Class<?> command = COMMANDS.get(name);
        if (command != null && !NEED_ALL.contains(name)) {
            devlog.addSubcommand(name, command);
        } else {
            COMMANDS.forEach(devlog::addSubcommand);
        }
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
}
