package org.devlog.bench.compare;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** File operations for scratch copies. None follows a symbolic link, so nothing outside a copy is read or changed. */
final class Folders {
    private Folders() {}

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file ->
                            Files.isRegularFile(file, NOFOLLOW_LINKS) && !file.startsWith(folder.resolve(".git")))
                    .sorted()
                    .toList();
        }
    }

    /** Returns an empty list if there is no such folder. */
    static List<Path> childrenOf(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }

    static void copy(Path from, Path to) throws IOException {
        for (Path file : filesIn(from)) {
            Path target = to.resolve(from.relativize(file));
            Files.createDirectories(target.getParent());
            Files.copy(file, target);
        }
    }

    static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    static void delete(Path path) throws IOException {
        if (!Files.exists(path, NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> all = Files.walk(path)) {
            for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(each);
            }
        }
    }

    /** Removes the body of a file that has front matter. Returns false if that changes nothing. */
    static boolean keepOnlyFrontMatter(Path file) throws IOException {
        String text = Files.readString(file, ISO_8859_1);
        String start = text.stripLeading();
        if (!start.startsWith("---") && !start.startsWith("+++")) {
            return false;
        }
        String fence = start.substring(0, 3);
        int end = start.indexOf("\n" + fence, fence.length());
        String header = start.substring(0, end + 1) + fence + "\n";
        if (end < 0 || header.equals(text)) {
            return false;
        }
        Files.writeString(file, header, ISO_8859_1);
        return true;
    }
}
