package org.devlog.cli.plan;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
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
import org.devlog.format.markdown.model.Outline;
import org.devlog.format.text.LineMap;
import org.devlog.siteimport.reader.TranslatedFile;
import org.devlog.siteimport.site.SourceFile;

/** Finds a post's broken links and images from its folder alone. In a dry run the server has nothing to check them against. */
public final class LinkTrial {
    private LinkTrial() {}

    public static List<WarningJson> of(LocalPost post) throws IOException {
        TranslatedFile sent = post.translated();
        SourceFile file = SourceFile.of(post.path(), Fields.NONE, sent.text(), Fields.bodyStart(sent.text()));
        Set<String> foundFiles =
                post.images().stream().map(image -> image.named().reference()).collect(Collectors.toSet());
        List<Outline.Reference> broken = Markdown.references(file.body()).stream()
                .filter(reference -> isBroken(post, reference, foundFiles))
                .toList();
        LineMap lines = broken.isEmpty() ? LineMap.IDENTITY : sent.lines().get();
        Set<WarningJson> warnings = new LinkedHashSet<>();
        for (Outline.Reference reference : broken) {
            WarningJson warning = WarningJson.at(
                    lines.inFile(file.firstLine() - 1 + reference.line()),
                    Text.shorten(Text.oneLine(reference.address()), 200) + " leads to nothing in this folder.");
            if (!post.hasWarningOnLineOf(warning)) {
                warnings.add(warning);
            }
        }
        return List.copyOf(warnings);
    }

    private static boolean isBroken(LocalPost post, Outline.Reference reference, Set<String> foundFiles) {
        String address = reference.address();
        if (foundFiles.contains(PostImage.referenceOf(address))
                || Image.idIn(address).isPresent()) {
            return false;
        }
        if (reference.use() != Outline.Use.LINK) {
            return true;
        }
        Optional<Link> link = Link.parse(address);
        return link.isPresent() && !post.site().leadsAnywhere(post.path(), link.get());
    }
}
