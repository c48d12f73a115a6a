package org.devlog.application.reading;

import org.devlog.domain.post.Presentation;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.text.Html;

/** Writes a post's cover, for its page and for the feeds. */
public final class CoverHtml {
    private CoverHtml() {}

    /** Returns the HTML to put above a post's text. It is empty if there is no cover, or the text shows that image. */
    public static String above(String html, PostLinkTargets targets) {
        Presentation.Cover cover = targets.cover().orElse(null);
        if (cover == null || !cover.onPage()) {
            return "";
        }
        LinkTargets.Picture picture = targets.picture(cover.address());
        String src = attribute("src", picture.src());
        if (html.contains(src.strip())) {
            return "";
        }
        String attributes = src + attribute("alt", cover.altText());
        if (picture.width() > 0) {
            attributes += " width=\"" + picture.width() + "\" height=\"" + picture.height() + "\"";
        }
        if (!picture.srcset().isEmpty()) {
            attributes += attribute("srcset", picture.srcset()) + " sizes=\"" + LinkTargets.Picture.SIZES + "\"";
        }
        return "<figure class=\"cover\"><img" + attributes + "></figure>\n";
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + Html.escape(value) + "\"";
    }
}
