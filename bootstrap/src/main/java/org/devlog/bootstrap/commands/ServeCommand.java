package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.devlog.bootstrap.monitoring.Logs;
import org.devlog.bootstrap.server.Server;
import org.devlog.bootstrap.server.Timing;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.format.text.Phrases;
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
        Optional<ThrowAwayBlog> example =
                demo ? Optional.of(new ThrowAwayBlog(operator.environment())) : Optional.empty();
        Settings settings = example.map(ThrowAwayBlog::settings).orElseGet(operator::settings);
        Logs.start(settings, System.err);
        Setting.mistyped(operator.environment(), ChosenStorage.settingNames(settings))
                .forEach(LoggerFactory.getLogger(ServeCommand.class)::warn);
        Server server = new Server(
                settings, () -> example.map(ThrowAwayBlog::storage).orElseGet(operator::storage), Timing.REAL);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            server.close();
            example.ifPresent(ThrowAwayBlog::close);
        }));
        if (example.isPresent()) {
            DemoPosts.publishTo(example.get());
        }
        if (server.storage().localFile().isEmpty() && !settings.isSet(Setting.SECRET_KEY_BASE)) {
            LoggerFactory.getLogger(ServeCommand.class)
                    .warn(
                            "SECRET_KEY_BASE is not set, so other instances will not accept this one's preview links and sign-ins.");
        }
        greet(settings, server);
        Thread.currentThread().join();
        return 0;
    }

    private void greet(Settings settings, Server server) {
        String publish = System.getProperty("devlog.command", "devlog") + " publish my-post.md";
        if (settings.text(Setting.DEVLOG_LOG_FORMAT).equals("json")) {
            LoggerFactory.getLogger(ServeCommand.class)
                    .info(
                            "Devlog is running at {}, with the author's API at {}.",
                            settings.site().url(),
                            settings.text(Setting.DEVLOG_API));
            return;
        }
        operator.terminal()
                .say("Devlog is running with " + Phrases.count(server.posts(), "post") + " from "
                        + (demo ? "a throw-away database" : server.storage().name()) + "."
                        + "\n  Readers  " + settings.site().url() + "\n  Author   " + settings.text(Setting.DEVLOG_API)
                        + " (client certificate required)"
                        + (settings.endsTls() ? "" : "\nTo publish, in another terminal:\n  " + publish));
    }
}
