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
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.text.Phrases;
import org.devlog.format.text.ReadableNames;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.syntax.markdown.Addresses;
import org.devlog.siteimport.syntax.markdown.Markup;

/**
 * Writes an export's posts as a folder that a sync reads: {@code posts}, {@code pages}, and their uploads in
 * {@code static}.
 */
public final class ImportedFolder implements BlogExport.Receiver {

    /** A sync skips a file named "readme", and names an "index" file after its folder. */
    private static final Set<String> RESERVED_NAMES = Set.of("readme", "index");

    private final Path root;
    private final BlogExport export;
    private final Optional<MediaFolder> media;
    private final BiConsumer<String, String> warn;
    private final OldSite site;
    private final Set<String> usedSlugs = new HashSet<>();
    private final Set<String> copiedUploads = new HashSet<>();
    private final Set<String> missingUploads = new LinkedHashSet<>();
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
        return new Totals(posts, pages, drafts, copiedUploads.size(), missingUploads.size());
    }

    @Override
    public void accept(ExportedPost post) throws IOException {
        if (post.page() && post.markdown().isBlank()) {
            warn.accept(post.name(), "This page has no text of its own, so it is left out.");
            return;
        }
        Slug slug = freeSlug(post.name());
        String path = (post.page() ? "pages/" : "posts/") + slug + ".md";
        Set<String> missingFromPost = new LinkedHashSet<>();
        String body = relinked(post.markdown(), missingFromPost);
        Fields keys = keysOf(post, slug, missingFromPost);
        Files.createDirectories(root.resolve(SlashPaths.folder(path)));

        String text = "---\n" + keys.yaml() + "---\n\n" + (body.isBlank() ? Markup.EMPTY_BODY : body);
        Files.write(root.resolve(path), text.replace("\0", "").getBytes(UTF_8));
        count(post.page(), keys.is("draft", true));
        if (body.isBlank()) {
            warn.accept(path, "The export holds no text for this post.");
        }
        post.warnings().forEach(warning -> warn.accept(path, warning));
        if (media.isPresent() && !missingFromPost.isEmpty()) {
            warn.accept(path, "Not in the media folder: " + Phrases.firstFew(List.copyOf(missingFromPost), 3));
        }
    }

    private Slug freeSlug(String name) {
        Slug slug = ReadableNames.slugOf(name)
                .firstFree(candidate ->
                        usedSlugs.contains(candidate.value()) || RESERVED_NAMES.contains(candidate.value()));
        usedSlugs.add(slug.value());
        return slug;
    }

    private void count(boolean page, boolean draft) {
        if (page) {
            pages++;
        } else {
            posts++;
        }
        if (draft) {
            drafts++;
        }
    }

    private Fields keysOf(ExportedPost post, Slug slug, Set<String> missingFromPost) {
        Fields keys = post.keys();
        Optional<String> cover = keys.text("cover");
        if (cover.isPresent()) {
            keys = keys.with("cover", localAddress(cover.get(), missingFromPost));
        }
        // A sync would not publish a post that is tagged "private" or "drafts", but the old blog did publish it.
        if (!keys.has("draft") && keys.texts("tags").stream().anyMatch(DraftHints::mayBeDraftTag)) {
            keys = keys.with("draft", false);
        }
        if (!post.page()) {
            return keys;
        }
        List<String> otherAddresses = keys.texts("aliases").stream()
                .filter(alias -> !SitePath.normal(alias).equals("/" + slug))
                .toList();
        return keys.with("type", "page").with("aliases", otherAddresses);
    }

    private String relinked(String markdown, Set<String> missingFromPost) {
        return Addresses.rewrite(markdown, address -> localAddress(address.typed(), missingFromPost));
    }

    /**
     * Returns the address to use in the folder. An upload is copied if the media folder has it, and otherwise keeps its
     * old address. Any other link to the old blog loses its host.
     */
    private String localAddress(String address, Set<String> missingFromPost) {
        Optional<String> upload = export.uploadAt(address).map(SitePath::decode).map(SlashPaths::join);
        if (upload.isEmpty()) {
            return site.pathIn(address)
                    .map(path -> path.startsWith("/") ? path : "/" + path)
                    .orElse(address);
        }
        if (copy(upload.get())) {
            return SitePath.encode("/" + upload.get());
        }
        missingUploads.add(upload.get());
        missingFromPost.add(upload.get());
        return address;
    }

    /** Copies an upload once, and tells whether the folder has it now. */
    private boolean copy(String path) {
        if (copiedUploads.contains(path)) {
            return true;
        }
        try {
            Optional<Path> file =
                    media.isEmpty() ? Optional.empty() : media.get().find(path);
            if (file.isEmpty()) {
                return false;
            }
            Files.createDirectories(root.resolve("static").resolve(SlashPaths.folder(path)));
            Files.copy(file.get(), root.resolve("static").resolve(path), StandardCopyOption.REPLACE_EXISTING);
            copiedUploads.add(path);
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
