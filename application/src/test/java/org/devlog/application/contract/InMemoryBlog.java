package org.devlog.application.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.port.SearchEntry;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.Changes;
import org.devlog.application.storage.SearchIndex;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;

/** The smallest adapter that passes the contract: a fake for tests, and an example to start from. */
public final class InMemoryBlog implements BlogReader, BlogWriter, SearchIndex, SharedRecords {
    private final List<Change> changes = new ArrayList<>();
    private final Map<String, String> markdown = new HashMap<>();
    private final Map<String, byte[]> pieces = new HashMap<>();
    private final Map<Long, SearchEntry> entries = new HashMap<>();
    private final Map<String, String> records = new HashMap<>();

    public Storage ports() {
        return new Storage(this, this, this, this);
    }

    @Override
    public synchronized Changes changesSince(long version) {
        Map<Long, Post> posts = new LinkedHashMap<>();
        Map<Long, Series> series = new LinkedHashMap<>();
        List<Image> images = new ArrayList<>();
        changes.stream().skip(version).forEach(change -> {
            change.revisions().forEach(revision -> posts.put(revision.post().id(), revision.post()));
            change.series().forEach(changed -> series.put(changed.id(), changed));
            images.addAll(change.images());
        });
        return new Changes(changes.size(), false, List.copyOf(posts.values()), List.copyOf(series.values()), images);
    }

    @Override
    public synchronized Map<String, String> markdown(Collection<String> digests) {
        return digests.stream()
                .distinct()
                .filter(markdown::containsKey)
                .collect(Collectors.toMap(digest -> digest, markdown::get));
    }

    @Override
    public synchronized Optional<byte[]> imagePiece(String imageId, String rendition, int number) {
        return Optional.ofNullable(pieces.get(imageId + "/" + rendition + "/" + number));
    }

    @Override
    public synchronized boolean commit(Change change) {
        if (change.baseVersion() != changes.size()) {
            return false;
        }
        changes.add(change);
        markdown.putAll(change.markdown());
        for (SearchEntry entry : change.search()) {
            SearchEntry.BodyText body =
                    entry.body() == null ? entries.get(entry.postId()).body() : entry.body();
            entries.put(entry.postId(), new SearchEntry(entry.postId(), entry.titleWords(), entry.labelWords(), body));
        }
        return true;
    }

    @Override
    public synchronized void putImagePieces(List<ImagePiece> added) {
        added.forEach(
                piece -> pieces.put(piece.imageId() + "/" + piece.rendition() + "/" + piece.number(), piece.bytes()));
    }

    @Override
    public synchronized List<Revision> revisions(long postId) {
        return changes.stream()
                .flatMap(change -> change.revisions().stream())
                .filter(revision -> revision.post().id() == postId)
                .toList();
    }

    @Override
    public synchronized Optional<Receipt> receipt(String key) {
        return changes.stream()
                .map(Change::receipt)
                .filter(receipt -> receipt != null && receipt.key().equals(key))
                .findFirst();
    }

    @Override
    public synchronized List<Long> search(List<Term> terms) {
        Function<SearchEntry, String> all = entry -> entry.titleWords() + " " + entry.labelWords() + " "
                + entry.body().words();
        return entries.values().stream()
                .filter(entry -> hits(terms, all.apply(entry)) > 0)
                .sorted(Comparator.comparing((SearchEntry entry) -> hits(terms, entry.titleWords()) == 0)
                        .thenComparing(entry -> -hits(terms, all.apply(entry))))
                .map(SearchEntry::postId)
                .toList();
    }

    /** How often the rarest term occurs. */
    private static long hits(List<Term> terms, String words) {
        return terms.stream()
                .mapToLong(term ->
                        Arrays.stream(words.split(" ")).filter(term::matches).count())
                .min()
                .orElse(0);
    }

    @Override
    public synchronized Map<Long, String> texts(Collection<Long> postIds) {
        return postIds.stream()
                .filter(entries::containsKey)
                .collect(Collectors.toMap(id -> id, id -> entries.get(id).body().text()));
    }

    @Override
    public synchronized Optional<String> get(String name) {
        return Optional.ofNullable(records.get(name));
    }

    @Override
    public synchronized boolean replace(String name, String expected, String value) {
        return expected == null ? records.putIfAbsent(name, value) == null : records.replace(name, expected, value);
    }
}
