package org.devlog.adapter.persistence;

import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.port.SearchEntry;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Addresses;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.NullValueCheckStrategy;
import org.mapstruct.ReportingPolicy;

/** Maps between the domain and rows. A field that one side gains and the other lacks fails the build. */
@Mapper(
        uses = Columns.class,
        unmappedTargetPolicy = ReportingPolicy.ERROR,
        nullValueCheckStrategy = NullValueCheckStrategy.ALWAYS)
interface Rows {

    @Mapping(target = ".", source = "post.stamp")
    @Mapping(target = ".", source = "post.addresses")
    @Mapping(target = ".", source = "post.details")
    @Mapping(target = ".", source = "post.publication")
    @Mapping(target = ".", source = "post.body")
    PostRow row(Post post, long version);

    @Mapping(target = "stamp", source = ".")
    @Mapping(target = "addresses", source = ".")
    @Mapping(target = "details", source = ".")
    @Mapping(target = "publication", source = ".")
    @Mapping(target = "body", source = ".")
    @Mapping(target = "with", ignore = true)
    Post post(PostRow row);

    /** Here and above, what is ignored is a method that MapStruct takes for a setter. */
    @Mapping(target = "movedTo", ignore = true)
    @Mapping(target = "withAliases", ignore = true)
    Addresses addresses(PostRow row);

    SeriesRow row(Series series, long version);

    @Mapping(target = "without", ignore = true)
    @Mapping(target = "inOrder", ignore = true)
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
                Columns.ofPost(row(revision.post(), version)));
    }

    default Revision revision(RevisionRow row) {
        return new Revision(
                post(Columns.post(row.post())), row.seriesId(), row.seriesPosition(), row.action(), row.author());
    }
}
