package org.devlog.adapter.postgres.rows;

import java.util.List;
import java.util.stream.Stream;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Revision;
import org.devlog.domain.address.Slug;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Addresses;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Publication;
import org.devlog.domain.post.Stamp;
import org.devlog.domain.post.Tag;
import org.devlog.domain.series.Series;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.NullValueCheckStrategy;
import org.mapstruct.ReportingPolicy;

/** Maps rows to the domain. The ignored targets are methods that MapStruct mistakes for setters. */
@Mapper(unmappedTargetPolicy = ReportingPolicy.ERROR, nullValueCheckStrategy = NullValueCheckStrategy.ALWAYS)
interface FromRows {
    default Post post(StoredRevision row) {
        String origin = row.origin();
        return new Post(
                row.id(),
                stamp(row),
                addresses(row),
                details(row),
                publication(row),
                body(row),
                Stream.of(JsonColumns.read(row.images(), JsonColumns.UsedImage[].class))
                        .map(this::image)
                        .toList(),
                text(row.extraFrontMatter()),
                origin == null ? null : origin(JsonColumns.read(origin, JsonColumns.SourceFile.class)));
    }

    default Revision revision(StoredRevision row) {
        return new Revision(post(row), row.seriesId(), row.seriesPosition(), text(row.action()), text(row.author()));
    }

    Stamp stamp(StoredRevision row);

    @Mapping(target = "movedTo", ignore = true)
    @Mapping(target = "withAliases", ignore = true)
    Addresses addresses(StoredRevision row);

    Details details(StoredRevision row);

    Publication publication(StoredRevision row);

    Body body(StoredRevision row);

    @Mapping(target = "without", ignore = true)
    @Mapping(target = "inOrder", ignore = true)
    @Mapping(target = "rename", ignore = true)
    Series series(StoredSeries row);

    Image image(StoredImage row);

    PostImage image(JsonColumns.UsedImage json);

    BlogWriter.Receipt receipt(StoredReceipt row);

    Origin origin(JsonColumns.SourceFile json);

    Series.Part part(JsonColumns.SeriesPart json);

    Image.Rendition rendition(JsonColumns.Rendition json);

    default String text(String stored) {
        return NulSafe.read(stored);
    }

    default Slug slug(String stored) {
        return new Slug(text(stored));
    }

    default List<String> texts(String[] stored) {
        return Stream.of(stored).map(this::text).toList();
    }

    default List<Tag> tags(String[] stored) {
        return texts(stored).stream().map(Tag::named).toList();
    }

    default List<Series.Part> parts(String json) {
        return Stream.of(JsonColumns.read(json, JsonColumns.SeriesPart[].class))
                .map(this::part)
                .toList();
    }

    default List<Image.Rendition> renditions(String json) {
        return Stream.of(JsonColumns.read(json, JsonColumns.Rendition[].class))
                .map(this::rendition)
                .toList();
    }
}
