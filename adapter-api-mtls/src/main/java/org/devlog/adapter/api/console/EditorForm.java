package org.devlog.adapter.api.console;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import org.devlog.apimodel.Params;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Dates;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;

/**
 * The fields of the editor's form. They are filled from a post, and turned into a change to it on a save.
 *
 * @param id empty for a new post
 * @param revision the version of the post that is being edited
 * @param dateShown the date as the form first showed it
 * @param seriesShown the series as the form first showed it
 */
record EditorForm(
        String id,
        String revision,
        String title,
        String subtitle,
        String slug,
        String tags,
        String series,
        String excerpt,
        String content,
        String date,
        String dateShown,
        String seriesShown) {
    static final EditorForm BLANK = parse(new Params(Map.of()));

    /** Reads a posted form. A browser sends every line end as CRLF, so these are changed back to LF. */
    static EditorForm parse(Params form) {
        return new EditorForm(
                form.text("id"),
                form.text("revision"),
                form.text("title"),
                form.text("subtitle"),
                form.text("slug"),
                form.text("tags"),
                form.text("series"),
                form.text("excerpt").replace("\r\n", "\n"),
                form.text("content").replace("\r\n", "\n"),
                form.text("date"),
                form.text("dateShown"),
                form.text("seriesShown"));
    }

    static EditorForm of(Post post, String markdown, Edition edition, ZoneId zone) {
        Instant publishedAt = post.publication().publishedAt();
        String date = publishedAt == null
                ? ""
                : LocalDateTime.ofInstant(publishedAt, zone)
                        .truncatedTo(ChronoUnit.MINUTES)
                        .toString();
        String series =
                edition.placeOf(post).map(place -> place.series().title()).orElse("");
        return new EditorForm(
                String.valueOf(post.id()),
                post.version(),
                post.title(),
                requireNonNullElse(post.details().subtitle(), ""),
                post.slug().value(),
                Tag.join(post.tags()).replace(",", ", "),
                series,
                requireNonNullElse(post.details().excerpt(), ""),
                markdown,
                date,
                date,
                series);
    }

    /** Keeps what was typed, and makes the next save go to this post at this revision. */
    EditorForm withTarget(String postId, String postRevision) {
        return new EditorForm(
                postId,
                postRevision,
                title,
                subtitle,
                slug,
                tags,
                series,
                excerpt,
                content,
                date,
                dateShown,
                seriesShown);
    }

    boolean wasMadeFrom(Post post) {
        return revision.equals(post.version());
    }

    /**
     * Makes the change to save. The form shows the date without seconds and the series only by its title, so these two
     * are included only if the author changed them.
     */
    PostInput toInput(String button, ZoneId zone, Instant now) {
        PostInput.Builder input = PostInput.builder()
                .title(title)
                .subtitle(subtitle)
                .tags(tags)
                .excerpt(excerpt)
                .content(PostText.of(content));
        if (!slug.isBlank()) {
            input.slug(slug.strip());
        }
        Instant typedDate = date.isBlank() ? null : Dates.parse("date", date, zone);
        if (!date.equals(dateShown)) {
            input.publishedAt(typedDate);
        }
        if (!series.equals(seriesShown)) {
            input.series(Text.blankToNull(series));
        }
        return applyButton(button, input, typedDate != null && typedDate.isAfter(now))
                .build();
    }

    private static PostInput.Builder applyButton(String button, PostInput.Builder input, boolean inFuture) {
        return switch (button) {
            case "publish" -> {
                if (inFuture) {
                    // The button says "Publish now", so a date in the future is dropped.
                    input.publishedAt(null);
                }
                yield input.published(true);
            }
            case "unpublish" -> input.published(false);
            case "schedule" -> {
                if (!inFuture) {
                    throw new Failure.Invalid("date", "must be in the future to schedule the post");
                }
                yield input.published(true);
            }
            default -> input;
        };
    }
}
