package org.devlog.adapter.postgres.rows;

import java.util.List;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Revision;
import org.devlog.domain.address.Slug;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Tag;
import org.devlog.domain.series.Series;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.NullValueCheckStrategy;
import org.mapstruct.ReportingPolicy;

/**
 * Maps the domain to rows. MapStruct sends every text through {@link #text}, and a column that nothing fills fails the
 * build.
 */
@Mapper(unmappedTargetPolicy = ReportingPolicy.ERROR, nullValueCheckStrategy = NullValueCheckStrategy.ALWAYS)
interface ToRows {
    @Mapping(target = ".", source = "post")
    @Mapping(target = ".", source = "post.stamp")
    @Mapping(target = ".", source = "post.addresses")
    @Mapping(target = ".", source = "post.details")
    @Mapping(target = ".", source = "post.publication")
    @Mapping(target = ".", source = "post.body")
    @Mapping(target = "slug", source = "post.addresses.slug")
    @Mapping(target = "title", source = "post.details.title")
    @Mapping(target = "tags", source = "post.details.tags")
    @Mapping(target = "imageIds", source = "post.body.imageIds")
    StoredRevision row(Revision revision);

    StoredSeries row(Series series, long version);

    StoredImage row(Image image, long version);

    StoredPiece row(BlogWriter.ImagePiece piece);

    StoredReceipt row(BlogWriter.Receipt receipt);

    JsonColumns.UsedImage json(PostImage image);

    JsonColumns.SourceFile json(Origin origin);

    JsonColumns.SeriesPart json(Series.Part part);

    JsonColumns.Rendition json(Image.Rendition rendition);

    default String text(String text) {
        return NulSafe.stored(text);
    }

    default String slug(Slug slug) {
        return text(slug.value());
    }

    default String[] texts(List<String> texts) {
        return texts.stream().map(this::text).toArray(String[]::new);
    }

    default String[] tags(List<Tag> tags) {
        return texts(tags.stream().map(Tag::name).toList());
    }

    default String images(List<PostImage> images) {
        return JsonColumns.write(images.stream().map(this::json).toList());
    }

    default String origin(Origin origin) {
        return JsonColumns.write(json(origin));
    }

    default String parts(List<Series.Part> parts) {
        return JsonColumns.write(parts.stream().map(this::json).toList());
    }

    default String renditions(List<Image.Rendition> renditions) {
        return JsonColumns.write(renditions.stream().map(this::json).toList());
    }
}
