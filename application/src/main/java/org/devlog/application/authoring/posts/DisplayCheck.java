package org.devlog.application.authoring.posts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.devlog.application.reading.Site;
import org.devlog.domain.Text;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Presentation;
import org.devlog.format.Warning;
import org.devlog.format.markdown.model.Outline;

/** Tells the author what a post will not show as it was written. */
public final class DisplayCheck {
    private DisplayCheck() {}

    /** Lists the warnings. {@code lines} maps a line of the post's Markdown to the line that a warning names. */
    public static List<Warning> warnings(Post post, Outline outline, IntUnaryOperator lines, Site site) {
        List<Warning> warnings = new ArrayList<>();
        outline.notices().stream()
                .filter(notice -> !site.frameHosts().contains(notice.frameHost()))
                .map(notice -> warning(notice, lines))
                .sorted(Comparator.comparing(Warning::line))
                .forEach(warnings::add);
        Presentation presentation = post.presentation();
        String cover = presentation.cover().map(Presentation.Cover::address).orElse(null);
        if (cover != null && !Link.leadsElsewhere(cover) && post.imageAt(cover).isEmpty()) {
            warnings.add(new Warning("The cover " + Text.shorten(cover, 200)
                    + " was not found beside the post, so the post has no cover."));
        }
        presentation.unusable().forEach(advice -> warnings.add(new Warning(advice)));
        if (presentation.isPage() && !SitePath.isFreeForPage(post.slug())) {
            warnings.add(new Warning("The address /" + post.slug() + " is reserved by the site, so this page is at "
                    + post.path() + ". Add \"slug:\" to choose another."));
        }
        return warnings;
    }

    private static Warning warning(Outline.Notice notice, IntUnaryOperator lines) {
        String others = notice.lines().stream()
                .skip(1)
                .map(line -> String.valueOf(lines.applyAsInt(line)))
                .collect(Collectors.joining(", "));
        String plural = notice.lines().size() > 2 ? "s " : " ";
        return new Warning(
                lines.applyAsInt(notice.lines().get(0)),
                notice.message() + (others.isEmpty() ? "" : " The same on line" + plural + others + "."));
    }
}
