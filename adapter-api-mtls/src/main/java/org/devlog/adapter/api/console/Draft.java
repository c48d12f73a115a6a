package org.devlog.adapter.api.console;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.devlog.application.authoring.Content;
import org.devlog.application.authoring.PostInput;
import org.devlog.application.json.Json;
import org.devlog.application.postfile.Dates;
import org.devlog.application.reading.Params;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;
import org.jspecify.annotations.Nullable;

/** The editor's form: what a post puts in it, and what it then says about the post. */
record Draft(Params form) {
    private static final List<String> FIELDS = List.of(
            "id",
            "revision",
            "title",
            "subtitle",
            "slug",
            "tags",
            "series",
            "excerpt",
            "content",
            "date",
            "dateShown",
            "seriesShown");

    static Draft blank() {
        return new Draft(new Params(Map.of()));
    }

    static Draft of(Post post, String markdown, Edition edition, ZoneId zone) {
        Instant at = post.publication().publishedAt();
        String date = at == null
                ? ""
                : LocalDateTime.ofInstant(at, zone)
                        .truncatedTo(ChronoUnit.MINUTES)
                        .toString();
        String series =
                edition.placeOf(post).map(place -> place.series().title()).orElse("");
        Details details = post.details();
        return blank().with("id", post.id())
                .with("revision", post.stamp().revision())
                .with("title", post.title())
                .with("subtitle", details.subtitle())
                .with("slug", post.slug())
                .with("tags", Tag.join(post.tags()).replace(",", ", "))
                .with("excerpt", details.excerpt())
                .with("content", markdown)
                .with("date", date)
                .with("dateShown", date)
                .with("series", series)
                .with("seriesShown", series);
    }

    Draft with(String field, @Nullable Object value) {
        Map<String, List<String>> values = new HashMap<>(form.values());
        values.put(field, List.of(Objects.toString(value, "")));
        return new Draft(new Params(values));
    }

    String id() {
        return form.text("id");
    }

    /** A browser sends every line end as CRLF. */
    String markdown() {
        return form.text("content").replace("\r\n", "\n");
    }

    boolean wasMadeFrom(Post post) {
        return form.text("revision").equals(String.valueOf(post.stamp().revision()));
    }

    Json model() {
        Json model = new Json();
        FIELDS.forEach(field -> model.with(field, form.text(field)));
        return model;
    }

    /** The date and the series are shown less exactly than they are stored, so they are sent on only when changed. */
    PostInput input(ZoneId zone, Instant now) {
        PostInput input = new PostInput()
                .set(PostInput.TITLE, form.text("title"))
                .set(PostInput.SUBTITLE, form.text("subtitle"))
                .set(PostInput.TAGS, form.text("tags"))
                .set(PostInput.EXCERPT, form.text("excerpt").replace("\r\n", "\n"))
                .set(PostInput.CONTENT, Content.of(markdown()))
                .setIfGiven(PostInput.SLUG, Text.blankToNull(form.text("slug").strip()));
        Instant date = form.text("date").isBlank() ? null : Dates.parse("date", form.text("date"), zone);
        if (changed("date")) {
            input.set(PostInput.PUBLISHED_AT, date);
        }
        if (changed("series")) {
            input.set(PostInput.SERIES, Text.blankToNull(form.text("series")));
        }
        return withAction(input, date != null && date.isAfter(now));
    }

    private PostInput withAction(PostInput input, boolean inFuture) {
        return switch (form.text("action")) {
            case "publish" ->
                (inFuture ? input.set(PostInput.PUBLISHED_AT, null) : input).set(PostInput.PUBLISHED, true);
            case "unpublish" -> input.set(PostInput.PUBLISHED, false);
            case "schedule" -> {
                if (!inFuture) {
                    throw new Failure.Invalid("date", "must be in the future to schedule the post");
                }
                yield input.set(PostInput.PUBLISHED, true);
            }
            default -> input;
        };
    }

    private boolean changed(String field) {
        return !form.text(field).equals(form.text(field + "Shown"));
    }
}
