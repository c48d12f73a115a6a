package org.devlog.application.reading;

import org.devlog.domain.post.Presentation;
import org.devlog.format.markdown.Html;
import org.devlog.format.markdown.LinkTargets;

/** Writes a post's cover, for its page and for the feeds. */
public final class CoverHtml {
    private CoverHtml() {}

    /** Returns nothing for a post without a cover, and for one whose text shows that image already. */
    public static String above(String html, PostLinkTargets targets) {
        return targets.cover()
                .filter(Presentation.Cover::onPage)
                .map(cover -> {
                    LinkTargets.Picture picture = targets.picture(cover.address());
                    String src = "src=\"" + Html.escape(picture.src()) + "\"";
                    return html.contains(src)
                            ? ""
                            : "<figure class=\"cover\"><img " + src + " alt=\"" + Html.escape(cover.altText()) + "\""
                                    + (picture.width() > 0
                                            ? " width=\"" + picture.width() + "\" height=\"" + picture.height() + "\""
                                            : "")
                                    + (picture.srcset().isEmpty()
                                            ? ""
                                            : " srcset=\"" + Html.escape(picture.srcset()) + "\" sizes=\""
                                                    + LinkTargets.Picture.SIZES + "\"")
                                    + "></figure>\n";
                })
                .orElse("");
    }
}
