package org.devlog.cli.checkout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/**
 * A folder that is being published. Nothing outside it is read, wherever a link or a "../" leads.
 *
 * @param root the folder's real path
 * @param location its name for the server, ending with a slash
 * @param top the top of its repository, when the location comes from that repository's remote
 */
public record Folder(Path root, String location, @Nullable Path top) {
    private static final Pattern ORIGIN = Pattern.compile(
            "\\[remote \"origin\"][^\\[]*?\\burl\\s*=\\s*(?:[\\w+]+://)?(?:[^@/\\s]+@)?(\\S+?)(?:\\.git)?/?\\s");

    /** In a Git checkout the location comes from the remote, so that a laptop and a CI job mean the same files. */
    public static Folder at(Path path) throws IOException {
        Path root = path.toRealPath();
        if (!Files.isDirectory(root)) {
            throw new Failure.Unreadable(path + " is not a folder. For one file, use: devlog publish");
        }
        for (Path top = root; top != null; top = top.getParent()) {
            Path config = top.resolve(".git/config");
            Matcher remote =
                    ORIGIN.matcher(Files.isReadable(config) ? Files.readString(config, ISO_8859_1) + "\n" : "");
            if (remote.find()) {
                return new Folder(
                        root, withSlash(nameOfRemote(remote.group(1)) + "/" + slashes(top.relativize(root))), top);
            }
        }
        return new Folder(root, withSlash(slashes(root)), null);
    }

    public String pathOf(Path inside) {
        return slashes(root.relativize(inside));
    }

    public boolean hasRemote() {
        return top != null;
    }

    public boolean is(Path other) {
        try {
            return Files.isSameFile(root, other);
        } catch (IOException gone) {
            return false;
        }
    }

    /** Finds where another location would be on this machine: at its own path, or in this same repository. */
    public Optional<Path> onThisMachine(String other) {
        if (sharesRepositoryWith(other)) {
            return Optional.of(
                    requireNonNull(top).resolve(other.substring(repository().length())));
        }
        return other.startsWith("/") && !isInBareRepository(Path.of(other))
                ? Optional.of(Path.of(other))
                : Optional.empty();
    }

    public boolean sharesRepositoryWith(String other) {
        return top != null && other.startsWith(repository());
    }

    private String repository() {
        String inside = top == null || top.equals(root) ? "" : slashes(top.relativize(root)) + "/";
        return location.substring(0, location.length() - inside.length());
    }

    /** A remote on this machine gives locations that look like paths, though no file lies there. */
    private static boolean isInBareRepository(Path location) {
        return Files.notExists(location)
                && Stream.iterate(location, Objects::nonNull, Path::getParent)
                        .flatMap(path -> Stream.of(path, Path.of(path + ".git")))
                        .anyMatch(path -> Files.isRegularFile(path.resolve("HEAD"))
                                && Files.isDirectory(path.resolve("objects"))
                                && !path.endsWith(".git"));
    }

    private static String nameOfRemote(String address) {
        return address.startsWith("/") && address.contains("/.")
                ? slashes(Path.of(address).normalize())
                : address.replace(':', '/');
    }

    public boolean holds(Path file) throws IOException {
        return file.toRealPath().startsWith(root);
    }

    private static String slashes(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    private static String withSlash(String path) {
        return path.endsWith("/") ? path : path + "/";
    }
}
