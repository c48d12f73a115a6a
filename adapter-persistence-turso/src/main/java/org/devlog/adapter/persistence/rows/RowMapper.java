package org.devlog.adapter.persistence.rows;

import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.port.SearchEntry;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Addresses;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Publication;
import org.devlog.domain.post.Stamp;
import org.devlog.domain.series.Series;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.NullValueCheckStrategy;
import org.mapstruct.ReportingPolicy;

/** Maps between the domain and rows. A field that one side gains and the other lacks fails the build. */
@Mapper(
        uses = ColumnValues.class,
        unmappedTargetPolicy = ReportingPolicy.ERROR,
        nullValueCheckStrategy = NullValueCheckStrategy.ALWAYS)
interface RowMapper {

    @Mapping(target = ".", source = "post.stamp")
    @Mapping(target = ".", source = "post.addresses")
    @Mapping(target = ".", source = "post.details")
    @Mapping(target = ".", source = "post.publication")
    @Mapping(target = ".", source = "post.body")
    PostRow row(Post post, long version);

    /**
     * This mapping is written by hand, because MapStruct would mistake the methods of Post that return a changed post
     * for setters.
     */
    default Post post(PostRow row) {
        return new Post(
                row.id(),
                stamp(row),
                addresses(row),
                details(row),
                publication(row),
                body(row),
                ColumnValues.images(row.images()),
                row.extraFrontMatter(),
                ColumnValues.origin(row.origin()));
    }

    Stamp stamp(PostRow row);

    Details details(PostRow row);

    Publication publication(PostRow row);

    Body body(PostRow row);

    /** The ignored targets, here and below, are methods that MapStruct mistakes for setters. */
    @Mapping(target = "movedTo", ignore = true)
    @Mapping(target = "withAliases", ignore = true)
    Addresses addresses(PostRow row);

    SeriesRow row(Series series, long version);

    @Mapping(target = "without", ignore = true)
    @Mapping(target = "inOrder", ignore = true)
    @Mapping(target = "rename", ignore = true)
    Series series(SeriesRow row);

    ImageRow row(Image image, long version);

    Image image(ImageRow row);

    @Mapping(target = "requestKey", source = "key")
    ReceiptRow row(BlogWriter.Receipt receipt);

    @Mapping(target = "key", source = "requestKey")
    BlogWriter.Receipt receipt(ReceiptRow row);

    @Mapping(target = "rowid", source = "postId")
    @Mapping(target = "title", source = "titleWords")
    @Mapping(target = "labels", source = "labelWords")
    @Mapping(target = "body", source = "body.words")
    @Mapping(target = "plain", source = "body.text")
    SearchRow row(SearchEntry entry);

    default RevisionRow row(Revision revision, long version) {
        return new RevisionRow(
                revision.post().id(),
                revision.number(),
                revision.action(),
                revision.author(),
                revision.seriesId(),
                revision.seriesPosition(),
                ColumnValues.ofPost(row(revision.post(), version)));
    }

    default Revision revision(RevisionRow row) {
        return new Revision(
                post(ColumnValues.post(row.post())), row.seriesId(), row.seriesPosition(), row.action(), row.author());
    }
}
