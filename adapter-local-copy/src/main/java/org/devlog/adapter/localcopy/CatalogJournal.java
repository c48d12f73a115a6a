package org.devlog.adapter.localcopy;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.domain.Digest;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/**
 * Stores the copy's catalog, and the few shared records that the server needs to start. The file's first line names the
 * database. Each later line is one change, as JSON.
 *
 * <p>A file with any damage counts as missing. Its undamaged part would be an older state, which may show posts that
 * have since been withdrawn.
 */
final class CatalogJournal {
    /** The file is rewritten from scratch after this many changes. */
    private static final int MAX_LINES = 1_000;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .addModule(new SimpleModule()
                    .addSerializer(Instant.class, ToStringSerializer.instance)
                    .addDeserializer(
                            Instant.class, new StdDelegatingDeserializer<>(new StdConverter<String, Instant>() {
                                @Override
                                public Instant convert(String text) {
                                    return Instant.parse(text);
                                }
                            })))
            .build();

    private final Path file;
    private final String header;
    private final PrivateDisk disk;
    private final Set<String> savedImageIds = new HashSet<>();
    private Contents saved = Contents.EMPTY;
    private int appendedLines = MAX_LINES;

    /** What the file holds. */
    record Contents(Catalog catalog, Map<String, String> records) {
        static final Contents EMPTY = new Contents(new Catalog(), Map.of());
    }

    /**
     * One change. The series and the records are written in full when any of them has changed, and are otherwise null.
     * The names of the components are a stored format.
     */
    record Line(
            List<Post> posts,
            List<Long> gonePosts,
            List<Image> images,
            @Nullable List<Series> series,
            @Nullable Map<String, String> records) {}

    CatalogJournal(Path file, String databaseIdentity, PrivateDisk disk) {
        this.disk = disk;
        this.file = file;
        header = "devlog-copy-1 " + Digest.of(databaseIdentity);
    }

    /** Returns nothing if the file is missing or damaged, or if it was made from another database. */
    Optional<Contents> read() {
        try (BufferedReader text = Files.newBufferedReader(file)) {
            if (!header.equals(text.readLine())) {
                return Optional.empty();
            }
            List<Line> lines = new ArrayList<>();
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                lines.add(JSON.readValue(line, Line.class));
            }
            return lines.isEmpty() ? Optional.empty() : Optional.of(replay(lines));
        } catch (IOException | RuntimeException unusable) {
            return Optional.empty();
        }
    }

    /** Tells whether this object has written the file, and the file still exists and has space for another line. */
    boolean canAppend() {
        return appendedLines < MAX_LINES && Files.exists(file);
    }

    /**
     * Appends what has changed since the last call. With {@code fromScratch}, it replaces the file, so that nothing of
     * an earlier state stays in it.
     */
    void save(Contents contents, boolean fromScratch) throws IOException {
        if (fromScratch || !canAppend()) {
            saved = Contents.EMPTY;
            savedImageIds.clear();
            disk.write(file, header + "\n" + lineFor(contents));
            appendedLines = 0;
        } else {
            Files.writeString(file, lineFor(contents), StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
            appendedLines++;
        }
        saved = contents;
    }

    void delete() throws IOException {
        appendedLines = MAX_LINES;
        Files.deleteIfExists(file);
    }

    private String lineFor(Contents contents) throws IOException {
        Catalog now = contents.catalog();
        Catalog before = saved.catalog();
        List<Post> changedPosts = now.posts()
                .filter(post -> !before.post(post.id()).equals(Optional.of(post)))
                .toList();
        List<Long> gonePosts = before.posts()
                .map(Post::id)
                .filter(id -> now.post(id).isEmpty())
                .toList();
        List<Series> series = now.series().toList();
        Line line = new Line(
                changedPosts,
                gonePosts,
                takeUnsavedImages(now),
                series.equals(before.series().toList()) ? null : series,
                contents.records().equals(saved.records()) ? null : contents.records());
        return JSON.writeValueAsString(line) + "\n";
    }

    /** Returns the site's files and the posts' images that are not in the file yet, and notes them as saved. */
    private List<Image> takeUnsavedImages(Catalog catalog) {
        Stream<Image> usedByPosts =
                catalog.posts().flatMap(post -> post.imageIds().stream()).flatMap(id -> catalog.image(id).stream());
        List<Image> unsaved = new ArrayList<>();
        for (Image image : Stream.concat(catalog.site().stream(), usedByPosts).toList()) {
            if (savedImageIds.add(image.id())) {
                unsaved.add(image);
            }
        }
        return unsaved;
    }

    private static Contents replay(List<Line> lines) {
        Map<Long, Post> posts = new LinkedHashMap<>();
        Catalog catalog = new Catalog();
        List<Series> series = List.of();
        Map<String, String> records = Map.of();
        for (Line line : lines) {
            line.posts().forEach(post -> posts.put(post.id(), post));
            line.gonePosts().forEach(posts::remove);
            line.images().forEach(catalog::put);
            series = requireNonNullElse(line.series(), series);
            records = requireNonNullElse(line.records(), records);
        }
        posts.values().forEach(catalog::put);
        series.forEach(catalog::put);
        return new Contents(catalog, records);
    }
}
