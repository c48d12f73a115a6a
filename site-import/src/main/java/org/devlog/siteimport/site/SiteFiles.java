package org.devlog.siteimport.site;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostPaths;
import org.devlog.format.text.TextDecoding;
import org.devlog.siteimport.gate.Gate;
import org.devlog.siteimport.gate.Use;
import org.devlog.siteimport.gate.Verdict;
import org.jspecify.annotations.Nullable;

/** The files below a site's root. Nothing outside the root is read, wherever a link or a "../" leads. */
public final class SiteFiles {
    private static final long LARGEST_INCLUDE_BYTES = 8 << 20;

    /** Matches "//" in "//images/a.png". */
    private static final Pattern LEADING_SLASHES = Pattern.compile("^/+");

    private final Path root;
    private final Predicate<Path> ignoredByGit;
    private final Gate gate;
    private final Set<String> configurationFiles = new LinkedHashSet<>();
    private final Map<String, Verdict.HeldBack> heldBack = new TreeMap<>();
    private @Nullable List<String> all;
    private final List<String> linkedFolders = new ArrayList<>();

    /** Takes a real path, and a test for the files that Git ignores. */
    public SiteFiles(Path root, Predicate<Path> ignoredByGit) {
        this.root = root;
        this.ignoredByGit = ignoredByGit;
        gate = new Gate(root, ignoredByGit, file -> false, new PublicFiles(this)::matching);
    }

    /** Returns the files below another root, such as the site that this folder lies in. */
    public SiteFiles withRoot(Path other) {
        return new SiteFiles(other, ignoredByGit);
    }

    public Gate gate() {
        return gate;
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

    /**
     * Reads a file to learn how the site works. The text must not be sent: use {@link #publishableText} for that.
     * Returns nothing for a file that is missing, outside the root, too large or not text.
     */
    public Optional<String> text(String path) {
        return resolveInside(path).filter(Files::isRegularFile).flatMap(gate::readSettings);
    }

    /** Like {@link #text}, for a file that may be large or compressed. */
    public <T> T parseStream(String path, Gate.StreamParser<T> parser) throws IOException {
        return gate.readSettings(resolveInside(path).orElseThrow(() -> new NoSuchFileException(path)), parser);
    }

    /** Reads a file whose text any post may show, such as a template or a data file. The gate may hold it back. */
    public Optional<String> publishableText(String path) {
        Verdict verdict = judge(path, Use.IN_PUBLIC_POST).orElse(null);
        if (verdict instanceof Verdict.HeldBack objection) {
            heldBack.put(path, objection);
        }
        return verdict instanceof Verdict.Passed passed ? textOf(passed) : Optional.empty();
    }

    /** Returns the site's configuration for a post to show, or no keys if the gate holds back a file that it came from. */
    public Fields publishable(Fields configuration) {
        boolean allPass = List.copyOf(configurationFiles).stream()
                .allMatch(path -> publishableText(path).isPresent());
        return allPass ? configuration : Fields.NONE;
    }

    /** Asks the gate about a file. Returns nothing for a file that is missing or cannot be read. */
    public Optional<Verdict> judge(String path, Use use) {
        try {
            Path file = resolveInside(path).filter(Files::isRegularFile).orElse(null);
            return file == null ? Optional.empty() : Optional.of(gate.judge(file, use));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Returns nothing for a file that is too large or not text. */
    public static Optional<String> textOf(Verdict.Passed file) {
        try {
            return file.size() > LARGEST_INCLUDE_BYTES
                    ? Optional.empty()
                    : Optional.of(TextDecoding.decode(file.read()).text());
        } catch (IOException | Failure.Unreadable e) {
            return Optional.empty();
        }
    }

    /** Lists the templates, data files and configuration that a post wanted to show, and that the gate held back. */
    public Map<String, Verdict.HeldBack> heldBack() {
        return heldBack;
    }

    /**
     * Reads the first of these YAML, TOML or JSON files that exists.
     *
     * @throws Failure.Unreadable naming the file and the line
     */
    public Fields configuration(String... paths) {
        Optional<String> path = firstOf(paths);
        if (path.isEmpty()) {
            return Fields.NONE;
        }
        if (!path.get().endsWith(FolderOptions.FILE)) {
            configurationFiles.add(path.get());
        }
        return parse(path.get(), text -> Fields.ofConfiguration(path.get(), text));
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

    /** Follows the symbolic links in a path. A path that leads nowhere is returned as it is. */
    public String realPathOf(String path) {
        try {
            Optional<Path> file = resolveInside(path);
            return file.isPresent() ? pathOf(file.get().toRealPath()) : path;
        } catch (IOException missing) {
            return path;
        }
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
