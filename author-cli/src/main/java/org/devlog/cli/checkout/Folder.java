package org.devlog.cli.checkout;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.devlog.domain.Failure;
import org.devlog.format.text.LinearMatcher;
import org.devlog.format.text.LinearPattern;
import org.jspecify.annotations.Nullable;

/**
 * A folder that is being published. Nothing outside it is read, wherever a link or a "../" leads.
 *
 * @param root the folder's real path
 * @param location the name under which the server knows the folder; it ends with a slash
 * @param repositoryRoot the top folder of its repository, when the location comes from that repository's remote
 */
public record Folder(Path root, String location, @Nullable Path repositoryRoot) {
    /**
     * Matches the remote "origin" in Git's configuration. For {@code url = git@example.com:me/blog.git}, the group is
     * {@code example.com:me/blog}.
     */
    private static final LinearPattern ORIGIN = LinearPattern.compile(
            "\\[remote \"origin\"][^\\[]*?\\burl\\s*=\\s*(?:[\\w+]+://)?(?:[^@/\\s]+@)?(\\S+?)(?:\\.git)?/?\\s");

    /** In a Git checkout the location comes from the remote, so that a laptop and a CI job mean the same files. */
    public static Folder at(Path path) throws IOException {
        Path root = path.toRealPath();
        if (!Files.isDirectory(root)) {
            throw new Failure.Unreadable(path + " is not a folder. For one file, use: devlog publish");
        }
        for (Path parent = root; parent != null; parent = parent.getParent()) {
            Path config = parent.resolve(".git/config");
            LinearMatcher origin =
                    ORIGIN.matcher(Files.isReadable(config) ? Files.readString(config, ISO_8859_1) + "\n" : "");
            if (origin.find()) {
                String location = nameOfRemote(origin.group(1)) + "/" + slashes(parent.relativize(root));
                return new Folder(root, withSlash(location), parent);
            }
        }
        return new Folder(root, withSlash(slashes(root)), null);
    }

    /** Returns the absolute path itself if it exists, and otherwise the nearest folder above it that does. */
    public static Path nearestExisting(Path path) {
        Path nearest = path;
        while (!Files.exists(nearest)) {
            nearest = requireNonNull(nearest.getParent());
        }
        return nearest;
    }

    public String pathOf(Path inside) {
        return slashes(root.relativize(inside));
    }

    public boolean hasRemote() {
        return repositoryRoot != null;
    }

    public boolean isSameAs(Path other) {
        try {
            return Files.isSameFile(root, other);
        } catch (IOException gone) {
            return false;
        }
    }

    /** Finds where another location would be on this machine: at its own path, or in this same repository. */
    public Optional<Path> onThisMachine(String other) {
        if (sharesRepositoryWith(other)) {
            return Optional.of(requireNonNull(repositoryRoot)
                    .resolve(other.substring(repository().length())));
        }
        return other.startsWith("/") && !isInBareRepository(Path.of(other))
                ? Optional.of(Path.of(other))
                : Optional.empty();
    }

    public boolean sharesRepositoryWith(String other) {
        return repositoryRoot != null && other.startsWith(repository());
    }

    private String repository() {
        String inside = repositoryRoot == null || repositoryRoot.equals(root)
                ? ""
                : slashes(repositoryRoot.relativize(root)) + "/";
        return location.substring(0, location.length() - inside.length());
    }

    /** A remote that is a folder on this machine gives locations that look like paths, although no file lies there. */
    private static boolean isInBareRepository(Path location) {
        if (!Files.notExists(location)) {
            return false;
        }
        for (Path parent = location; parent != null; parent = parent.getParent()) {
            if (isBareRepository(parent) || isBareRepository(Path.of(parent + ".git"))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isBareRepository(Path folder) {
        return Files.isRegularFile(folder.resolve("HEAD"))
                && Files.isDirectory(folder.resolve("objects"))
                && !folder.endsWith(".git");
    }

    private static String nameOfRemote(String address) {
        return address.startsWith("/") && address.contains("/.")
                ? slashes(Path.of(address).normalize())
                : address.replace(':', '/');
    }

    /** Tells whether the file really lies in this folder, after symbolic links. */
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
