package org.devlog.adapter.api.rest;

import io.micronaut.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apipresenter.Presenter;
import org.devlog.application.authoring.sync.FileOutcome;
import org.devlog.application.origin.SyncMark;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.drafts.PublishMarks;

/** Builds the API's answers about post files, for {@code sync} and {@code pull}. */
final class SyncAnswers {
    private SyncAnswers() {}

    /** Says what became of each file that was sent. */
    static HttpResponse<?> results(List<FileOutcome> outcomes, Presenter presenter) {
        return JsonResponses.json(new FileResultJson.All(
                outcomes.stream().map(outcome -> result(outcome, presenter)).toList()));
    }

    /** Says what the blog knows about the file of each post. */
    static HttpResponse<?> knownFiles(List<Post> posts, List<String> purgedDigests, Instant now) {
        return JsonResponses.json(new KnownFileJson.All(
                posts.stream().map(post -> knownFile(post, now)).toList(), purgedDigests));
    }

    private static FileResultJson result(FileOutcome outcome, Presenter presenter) {
        return new FileResultJson(
                outcome.path(),
                outcome.kind().name().toLowerCase(Locale.ROOT),
                outcome.post() == null ? null : presenter.post(outcome.post(), null),
                outcome.error() == null ? null : PostAnswers.warning(outcome.error()),
                PostAnswers.warnings(outcome.warnings()),
                PostAnswers.warnings(outcome.brokenLinks()),
                outcome.slugTaken());
    }

    private static KnownFileJson knownFile(Post post, Instant now) {
        Origin origin = SyncMark.originOf(post);
        SyncMark mark = SyncMark.of(origin);
        boolean published = post.publication().published() && !post.stamp().deleted();
        // The file must be sent again if the post is published but holds a draft hint that was not obeyed.
        boolean needsResending = published && !origin.edited() && DraftHints.hasOverlookedHint(post, origin);
        return new KnownFileJson(
                origin.location(),
                mark.digest(),
                origin.edited(),
                published,
                post.id(),
                post.slug().value(),
                post.stamp().deleted(),
                mark.pulledRevision() > 0,
                needsResending,
                mark.source(),
                post.stamp().updatedAt(),
                post.stamp().deleted() || (origin.edited() && !post.visibleAt(now)),
                PublishMarks.isInStored(post.extraFrontMatter()),
                mark.gated(),
                post.publication().publishedAt(),
                post.expiresAt().orElse(null));
    }
}
