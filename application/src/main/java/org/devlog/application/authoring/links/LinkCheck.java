package org.devlog.application.authoring.links;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.origin.SyncMark;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.Post;
import org.devlog.format.Warning;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.model.Outline;

/** Finds the links, anchors and images that would not work for a reader. */
public final class LinkCheck {
    private static final int MOST_WARNINGS = 100;
    /** Matches the page of a tag or a series, such as {@code /tags/java}. */
    private static final Pattern INDEX_PAGE = Pattern.compile("/(tags|series)/([^/]+)");

    /** Matches a path with an extension that no page has, such as {@code slides.pdf}. */
    private static final Pattern DOWNLOAD = Pattern.compile(".*\\.(?!html?$|md$|markdown$)\\w+");

    private final LiveCatalog live;
    private final ContentReader contents;

    private final AuthorView view;

    public LinkCheck(LiveCatalog live, ContentReader contents, AuthorView view) {
        this.view = view;
        this.live = live;
        this.contents = contents;
    }

    /** A post and what is broken in it. */
    public record Broken(Post post, List<Warning> warnings) {}

    /** Checks every post, drafts too. */
    public List<Broken> reportAll() {
        return report(view.edition().posts());
    }

    public List<Broken> report(List<Post> posts) {
        Run run = start();
        List<Broken> broken = new ArrayList<>();
        for (List<Post> group : ContentReader.groups(posts)) {
            for (ContentReader.PostWithMarkdown text : contents.read(group)) {
                Outline outline = Markdown.outlineOfStored(text.markdown());
                run.learnAnchors(text.post(), outline, Integer.MAX_VALUE);
                broken.add(new Broken(text.post(), run.check(text.post(), outline)));
            }
        }
        return broken.stream().filter(result -> !result.warnings().isEmpty()).toList();
    }

    public Run start() {
        return new Run();
    }

    /** Checks against one edition, and reads each linked post's anchors once. */
    public final class Run {
        private final Edition edition = live.forReaders();
        private final Map<Long, Set<String>> anchors = new HashMap<>();

        /** Checks a post that has just been stored. It costs at most one read, and an outage cannot fail the write. */
        public List<Warning> warnings(Post post, Outline outline) {
            try {
                learnAnchors(post, outline, 1);
                return check(post, outline);
            } catch (Failure.Unavailable e) {
                return List.of(new Warning("The post is stored, but its links could not be checked: " + e.reason()));
            }
        }

        private void learnAnchors(Post post, Outline outline, int mostReads) {
            anchors.put(post.id(), outline.anchors());
            List<Post> unknown = outline.references().stream()
                    .flatMap(reference -> Link.parse(reference.address()).stream())
                    .filter(link -> !link.anchor().isEmpty())
                    .flatMap(link -> edition.links().target(link, post).stream())
                    .filter(target -> !anchors.containsKey(target.id()))
                    .distinct()
                    .toList();
            ContentReader.groups(unknown).stream()
                    .limit(mostReads)
                    .flatMap(group -> contents.read(group).stream())
                    .forEach(text -> anchors.put(
                            text.post().id(),
                            Markdown.outlineOfStored(text.markdown()).anchors()));
        }

        private List<Warning> check(Post post, Outline outline) {
            IntUnaryOperator lines = SyncMark.linesOf(post);
            Set<Warning> warnings = new LinkedHashSet<>();
            for (Outline.Reference reference : outline.references()) {
                Optional<String> problem = problem(post, reference);
                if (problem.isPresent()) {
                    warnings.add(new Warning(lines.applyAsInt(reference.line()), describe(reference, problem.get())));
                }
                if (warnings.size() == MOST_WARNINGS) {
                    break;
                }
            }
            return List.copyOf(warnings);
        }

        private Optional<String> problem(Post post, Outline.Reference reference) {
            if (edition.imageIn(post, reference.address()).isPresent()
                    || reference.address().startsWith("/assets/site/")) {
                return Optional.empty();
            }
            if (reference.use() != Outline.Use.LINK) {
                return Optional.of("was not found, so it is not stored with the post");
            }
            return Link.parse(reference.address()).flatMap(link -> problem(post, link));
        }

        private Optional<String> problem(Post post, Link link) {
            Post target = link.kind() == Link.Kind.ANCHOR
                    ? post
                    : edition.links().meant(link, post).orElse(null);
            if (target == null) {
                return problemWithoutPost(link);
            }
            if (target.id() != post.id() && !edition.shows(target)) {
                return Optional.of("leads to a post that readers cannot see yet");
            }
            return hasAnchor(target, link.anchor())
                    ? Optional.empty()
                    : Optional.of("names no heading in " + target.slug());
        }

        private Optional<String> problemWithoutPost(Link link) {
            if (isBuiltInPage(link) || isOldAddress(link)) {
                return Optional.empty();
            }
            boolean isDownload = DOWNLOAD.matcher(link.path()).matches();
            // The commands look for the end of the first message, so it must not change.
            return Optional.of(isDownload ? "leads to no post, and to no file that was sent" : "leads to no post");
        }

        /** If the target's anchors were not read, any anchor counts as present. */
        private boolean hasAnchor(Post target, String anchor) {
            Set<String> known = anchors.get(target.id());
            return known == null
                    || known.contains(anchor)
                    || anchor.isEmpty()
                    || anchor.equals("top")
                    || anchor.equals(Markdown.anchorOf(target.title()));
        }

        private boolean isOldAddress(Link link) {
            return link.kind() == Link.Kind.PATH
                    && edition.oldAddresses().whereIs(link.path()).isPresent();
        }

        private boolean isBuiltInPage(Link link) {
            Matcher index = INDEX_PAGE.matcher(link.path());
            if (index.matches()) {
                return index.group(1).equals("tags")
                        ? edition.tags().find(index.group(2)).isPresent()
                        : edition.seriesWithSlug(index.group(2)).isPresent();
            }
            return (SitePath.isReserved(link.path()) || link.path().equals(SitePath.ARCHIVE))
                    && !link.path().startsWith(SitePath.IMAGES)
                    && !link.path().startsWith("/assets/");
        }
    }

    private static String describe(Outline.Reference reference, String why) {
        String what = switch (reference.use()) {
            case LINK -> "The link ";
            case IMAGE -> "The image ";
            case MEDIA -> "The file ";
        };
        return what + Text.shorten(Text.oneLine(reference.address()), 200) + " " + why + ".";
    }
}
