package org.devlog.cli.checkout;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The files in a folder that Git ignores. A repository inside the folder, such as a submodule, has rules of its own. */
final class IgnoredFiles {
    private final Path root;
    private final Set<String> paths;
    private final Map<String, Optional<IgnoredFiles>> innerRepositories = new HashMap<>();

    IgnoredFiles(Path root, Optional<Git> git) {
        this.root = root;
        paths = Set.copyOf(git.map(Git::ignoredPaths).orElse(List.of()));
    }

    /** Tells whether Git ignores the file, or a folder that holds it. */
    boolean contains(String path) {
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            String folder = path.substring(0, slash);
            // Git lists a symbolic link to a folder as a file, without a slash.
            if (paths.contains(folder + "/") || paths.contains(folder)) {
                return true;
            }
            Optional<IgnoredFiles> inner = innerRepositories.computeIfAbsent(folder, this::repositoryIn);
            if (inner.isPresent()) {
                return inner.get().contains(path.substring(slash + 1));
            }
        }
        return paths.contains(path);
    }

    private Optional<IgnoredFiles> repositoryIn(String folder) {
        Path inner = root.resolve(folder);
        return Git.startsIn(inner) ? Optional.of(new IgnoredFiles(inner, Git.at(inner))) : Optional.empty();
    }
}
