package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.devlog.bootstrap.monitoring.Logs;
import org.devlog.bootstrap.server.Server;
import org.devlog.bootstrap.server.Timing;
import org.devlog.bootstrap.settings.MistypedSettings;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.cli.terminal.Terminal;
import org.devlog.format.text.Phrases;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code devlog serve}. */
@Command(
        name = "serve",
        description =
                "Run the public site and the author's API. The first run makes the database and the certificates.",
        footer = {
            "%nSettings come from the environment; \"devlog doctor\" lists them.",
            "%nExamples:",
            "  devlog serve --demo",
            "  PORT=8080 DEVLOG_TITLE=\"My notes\" devlog serve"
        })
public final class ServeCommand implements Callable<Integer> {
    private final OperatorContext operator;

    @Option(names = "--demo", description = "Serve a small example blog from a throw-away database.")
    boolean demo;

    public ServeCommand(OperatorContext operator) {
        this.operator = operator;
    }

    @Override
    public Integer call() throws IOException, GeneralSecurityException, InterruptedException {
        Optional<ThrowAwayBlog> demoBlog =
                demo ? Optional.of(new ThrowAwayBlog(operator.environment())) : Optional.empty();
        Settings settings = demoBlog.map(ThrowAwayBlog::settings).orElseGet(operator::settings);
        Logs.start(settings, System.err);
        MistypedSettings.warnings(operator.environment(), ChosenStorage.settingNames(settings))
                .forEach(log()::warn);
        Server server = new Server(
                settings, () -> demoBlog.map(ThrowAwayBlog::storage).orElseGet(operator::storage), Timing.REAL);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.close();
            demoBlog.ifPresent(ThrowAwayBlog::close);
        }));
        if (demoBlog.isPresent()) {
            DemoPosts.publishTo(demoBlog.get());
        }
        if (server.storage().localFile().isEmpty() && !settings.isSet(Setting.SECRET_KEY_BASE)) {
            log().warn(
                            "SECRET_KEY_BASE is not set, so other instances will not accept this one's preview links and sign-ins.");
        }
        announceStart(settings, server);
        Thread.currentThread().join();
        return 0;
    }

    private void announceStart(Settings settings, Server server) {
        String publish = System.getProperty("devlog.command", "devlog") + " publish my-post.md";
        if (settings.text(Setting.DEVLOG_LOG_FORMAT).equals("json")) {
            log().info(
                            "Devlog is running at {}, with the author's API at {}.",
                            settings.site().url(),
                            settings.text(Setting.DEVLOG_API));
            return;
        }
        Terminal terminal = operator.terminal();
        String database = demo ? "a throw-away database" : server.storage().name();
        String hint = settings.servesHttps() ? "" : "\nTo publish, in another terminal:\n  " + publish;
        terminal.say("Devlog is running with " + Phrases.count(server.postCount(), "post") + " from " + database + "."
                + "\n  Readers  " + settings.site().url() + "\n  Author   " + settings.text(Setting.DEVLOG_API)
                + " (client certificate required)" + hint);
    }

    /** The logger is not a static field, so that listing the commands does not start the logging library. */
    private static Logger log() {
        return LoggerFactory.getLogger(ServeCommand.class);
    }
}
