package org.devlog.application.authoring.sync;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.posts.FileInput;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.origin.SyncMark;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.format.Warning;
import org.devlog.format.merge.ConflictMarkers;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.format.postfile.SeriesOrder;
import org.devlog.format.text.ReadableNames;
import org.devlog.format.text.WordProfile;

/**
 * The first step of a publish: a sent file, read into the write that it stands for. Reading is the slow part, and
 * needs no catalog, so it is done before the transaction begins.
 */
record ParsedFile(
        SentFile sent, PostText content, PostInput input, Slug wantedSlug, Origin origin, List<Warning> warnings) {
    static ParsedFile parse(FileBatch batch, SentFile sent, ZoneId zone) {
        Text.check("location", sent.location(), SentFile.PATH_LIMIT);
        Text.check("path", sent.path(), SentFile.PATH_LIMIT);
        Text.check("fingerprint", sent.fingerprint(), SentFile.FINGERPRINT_LIMIT);
        Text.check("source", sent.source(), SentFile.SOURCE_LIMIT);
        ConflictMarkers.requireNone(sent.text());
        PostFile file = PostFileReader.read(sent.text(), sent.path(), sent.location(), zone);
        PostText content = PostText.of(file.content());
        PostInput.Builder fromCommand = PostInput.builder().images(sent.images());
        GateReport gate = sent.hints().gate();
        if (gate != null) {
            fromCommand.privateContent(gate.privateContent());
        }
        if (sent.hints().slug() != null) {
            fromCommand.slug(sent.hints().slug());
        }
        PostInput input = input(batch, sent, file, content)
                .overriddenBy(fromCommand.build())
                .overriddenBy(batch.overrides());
        boolean dated = file.date() != null && !batch.overrides().publishedAt().given();
        SyncMark mark = new SyncMark(
                sent.fingerprint(),
                dated,
                file.seriesPosition() != null,
                0,
                sent.source(),
                sent.hints().lines(),
                gate != null);
        Slug slug = input.slug()
                .newValue()
                .map(Slug::new)
                .orElseGet(() ->
                        FileName.of(sent.location(), ReadableNames::slugOf).slug());
        Origin origin = new Origin(
                sent.location(),
                sent.path(),
                mark.fingerprint(),
                file.firstLine(),
                file.series() != null,
                !batch.overrides().equals(PostInput.NOTHING));
        List<Warning> warnings = sent.contentOnly()
                ? List.of()
                : file.warnings().stream().map(sent.hints().lines()::inFile).toList();
        return new ParsedFile(sent, content, input, slug, origin, warnings);
    }

    /** Maps a line of the post's Markdown to the line of its file. */
    int lineInFile(int line) {
        return sent.hints().lines().inFile(origin.firstLine() - 1 + line);
    }

    /**
     * Returns the input for a new post. A post that is published without a date gets the date of its file's first
     * commit. A commit date in the future comes from a wrong clock and would schedule the post, so it is ignored.
     */
    PostInput inputForNewPost(Instant now) {
        boolean undated = !input.publishedAt().given()
                && Boolean.TRUE.equals(input.published().value());
        Instant written = sent.hints().written();
        return undated && written != null && written.isBefore(now)
                ? input.overriddenBy(PostInput.builder().publishedAt(written).build())
                : input;
    }

    /**
     * For a file name in a non-Latin script, the first release made a slug from a digest. A post that has such a slug
     * keeps it.
     */
    ParsedFile keepingSlugIn(Catalog catalog) {
        Slug digest = FileName.of(sent.location()).slug();
        boolean kept = input.slug().newValue().isEmpty()
                && !digest.equals(wantedSlug)
                && catalog.postWithSlug(digest.value()).isPresent();
        return kept ? new ParsedFile(sent, content, input, digest, origin, warnings) : this;
    }

    /** A file that gives no date has the date of its stored post, or else that of its first commit. */
    Optional<SeriesOrder.Part> partOfSeries(Optional<Post> stored) {
        Instant date = input.publishedAt()
                .newValue()
                .or(() -> stored.map(Post::date))
                .orElse(sent.hints().written());
        boolean positioned = input.seriesPosition().newValue().isPresent();
        return input.series().newValue().map(series -> new SeriesOrder.Part(series, positioned, date));
    }

    WordProfile likeness() {
        return new WordProfile(input.title().newValue().orElse(""), content.markdown());
    }

    boolean hasDigestOf(Origin stored) {
        return SyncMark.of(stored).digest().equals(sent.fingerprint());
    }

    boolean isFileOf(Post post) {
        return Names.location(post).equals(sent.location());
    }

    private static PostInput input(FileBatch batch, SentFile sent, PostFile file, PostText content) {
        if (sent.target() == null) {
            return FileInput.replacing(file.withTitle(title(batch, sent, file, content)), content);
        }
        return sent.contentOnly() ? PostInput.builder().content(content).build() : FileInput.changing(file, content);
    }

    private static String title(FileBatch batch, SentFile sent, PostFile file, PostText content) {
        String fromFlag = batch.overrides().title().value();
        if (fromFlag != null) {
            return fromFlag;
        }
        if (file.title() != null) {
            return file.title();
        }
        if (content.markdown().isBlank()) {
            throw new Failure.Unreadable(
                    "The file has neither a title nor any text. Write something in it, or delete it.");
        }
        return FileName.wordsOf(sent.location());
    }
}
