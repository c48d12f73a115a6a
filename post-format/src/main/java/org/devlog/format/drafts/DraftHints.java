package org.devlog.format.drafts;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterKey;
import org.jspecify.annotations.Nullable;

/**
 * Decides from a file's front matter and its folder whether it is for readers. Any hint that it is not hides it. A hint
 * that is not understood leaves the post as it is, which for a new post means a draft.
 */
public final class DraftHints {
    /** Each of these keys hides a post when it is true. */
    static final List<String> HIDING = List.of(
            "draft",
            "isdraft",
            "is_draft",
            "private",
            "hidden",
            "hide",
            "unlisted",
            "secret",
            "confidential",
            "protected",
            "wip",
            "headless",
            "unpublished",
            "eleventyExcludeFromCollections");

    /** Each of these keys hides a post when it is false. */
    static final List<String> SHOWING =
            List.of("published", "publish", "ispublished", "is_published", "dg_publish", "public", "visible");

    /** Each of these keys holds a word that says who the post is for. */
    private static final List<String> STATES = List.of("status", "post_status", "state", "visibility");

    private static final Set<String> SHOWN = Set.of(
            "published",
            "publish",
            "public",
            "live",
            "final",
            "done",
            "finished",
            "complete",
            "completed",
            "released",
            "visible",
            "scheduled",
            "future",
            "sent");
    private static final Set<String> HIDDEN = Set.of(
            "draft",
            "auto-draft",
            "private",
            "hidden",
            "unlisted",
            "unpublished",
            "pending",
            "review",
            "wip",
            "todo",
            "idea",
            "in progress",
            "in-progress",
            "internal",
            "secret",
            "confidential",
            "members",
            "paid",
            "tiers",
            "trash",
            "deleted",
            "skip",
            "direct");

    private static final Pattern JEKYLL_DRAFTS = Pattern.compile("(?i)(?:^|/)_drafts/");
    private static final Pattern PRIVATE_FOLDER =
            Pattern.compile("(?i)(?:^|/)(_?drafts?/|_?private/)|(\\.draft)\\.\\w+$");
    private static final Pattern NESTED_DRAFT = Pattern.compile("(?i).*[{ ]draft: true[,}].*");
    private static final Pattern ANY_KEY =
            Pattern.compile("(?im)^(?:" + String.join("|", keys()).replace("_", "[-_]") + "):");

    private final FrontMatter keys;
    private final List<Warning> doubts = new ArrayList<>();
    private boolean hidden;
    private boolean shownOutright;

    /**
     * What the hints come to.
     *
     * @param published null when nothing says, or when {@code unclear}
     */
    public record Verdict(@Nullable Boolean published, boolean unclear, List<Warning> warnings) {}

    private DraftHints(FrontMatter keys) {
        this.keys = keys;
    }

    /**
     * Takes the keys that hide a post, so that an export of the post, once it is published, does not hide it again.
     *
     * @param path within the folder that was named
     * @param location the whole path, since {@code _drafts} counts wherever a sync starts
     */
    public static Verdict read(FrontMatter keys, String path, String location) {
        DraftHints hints = new DraftHints(keys);
        hints.readKeys();
        if (hints.hidden || JEKYLL_DRAFTS.matcher(location).find()) {
            return new Verdict(false, false, List.of());
        }
        if (hints.shownOutright) {
            return new Verdict(true, false, List.of());
        }
        Matcher folder = PRIVATE_FOLDER.matcher(path);
        if (folder.find()) {
            return new Verdict(
                    false,
                    false,
                    List.of(new Warning("It is a draft because its path holds "
                            + requireNonNullElse(folder.group(1), folder.group(2))
                            + ". To publish it from there, add \"draft: false\".")));
        }
        return new Verdict(null, !hints.doubts.isEmpty(), hints.doubts);
    }

    /** Tells whether a file without front matter starts with lines that hide it. */
    public static boolean hasHidingHeader(String text) {
        return BareHeader.verdictOn(text).isPresent();
    }

    /** Tells whether a tag may mean that its post is not for readers. It may as well be the post's subject. */
    public static boolean isDoubtfulTag(String tag) {
        return tag.matches("(?i)#?(?:drafts?|private|wip|unpublished)");
    }

    static boolean hidesByItself(String yaml) {
        return Boolean.FALSE.equals(
                read(FrontMatter.ofExtra(yaml + "\n"), "", "").published());
    }

