package org.devlog.cli.plan;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.domain.Text;
import org.devlog.domain.image.Image;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.PostImage;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.Outline;
import org.devlog.format.text.LineMap;
import org.devlog.siteimport.reader.Translated;
import org.devlog.siteimport.site.SourceFile;

/** Looks for a post's broken links and images in its folder alone, since a dry run gives the server nothing to check them against. */
public final class LinkTrial {
    private LinkTrial() {}

    public static List<WarningJson> of(LocalPost post) throws IOException {
        Translated sent = post.translated();
        SourceFile file = SourceFile.of(post.path(), Fields.NONE, sent.text(), Fields.bodyStart(sent.text()));
        Set<String> found =
                post.images().stream().map(image -> image.named().reference()).collect(Collectors.toSet());
        List<Outline.Reference> broken = Markdown.references(file.body()).stream()
                .filter(reference -> !found.contains(PostImage.referenceOf(reference.address()))
                        && Image.idIn(reference.address()).isEmpty())
                .filter(reference -> reference.use() != Outline.Use.LINK
                        || Link.parse(reference.address())
                                .filter(link -> !post.site().leadsAnywhere(post.path(), link))
                                .isPresent())
                .toList();
        LineMap lines = broken.isEmpty() ? LineMap.SAME : sent.lines().get();
        return broken.stream()
                .map(reference -> WarningJson.at(
                        lines.inFile(file.firstLine() - 1 + reference.line()),
                        Text.shorten(Text.oneLine(reference.address()), 200) + " leads to nothing in this folder."))
                .filter(warning ->
                        post.warnings().stream().noneMatch(held -> Objects.equals(held.line(), warning.line())))
                .distinct()
                .toList();
    }
}
