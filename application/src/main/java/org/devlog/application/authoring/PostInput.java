package org.devlog.application.authoring;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.jspecify.annotations.Nullable;

/** What a write says about a post. Each field is given a value, cleared with null, or left as it is. */
public final class PostInput {
    public static final Field<String> TITLE = new Field<>("title", String.class);
    public static final Field<Content> CONTENT = new Field<>("content", Content.class);
    public static final Field<String> SLUG = new Field<>("slug", String.class);
    public static final Field<String> SUBTITLE = new Field<>("subtitle", String.class);
    public static final Field<String> EXCERPT = new Field<>("excerpt", String.class);
    public static final Field<String> PREVIEW = new Field<>("preview", String.class);

    /** Names, separated by commas. */
    public static final Field<String> TAGS = new Field<>("tags", String.class);

    public static final Field<Boolean> PUBLISHED = new Field<>("published", Boolean.class);
    public static final Field<Instant> PUBLISHED_AT = new Field<>("published_at", Instant.class);
    public static final Field<Long> SERIES_ID = new Field<>("series_id", Long.class);

    /** A series' title or slug. The series is made if it is new. */
    public static final Field<String> SERIES = new Field<>("series", String.class);

    public static final Field<Integer> SERIES_POSITION = new Field<>("series_position", Integer.class);
    public static final Field<String[]> ALIASES = new Field<>("aliases", String[].class);

    static final Field<PostImage[]> IMAGES = new Field<>("images", PostImage[].class);
    static final Field<String> EXTRA = new Field<>("front_matter", String.class);
    static final Field<Origin> ORIGIN = new Field<>("origin", Origin.class);

    private final Map<Field<?>, Optional<?>> values = new HashMap<>();

    /** A field, by its name in the API. */
    public record Field<T>(String name, Class<T> type) {}

    public <T> PostInput set(Field<T> field, @Nullable T value) {
        values.put(field, Optional.ofNullable(value));
        return this;
    }

    public <T> PostInput setIfGiven(Field<T> field, @Nullable T value) {
        return value == null ? this : set(field, value);
    }

    /** Makes this a replacement: what it does not give is cleared, except for the post's addresses and date. */
    public PostInput clearingTheRest() {
        Stream.of(TITLE, CONTENT, SUBTITLE, EXCERPT, PREVIEW, TAGS, PUBLISHED, SERIES_ID)
                .forEach(field -> values.putIfAbsent(field, Optional.empty()));
        return this;
    }

    /** The Markdown that this write gave, if the post now has it. */
    public Optional<String> markdownOf(Post post) {
        return get(CONTENT)
                .filter(content -> content.body().digest().equals(post.body().digest()))
                .map(Content::markdown);
    }

    /** A copy in which the other's fields win. */
    PostInput overriddenBy(PostInput other) {
        PostInput both = new PostInput();
        both.values.putAll(values);
        both.values.putAll(other.values);
        return both;
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    boolean clears(Field<?> field) {
        return Optional.empty().equals(values.get(field));
    }

    <T> Optional<T> get(Field<T> field) {
        return values.getOrDefault(field, Optional.empty()).map(field.type()::cast);
    }

    /** The value after this write. */
    <T> @Nullable T after(Field<T> field, @Nullable T before) {
        return values.containsKey(field) ? get(field).orElse(null) : before;
    }
}
