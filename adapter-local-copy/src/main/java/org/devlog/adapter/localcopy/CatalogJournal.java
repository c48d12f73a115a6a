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
 * The copy's catalog, with the few shared records that a start needs. It is one file: a line that names the database, and then a line of JSON for
 * each change. A file with anything wrong in it counts as missing, since an older state may show what has since been withdrawn.
 */
final class CatalogJournal {
    /** The file is written anew after this many changes. */
    private static final int MOST_LINES = 1_000;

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
    private final String heading;
    private final PrivateDisk disk;
    private final Set<String> savedImages = new HashSet<>();
    private Contents saved = Contents.EMPTY;
    private int lines = MOST_LINES;

    /** What the file holds. */
    record Contents(Catalog catalog, Map<String, String> records) {
        static final Contents EMPTY = new Contents(new Catalog(), Map.of());
    }

    /** One change. The series and the records are given whole when any of them differs, and are otherwise null. */
    record Line(
            List<Post> posts,
            List<Long> gonePosts,
            List<Image> images,
            @Nullable List<Series> series,
            @Nullable Map<String, String> records) {}

    CatalogJournal(Path file, String database, PrivateDisk disk) {
        this.disk = disk;
        this.file = file;
        heading = "devlog-copy-1 " + Digest.of(database);
    }

    Optional<Contents> read() {
        try (BufferedReader text = Files.newBufferedReader(file)) {
            if (!heading.equals(text.readLine())) {
                return Optional.empty();
            }
            List<Line> all = new ArrayList<>();
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                all.add(JSON.readValue(line, Line.class));
            }
            return Optional.of(all).filter(any -> !any.isEmpty()).map(CatalogJournal::replay);
        } catch (IOException | RuntimeException unusable) {
            return Optional.empty();
        }
    }

    /** Tells whether the file is as this class last left it, as far as one look can. */
    boolean isInPlace() {
        return lines < MOST_LINES && Files.exists(file);
    }

    /** Adds what differs from the last state. With {@code anew}, nothing of an earlier state stays in the file. */
    void save(Contents contents, boolean anew) throws IOException {
        if (anew || !isInPlace()) {
            saved = Contents.EMPTY;
            savedImages.clear();
            disk.write(file, heading + "\n" + lineFor(contents));
            lines = 0;
        } else {
            Files.writeString(file, lineFor(contents), StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
            lines++;
        }
        saved = contents;
    }

    void delete() throws IOException {
        lines = MOST_LINES;
        Files.deleteIfExists(file);
    }

    private String lineFor(Contents contents) throws IOException {
        Catalog now = contents.catalog();
        Catalog before = saved.catalog();
        List<Series> series = now.series().toList();
        Stream<Image> used =
                now.posts().flatMap(post -> post.imageIds().stream()).flatMap(id -> now.image(id).stream());
        return JSON.writeValueAsString(new Line(
                        now.posts()
                                .filter(post -> !before.post(post.id()).equals(Optional.of(post)))
                                .toList(),
                        before.posts()
                                .map(Post::id)
                                .filter(id -> now.post(id).isEmpty())
                                .toList(),
                        Stream.concat(now.site().stream(), used)
                                .filter(image -> savedImages.add(image.id()))
                                .toList(),
                        series.equals(before.series().toList()) ? null : series,
                        contents.records().equals(saved.records()) ? null : contents.records()))
                + "\n";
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
