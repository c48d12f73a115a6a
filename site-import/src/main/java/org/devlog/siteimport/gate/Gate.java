package org.devlog.siteimport.gate;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.devlog.domain.Failure;
import org.devlog.domain.address.FileName;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.secrets.Secret;
import org.devlog.format.secrets.SecretScanner;
import org.devlog.format.text.TextDecoding;
import org.devlog.siteimport.gate.Verdict.HeldBack;

/**
 * Decides whether a file may leave the author's folder. It judges the file's name, the real path that the name leads
 * to, and the content. Only a {@link Verdict.Passed} can read a file for sending.
 *
 * @param root the real path of the folder; nothing outside it passes
 * @param ignoredByGit throws {@link CannotDecide} if Git cannot be asked
 * @param excluded tells whether the site's own configuration keeps a file out of the site
 * @param publicPatterns returns the patterns in {@code public_files} that match a path in the folder
 */
public record Gate(
        Path root,
        Predicate<Path> ignoredByGit,
        Predicate<Path> excluded,
        Function<String, List<String>> publicPatterns) {
    private static final int LARGEST_SETTINGS_BYTES = 8 << 20;

    /** Makes something of a file's bytes. */
    public interface StreamParser<T> {
        T parse(InputStream in) throws IOException;
    }

    public Gate excluding(Predicate<Path> files) {
        return new Gate(root, ignoredByGit, files, publicPatterns);
    }

    public Verdict judge(Path file, Use use) throws IOException {
        Path real = file.toRealPath();
        if (!real.startsWith(root) || !Files.isRegularFile(real)) {
            return new HeldBack("is outside the folder being published", false);
        }
        FileContent content = new FileContent(firstBytes(real));
        Set<Path> names = new LinkedHashSet<>(List.of(file.normalize(), real));
        if (use == Use.NAMED_POST) {
            names.remove(file.normalize());
        }
        Optional<HeldBack> objection = secret(real, names, content, use).or(() -> sensitive(names, content, use));
        if (objection.isPresent()) {
            return objection.get();
        }
        Optional<String> privacy =
                isPost(use) ? privacyOfPost(file.normalize(), names) : privacy(real, names, content, use);
        if (privacy.isPresent() && use != Use.IN_DRAFT) {
            return new HeldBack(privacy.get(), true);
        }
        return new Verdict.Passed(real, Files.size(real), content, privacy.isPresent());
    }

    /** Tells whether Git ignores a file that {@code public_files} does not list. */
    public boolean isIgnored(Path file) {
        return file.startsWith(root) && ignoredByGit.test(file) && !isListed(file);
    }

    /**
     * Reads a file that helps to decide what is sent, such as a generator's configuration. The caller must not send
     * the text. Returns nothing for a file that is outside the folder, too large, or not text.
     */
    public Optional<String> readSettings(Path file) {
        try {
            if (!file.toRealPath().startsWith(root) || Files.size(file) > LARGEST_SETTINGS_BYTES) {
                return Optional.empty();
            }
            return Optional.of(TextDecoding.decode(Files.readAllBytes(file)).text());
        } catch (IOException | Failure.Unreadable e) {
            return Optional.empty();
        }
    }

    /**
     * Like {@link #readSettings(Path)}, for a file that may be large or compressed. The caller must not send its bytes.
     *
     * @throws IOException also for a file that is outside the folder
     */
    public <T> T readSettings(Path file, StreamParser<T> parser) throws IOException {
        if (!file.toRealPath().startsWith(root)) {
            throw new IOException("it is outside the folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return parser.parse(in);
        }
    }

    /** Finds what never passes, whatever {@code public_files} says. */
    private static Optional<HeldBack> secret(Path real, Set<Path> names, FileContent content, Use use)
            throws IOException {
        Optional<Secret> secret;
        if (names.stream().anyMatch(name -> content.isKeyByName(nameOf(name)))) {
            secret = Optional.of(Secret.PRIVATE_KEY);
        } else if (isPost(use) && Files.size(real) <= PostFile.LARGEST_BYTES) {
            secret = PostContent.secretIn(Files.readAllBytes(real));
        } else {
            try (InputStream in = Files.newInputStream(real)) {
                secret = SecretScanner.scan(in);
            }
        }
        return secret.map(found -> new HeldBack(found.reason(), false));
    }

    /** Finds what not even a draft may use. It passes only if a pattern in {@code public_files} spells out its name. */
    private Optional<HeldBack> sensitive(Set<Path> names, FileContent content, Use use) {
        for (Path name : names) {
            if (hasDottedPart(name, use)) {
                return Optional.of(new HeldBack("is a dot-file, or lies in a dot-folder", true));
            }
            Optional<String> reason = isPost(use) ? Optional.empty() : sensitiveContent(nameOf(name), content, use);
            if (reason.isPresent() && !isListedByName(name, nameOf(name))) {
                return Optional.of(new HeldBack(reason.get(), true));
            }
        }
        return Optional.empty();
    }

    private boolean hasDottedPart(Path name, Use use) {
        for (Path part : root.relativize(name)) {
            String word = part.toString();
            boolean isSiteFolder = use == Use.IN_SITE && word.equals(".site");
            if (word.startsWith(".") && !isSiteFolder && !isListedByName(name, word)) {
                return true;
            }
        }
        return false;
    }

    /** The server removes the metadata of a post's images, but serves the site's own files as they are. */
    private static Optional<String> sensitiveContent(String name, FileContent content, Use use) {
        if (content.isEnvironment(name)) {
            return Optional.of("looks like a file of passwords or environment variables");
        }
        if (content.isRawPhoto() || (use == Use.IN_SITE && content.hasPosition())) {
            return Optional.of("is a photo whose metadata, such as its GPS position, would not be removed");
        }
        return Optional.empty();
    }

    /** Says why a file is private. A draft may use such a file, and {@code public_files} can make it public. */
    private Optional<String> privacy(Path real, Set<Path> names, FileContent content, Use use) throws IOException {
        for (Path name : names) {
            if (isIgnored(name)) {
                return Optional.of("is ignored by Git");
            }
            if (DraftHints.isDraftPath(pathOf(name)) && !isListed(name)) {
                return Optional.of("lies in a folder for drafts or private files");
            }
            if (use != Use.IN_SITE && excluded.test(name) && !isListed(name)) {
                return Optional.of("is excluded by the site's configuration");
            }
        }
        return isDraft(real, content) ? Optional.of("is a draft") : Optional.empty();
    }

    private boolean isDraft(Path real, FileContent content) throws IOException {
        boolean isLikeAPost = content.hasFrontMatter() || FileName.isMarkdown(nameOf(real));
        return isLikeAPost
                && !isListedByName(real, nameOf(real))
                && Files.size(real) <= PostFile.LARGEST_BYTES
                && PostContent.hidesItself(Files.readAllBytes(real), nameOf(real));
    }

    /** A post in a private folder becomes a draft. A link to it from another folder would not, so the link is private. */
    private Optional<String> privacyOfPost(Path file, Set<Path> names) {
        for (Path name : names) {
            if (isIgnored(name)) {
                return Optional.of(name.equals(file) ? "is ignored by Git" : "leads to a file that Git ignores");
            }
            if (DraftHints.isDraftPath(pathOf(name)) && !DraftHints.isDraftPath(pathOf(file)) && !isListed(name)) {
                return Optional.of("leads into a folder for drafts or private files");
            }
        }
        return Optional.empty();
    }

    private boolean isListed(Path file) {
        return publicPatterns.apply(pathOf(file)).stream().anyMatch(pattern -> isMeantFor(pattern, pathOf(file)));
    }

    /** A pattern such as "photos" is not meant for a diary among the photos, or for a private folder inside it. */
    private static boolean isMeantFor(String pattern, String path) {
        if (FileName.isMarkdown(path)) {
            return FileName.isMarkdown(pattern);
        }
        boolean namesFiles = pattern.contains("*") || pattern.lastIndexOf('.') > pattern.lastIndexOf('/');
        return namesFiles || !DraftHints.isDraftPath(path) || DraftHints.isDraftPath(pattern + "/");
    }

    private boolean isListedByName(Path file, String name) {
        return publicPatterns.apply(pathOf(file)).stream().anyMatch(pattern -> pattern.contains(name));
    }

    private String pathOf(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private static boolean isPost(Use use) {
        return use == Use.POST || use == Use.NAMED_POST;
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static byte[] firstBytes(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(FileContent.BYTES_NEEDED);
        }
    }
}
