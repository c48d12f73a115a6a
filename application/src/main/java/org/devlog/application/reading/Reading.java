package org.devlog.application.reading;

import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.devlog.application.search.SearchText;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.application.storage.SearchIndex;
import org.devlog.domain.address.Ids;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.catalog.TagIndex;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;
import org.devlog.domain.series.Series;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.model.RenderedHtml;

/** What readers can do. The caller passes the edition, so that one answer is made from one state of the blog. */
public final class Reading {
    private final LiveCatalog live;
    private final ContentReader contents;
    private final SearchIndex index;

    public Reading(LiveCatalog live, ContentReader contents, SearchIndex index) {
        this.live = live;
        this.contents = contents;
        this.index = index;
    }

    /**
     * Returns the same object until anything that readers see may have changed. It is cheap enough for an event loop.
     */
    public Edition edition() {
        return live.forReaders();
    }

    /** Counts purges and restores. When the count changes, no earlier answer may be served again, even in an outage. */
    public int resets() {
        return live.resets();
    }

    /** Returns the cause of the storage outage, if there is one. */
    public Optional<String> outage() {
        return live.outage();
    }

    /** Fails at once during a storage outage. */
    public void requireStorage() {
        live.requireStorage();
    }

    /** Lists the newest first, or the best first when there is search text. */
    public Listing list(Edition edition, PostQuery query) {
        List<Post> posts = query.search().isEmpty() ? edition.posts() : search(edition, query.search());
        if (!query.series().isEmpty()) {
            Set<Long> parts = series(edition, query)
                    .map(series -> Set.copyOf(series.postIds()))
                    .orElse(Set.of());
            posts = posts.stream().filter(post -> parts.contains(post.id())).toList();
        }
        if (!query.tags().isEmpty()) {
            posts = withAnyTag(posts, keysOf(query.tags(), edition));
        }
        return Listing.of(query, posts);
    }

    /** A search's results depend on every post, through the index. */
    public Listing list(TrackedEdition blog, PostQuery query) {
        return query.search().isEmpty() ? blog.ask(edition -> list(edition, query)) : list(blog.wholeEdition(), query);
    }

    /** Returns the series that a query filters by. */
    public Optional<Series> series(Edition edition, PostQuery query) {
        return edition.seriesWithSlug(query.series())
                .or(() -> Ids.parse(query.series()).flatMap(edition::series));
    }

    /** Returns for each post of a search's results, the words around its first match. */
    public Map<Long, List<SearchText.Piece>> snippets(Listing results) {
        if (results.query().search().isEmpty() || results.posts().isEmpty()) {
            return Map.of();
        }
        SearchText search = new SearchText(results.query().search());
        Map<Long, List<SearchText.Piece>> snippets = new HashMap<>();
        index.texts(results.posts().stream().map(Post::id).toList())
                .forEach((id, text) -> snippets.put(id, search.snippet(text)));
        return snippets;
    }

    public String markdown(Post post) {
        return contents.markdown(post);
    }

    /** Reads the Markdown of one of the {@link ContentReader#groups} in one trip to storage. */
    public List<ContentReader.PostWithMarkdown> withMarkdown(List<Post> group) {
        return contents.read(group);
    }

    public RenderedHtml render(PostLinkTargets targets) {
        return Markdown.render(contents.markdown(targets.post()), targets.post().title(), targets, true);
    }

    /** Renders HTML with absolute links, by post id, for as many of the first posts as fit in one read. */
    public Map<Long, String> renderForFeed(TrackedEdition blog, List<Post> posts, Site site) {
        if (posts.isEmpty()) {
            return Map.of();
        }
        Map<Long, String> html = new HashMap<>();
        for (ContentReader.PostWithMarkdown entry :
                contents.read(ContentReader.groups(posts).get(0))) {
            PostLinkTargets targets = PostLinkTargets.absolute(blog, entry.post(), site);
            String text = Markdown.render(entry.markdown(), entry.post().title(), targets, false)
                    .html();
            html.put(
                    entry.post().id(),
                    CoverHtml.above(text, targets)
                            + (entry.post().isRightToLeft() ? "<div dir=\"rtl\">" + text + "</div>" : text));
        }
        return html;
    }

    public InputStream open(Image image, Image.Rendition rendition) {
        return contents.open(image, rendition);
    }

    /** Opens a range of an attachment's bytes. */
    public InputStream open(StoredAttachment file, long from, long length) {
        return contents.open(file.forStorage(), file.download(), from, length);
    }

    /** Finds an attachment that a post of this edition has under this name. */
    public Optional<StoredAttachment> attachment(Edition edition, String id, String filename) {
        return edition.shownAttachment(id, filename).map(StoredAttachment::fromStorage);
    }

    private List<Post> search(Edition edition, String text) {
        live.requireStorage();
        return new PostSearch(index).find(edition, new SearchText(text));
    }

    /** A query may name a tag by its slug, which lacks the tag's accents. */
    private static Set<String> keysOf(List<Tag> asked, Edition edition) {
        return asked.stream()
                .map(tag -> edition.tags()
                        .find(tag.name())
                        .map(TagIndex.Tagged::tag)
                        .orElse(tag))
                .map(Tag::key)
                .collect(Collectors.toSet());
    }

    private static List<Post> withAnyTag(List<Post> posts, Set<String> keys) {
        // Thousands of posts share a few tags, so each tag's key is computed once.
        Map<Tag, Boolean> wanted = new HashMap<>();
        Predicate<Tag> isWanted = tag -> wanted.computeIfAbsent(tag, unseen -> keys.contains(unseen.key()));
        return posts.stream()
                .filter(post -> post.tags().stream().anyMatch(isWanted))
                .toList();
    }
}
