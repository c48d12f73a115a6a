package org.devlog.cli.watch;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.format.postfile.PostPaths;
import org.jspecify.annotations.Nullable;

/**
 * Waits for a folder's files to change. The system's events only wake it up, and it then compares two listings of the
 * folder. That works however an editor saves, and also where events are lost.
 */
final class FolderChanges implements AutoCloseable {
    /** An editor may empty a file, or move it away, just before it writes it. */
    private static final long SETTLE_MILLIS = 12;

    /** A program that writes without a pause must not keep the preview waiting. */
    private static final int MOST_EVENTS_TO_SETTLE = 50;

    private final WatchService events = FileSystems.getDefault().newWatchService();

    /** On macOS, Java has no real events and looks only every few seconds, so this class looks more often itself. */
    private final long pollMillis = events.getClass().getSimpleName().startsWith("Polling") ? 100 : 2_000;

    private Map<Path, State> known = Map.of();

    private record State(
            FileTime modified, long size, @Nullable Object inode) {}

    FolderChanges() throws IOException {}

    /** Returns the files that were made, changed or removed since the last call, without waiting. */
    Set<Path> changedFiles(Path root) throws IOException {
        Map<Path, State> before = known;
        known = listing(root);
        return Stream.concat(before.keySet().stream(), known.keySet().stream())
                .filter(file -> !Objects.equals(before.get(file), known.get(file)))
                .collect(Collectors.toSet());
    }

    Set<Path> awaitChanges(Path root) throws IOException, InterruptedException {
        Set<Path> changed = Set.of();
        while (changed.isEmpty()) {
            WatchKey key = events.poll(Math.max(pollMillis, known.size() / 10), TimeUnit.MILLISECONDS);
            for (int keys = 0; key != null; keys++) {
                key.pollEvents();
                key.reset();
                key = keys < MOST_EVENTS_TO_SETTLE ? events.poll(SETTLE_MILLIS, TimeUnit.MILLISECONDS) : null;
            }
            changed = changedFiles(root);
        }
        return changed;
    }

    @Override
    public void close() throws IOException {
        events.close();
    }

    private Map<Path, State> listing(Path root) throws IOException {
        Map<Path, State> files = new HashMap<>();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                String name = String.valueOf(folder.getFileName());
                boolean read = folder.equals(root) || name.equals(".site") || PostPaths.isSearched(name, false);
                return read && register(folder) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                files.put(file, new State(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey()));
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException gone) {
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }

    /** Returns whether the folder exists. If the system's limit on watches is reached, the folder is still listed. */
    private boolean register(Path folder) {
        try {
            folder.register(
                    events,
                    StandardWatchEventKinds.ENTRY_CREATE,
                    StandardWatchEventKinds.ENTRY_MODIFY,
                    StandardWatchEventKinds.ENTRY_DELETE);
            return true;
        } catch (IOException e) {
            return Files.isDirectory(folder);
        }
    }
}
