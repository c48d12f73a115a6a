package org.devlog.siteimport.site;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostPaths;
import org.devlog.format.text.TextDecoding;
import org.jspecify.annotations.Nullable;

/** The files below a site's root. Nothing outside the root is read, wherever a link or a "../" leads. */
public final class SiteFiles {
    private static final long MAX_FILE_BYTES = 8 << 20;

    /** Matches "//" in "//images/a.png". */
    private static final Pattern LEADING_SLASHES = Pattern.compile("^/+");

    private final Path root;
    private @Nullable List<String> all;
    private final List<String> linkedFolders = new ArrayList<>();

    /** Takes a real path. */
    public SiteFiles(Path root) {
        this.root = root;
    }

    public Path root() {
        return root;
    }

    public boolean has(String path) {
        return resolveInside(path).filter(Files::isRegularFile).isPresent();
    }

    public boolean hasFolder(String path) {
        return resolveInside(path).filter(Files::isDirectory).isPresent();
    }

    public Optional<String> firstOf(String... paths) {
        return Arrays.stream(paths).filter(this::has).findFirst();
    }

    /** Returns nothing for a file that is missing, outside the root, too large or not text. */
    public Optional<String> text(String path) {
        try {
            Path file = resolveInside(path).filter(Files::isRegularFile).orElse(null);
            if (file == null || !file.toRealPath().startsWith(root) || Files.size(file) > MAX_FILE_BYTES) {
                return Optional.empty();
            }
            return Optional.of(TextDecoding.decode(Files.readAllBytes(file)).text());
        } catch (IOException | Failure.Unreadable e) {
            return Optional.empty();
        }
    }

    /** Reads a file that a post includes. Returns nothing for a dot-file or a private key, because posts are public. */
    public Optional<String> publishableText(String path) {
        try {
            Path file = resolveInside(path).filter(Files::isRegularFile).orElse(null);
            if (file == null || ("/" + pathOf(file.toRealPath())).contains("/.")) {
                return Optional.empty();
            }
            return text(path).filter(text -> !text.contains("PRIVATE KEY-----"));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /**
     * Reads the first of these YAML, TOML or JSON files that exists.
     *
     * @throws Failure.Unreadable naming the file and the line
     */
    public Fields configuration(String... paths) {
        return firstOf(paths)
                .map(path -> parse(path, text -> Fields.ofConfiguration(path, text)))
                .orElse(Fields.NONE);
    }

    /** Reads the front matter of a file that has settings for other files, such as a section's index. */
    public Fields frontMatter(String path) {
        return has(path) ? parse(path, Fields::ofFile) : Fields.NONE;
    }

    /** Lists the names in a folder, in order. */
    public List<String> namesIn(String folder) {
        return resolveInside(folder).map(found -> found.toFile().list()).stream()
                .flatMap(Arrays::stream)
                .sorted()
                .toList();
    }

    /** Lists every file but those in dot-folders and {@code node_modules}, in an order that is the same everywhere. */
    public List<String> all() {
        if (all == null) {
            all = walk();
        }
        return all;
    }

    public Stream<String> allWithin(String folder) {
        return all().stream().filter(path -> SlashPaths.isWithin(path, folder));
    }

    /** Lists the symbolic links to folders. They are not followed, because they could lead anywhere. */
    public List<String> linkedFolders() {
        all();
        return linkedFolders;
    }

    public String pathOf(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private Fields parse(String path, Function<String, Fields> reader) {
        try {
            return reader.apply(
                    text(path).orElseThrow(() -> new Failure.Unreadable("It is not a text file inside the folder.")));
        } catch (Failure.Unreadable broken) {
            throw new Failure.Unreadable(path + (broken.line() == 0 ? "" : ":" + broken.line()) + ": "
                    + broken.reason().replace(" front matter", ""));
        }
    }

    private Optional<Path> resolveInside(String path) {
        try {
            Path file =
                    root.resolve(LEADING_SLASHES.matcher(path).replaceFirst("")).normalize();
            return file.startsWith(root) ? Optional.of(file) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private List<String> walk() {
        List<String> found = new ArrayList<>();
        try {
            Files.walkFileTree(root, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    return PostPaths.isSearched(pathOf(folder), false)
                            ? FileVisitResult.CONTINUE
                            : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    boolean linksToFolder = attributes.isSymbolicLink() && Files.isDirectory(file);
                    if (!linksToFolder) {
                        found.add(pathOf(file));
                    } else if (PostPaths.isSearched(pathOf(file), false)) {
                        linkedFolders.add(pathOf(file));
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Collections.sort(found);
        return found;
    }
}
