package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.devlog.bootstrap.monitoring.Logs;
import org.devlog.bootstrap.server.Server;
import org.devlog.bootstrap.server.ServerMode;
import org.devlog.bootstrap.server.Timing;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.cli.checkout.Folder;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.ApiFailure;
import org.devlog.cli.terminal.Terminal;
import org.devlog.cli.watch.FolderMirror;
import org.devlog.cli.watch.LiveReload;
import org.devlog.cli.watch.Watching;
import org.devlog.domain.Failure;
import org.devlog.format.text.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog watch}. It runs the real server on a throw-away database, so the folder shows exactly as it will. */
@Command(
        name = "watch",
        description =
                "Preview a folder as the site, with its drafts. The page reloads when you save a file. This needs no server, and stores nothing.",
        footer = {"%nExamples:", "  devlog watch ~/my-blog", "  devlog watch . --port 4001"})
public final class WatchCommand implements Callable<Integer> {
    private static final int STOP_SECONDS = 10;

    private final OperatorContext operator;

    @Parameters(paramLabel = "DIR", description = "A folder of posts, as for \"devlog sync\".")
    Path directory;

    @Option(names = "--port", paramLabel = "N", description = "The port on localhost. By default 4000.")
    int port = 4000;

    @Option(names = "--verbose", description = "Print every warning, as \"devlog sync --verbose\" does.")
    boolean verbose;

    public WatchCommand(OperatorContext operator) {
        this.operator = operator;
    }

    /** On Ctrl+C, a shutdown hook interrupts this thread, and waits until it has deleted the temporary blog. */
    @Override
    public Integer call() throws IOException {
        if (port < 1 || port > 65_535) {
            throw new Failure.Invalid("--port", "must be a number from 1 to 65535.");
        }
        Path root = Folder.at(directory).root();
        Thread watcher = Thread.currentThread();
        CompletableFuture<Void> cleanedUp = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!cleanedUp.isDone()) {
                watcher.interrupt();
                cleanedUp
                        .completeOnTimeout(null, STOP_SECONDS, TimeUnit.SECONDS)
                        .join();
            }
        }));
        try (ThrowAwayBlog blog = new ThrowAwayBlog(operator.environment())) {
            blog.isolate();
            watch(root, blog);
        } finally {
            cleanedUp.complete(null);
        }
        return 0;
    }

    private void watch(Path root, ThrowAwayBlog blog) throws IOException {
        blog.set(Setting.DEVLOG_URL, "http://localhost:" + port);
        Settings settings = blog.settings();
        Terminal terminal = operator.terminal();
        Logs.errorsOnly(System.err);
        try (LiveReload browser = new LiveReload(port, settings.port());
                Server ignored = new Server(settings, blog::storage, Timing.REAL, ServerMode.WATCH)) {
            FolderMirror mirror = new FolderMirror(
                    new ApiClient(new TlsFiles(settings).clientAccess(), terminal::warn), root, Clock.systemUTC());
            new Watching(mirror, browser, terminal, verbose)
                    .run(() -> terminal.say("Watching " + Phrases.count(mirror.posts(), "file") + " in " + directory
                            + " at " + settings.site().url() + "\nDrafts show too. Nothing is stored; Ctrl+C stops."));
        } catch (InterruptedException stopped) {
            terminal.note("Stopped.");
        } catch (ApiFailure e) {
            if (!Thread.interrupted()) {
                throw new Failure.Unavailable(String.valueOf(e.getMessage()), e);
            }
        }
    }
}
