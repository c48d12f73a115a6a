package org.devlog.siteimport.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.text.Phrases;
import org.devlog.format.text.ReadableNames;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.markdown.Prose;

/** Writes an export's posts as a folder that a sync reads: {@code posts}, {@code pages}, and their uploads in {@code static}. */
public final class ImportedFolder implements BlogExport.Receiver {
    private static final Pattern ADDRESS = Pattern.compile("(]\\(|\\s(?:src|href|poster)=\")([^\\s()\"]++)");

    private final Path root;
    private final BlogExport export;
    private final Optional<MediaFolder> media;
    private final BiConsumer<String, String> warn;
    private final OldSite site;
    private final Set<String> names = new HashSet<>();
    private final Set<String> copied = new HashSet<>();
    private final Set<String> missing = new LinkedHashSet<>();
    private int posts;
    private int pages;
    private int drafts;

    /** What was written. The drafts are among the posts and pages. */
    public record Totals(int posts, int pages, int drafts, int media, int mediaMissing) {}

    /** {@code warn} takes a file's path and a sentence. */
    public ImportedFolder(Path root, BlogExport export, Optional<MediaFolder> media, BiConsumer<String, String> warn) {
        this.root = root;
        this.export = export;
        this.media = media;
        this.warn = warn;
        site = OldSite.at(export.site().text("old_url").orElse(""), List.of(), Fields.NONE);
    }

    public Totals write() throws IOException {
        Files.writeString(
                root.resolve(FolderOptions.FILE),
                export.site().without("old_url").with("generator", "notes").yaml());
        export.readPosts(this);
        return new Totals(posts, pages, drafts, copied.size(), missing.size());
    }

    @Override
    public void accept(ExportedPost post) throws IOException {
        if (post.page() && post.markdown().isBlank()) {
            warn.accept(post.name(), "This page has no text of its own, so it is left out.");
            return;
        }
        Slug slug = freeName(post.name());
        String path = (post.page() ? "pages/" : "posts/") + slug + ".md";
        Set<String> absent = new LinkedHashSet<>();
        String body = relinked(post.markdown(), absent);
        Fields keys = keysOf(post, slug, absent);
        Files.createDirectories(root.resolve(Paths.folder(path)));

        Files.write(
                root.resolve(path),
                ("---\n" + keys.yaml() + "---\n\n" + (body.isBlank() ? Markup.NO_TEXT : body))
                        .replace("\0", "")
                        .getBytes(UTF_8));
        count(post.page(), keys.is("draft", true));
        if (body.isBlank()) {
            warn.accept(path, "The export holds no text for this post.");
        }
        post.warnings().forEach(warning -> warn.accept(path, warning));
        if (media.isPresent() && !absent.isEmpty()) {
            warn.accept(path, "Not in the media folder: " + Phrases.firstFew(List.copyOf(absent), 3));
        }
    }

    /** A sync passes over a file named "readme", and names an "index" by its folder. */
    private Slug freeName(String name) {
        Slug slug = ReadableNames.slugOf(name)
                .firstFree(candidate ->
                        names.contains(candidate.value()) || candidate.value().matches("readme|index"));
        names.add(slug.value());
        return slug;
    }

    private void count(boolean page, boolean draft) {
        posts += page ? 0 : 1;
        pages += page ? 1 : 0;
        drafts += draft ? 1 : 0;
    }

    private Fields keysOf(ExportedPost post, Slug slug, Set<String> absent) {
        Fields keys = post.keys()
                .text("cover")
                .map(cover -> post.keys().with("cover", local(cover, absent)))
                .orElse(post.keys());
        // A published post may well be tagged "private" or "drafts".
        keys = !keys.has("draft") && keys.texts("tags").stream().anyMatch(DraftHints::isDoubtfulTag)
                ? keys.with("draft", false)
                : keys;
        return post.page()
                ? keys.with("type", "page")
                        .with(
                                "aliases",
                                keys.texts("aliases").stream()
                                        .filter(alias -> !SitePath.normal(alias).equals("/" + slug))
                                        .toList())
                : keys;
    }

    private String relinked(String markdown, Set<String> absent) {
        return Prose.withIndented(markdown)
                .replace(ADDRESS, found -> found.group(1) + local(found.group(2), absent))
                .markdown();
    }

    /** An upload that is at hand is copied, and one that is not keeps its address. Any other link to the blog loses its host. */
    private String local(String address, Set<String> absent) {
        Optional<String> upload = export.uploadAt(address).map(SitePath::decode).map(Paths::join);
        if (upload.isEmpty()) {
            return site.pathIn(address)
                    .map(path -> path.startsWith("/") ? path : "/" + path)
                    .orElse(address);
        }
        if (copy(upload.get())) {
            return SitePath.encode("/" + upload.get());
        }
        missing.add(upload.get());
        absent.add(upload.get());
        return address;
    }

    private boolean copy(String path) {
        try {
            Optional<Path> file = copied.contains(path) || media.isEmpty()
                    ? Optional.empty()
                    : media.get().find(path);
            if (file.isPresent()) {
                Files.createDirectories(root.resolve("static").resolve(Paths.folder(path)));
                Files.copy(file.get(), root.resolve("static").resolve(path), StandardCopyOption.REPLACE_EXISTING);
                copied.add(path);
            }
            return copied.contains(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