    /** Tells whether a stored post holds a hint that was not heeded when it was stored, so that its file is due again. */
    public static boolean wouldHide(Post post, Origin origin) {
        String extra = ANY_KEY.matcher(post.extraFrontMatter()).find() ? post.extraFrontMatter() : "";
        try {
            return Boolean.FALSE.equals(read(FrontMatter.ofExtra(extra), origin.path(), origin.location())
                    .published());
        } catch (Failure.Unreadable e) {
            return true;
        }
    }

    /** Tells whether a file at this path would be a draft by its folder. */
    public static boolean isPrivatePlace(String path) {
        return PRIVATE_FOLDER.matcher(path).find();
    }

    /** Tells whether these extra keys would leave a new post a draft, unless the file says "draft: false". */
    public static boolean areUnclear(String extra) {
        return ANY_KEY.matcher(extra).find()
                && read(FrontMatter.ofExtra(extra), "", "").unclear();
    }

    /** Picks out the keys that each hide the post by themselves. */
    public static List<FrontMatterKey> hiding(Function<String, Optional<FrontMatterKey>> find) {
        return keys().stream()
                .flatMap(name -> find.apply(name).stream())
                .filter(key -> hidesByItself(key.entry().yaml()))
                .toList();
    }

    private static List<String> keys() {
        return Stream.of(
                        HIDING,
                        SHOWING,
                        STATES,
                        Post.EXPIRY_KEYS,
                        List.of("password", "permalink", "render", "build", "_build", "params", "extra"))
                .flatMap(List::stream)
                .toList();
    }

    private void readKeys() {
        HIDING.forEach(name -> keys.peek(name).ifPresent(key -> readFlag(name, key, true)));
        SHOWING.forEach(name -> keys.peek(name).ifPresent(key -> readFlag(name, key, false)));
        STATES.forEach(name -> keys.peek(name).ifPresent(key -> readState(name, key)));
        hideIf("password", key -> !key.word().isEmpty());
        hideIf("permalink", key -> key.word().equals("false"));
        hideIf("render", key -> key.word().equals("false"));
        Stream.of("build", "_build")
                .forEach(name -> hideIf(
                        name,
                        key -> key.entry()
                                .value()
                                .yaml()
                                .matches("(?i).*\\b(?:render|list): \"?(?:never|false|link)\\b.*")));
        Stream.of("params", "extra")
                .forEach(name -> keys.peek(name)
                        .filter(key ->
                                NESTED_DRAFT.matcher(key.entry().value().yaml()).matches())
                        .ifPresent(this::doubt));
        keys.peek("tags")
                .filter(key -> Arrays.stream(key.word().split("[\\[\\]\",]+"))
                        .map(String::strip)
                        .anyMatch(DraftHints::isDoubtfulTag))
                .ifPresent(this::doubt);
        Post.EXPIRY_KEYS.forEach(name -> keys.peek(name)
                .filter(key -> !key.word().isEmpty() && !key.isDate())
                .ifPresent(this::doubt));
    }

    private void readFlag(String name, FrontMatterKey key, boolean hides) {
        Optional<Boolean> flag = key.flag();
        boolean ours = name.equals("draft") || name.equals("published");
        if (flag.equals(Optional.of(hides))) {
            hide(name);
        } else if (flag.isPresent()) {
            shownOutright |= ours;
        } else if (isUnclear(name, key)) {
            doubt(key);
        }
        if (name.equals("draft") || (ours && flag.isPresent())) {
            keys.take(name);
        }
    }

    /** Some generators give the date as {@code published}. */
    private static boolean isUnclear(String name, FrontMatterKey key) {
        return !key.word().isEmpty() && !(name.equals("published") && key.isDate());
    }

    private void readState(String name, FrontMatterKey key) {
        if (HIDDEN.contains(key.word())) {
            hide(name);
        } else if (!key.word().isEmpty() && !SHOWN.contains(key.word())) {
            doubt(key);
        }
    }

    private void hideIf(String name, Predicate<FrontMatterKey> hides) {
        keys.peek(name).filter(hides).ifPresent(key -> hide(name));
    }

    private void hide(String name) {
        hidden = true;
        keys.take(name);
    }

    private void doubt(FrontMatterKey key) {
        doubts.add(new Warning(
                key.entry().line(),
                "\"" + Text.shorten(key.entry().yaml().replace("\"", ""), 80)
                        + "\" is not understood, so a new post stays a draft. To publish it, add \"draft: false\"."));
    }
}
