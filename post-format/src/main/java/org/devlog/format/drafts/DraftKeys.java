package org.devlog.format.drafts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Text;
import org.devlog.domain.post.Post;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterKey;

/** Finds draft hints in front matter. It knows the keys with which the common generators and editors hide a post. */
final class DraftKeys {
    /** Each of these keys hides a post when it is true. */
    private static final List<String> HIDING_FLAGS = List.of(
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
    private static final List<String> SHOWING_FLAGS =
            List.of("published", "publish", "ispublished", "is_published", "dg_publish", "public", "visible");

    /** Each of these keys holds a word that says who the post is for. */
    private static final List<String> STATUS_KEYS = List.of("status", "post_status", "state", "visibility");

    private static final Set<String> PUBLIC_STATUSES = Set.of(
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
    private static final Set<String> HIDDEN_STATUSES = Set.of(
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

    /** The names of all keys that can be a hint, except {@code tags}. */
    static final List<String> NAMES = Stream.of(
                    HIDING_FLAGS,
                    SHOWING_FLAGS,
                    STATUS_KEYS,
                    Post.EXPIRY_KEYS,
                    List.of(
                            "password",
                            "permalink",
                            "render",
                            "build",
                            "_build",
                            "params",
                            "extra",
                            "eleventyComputed"))
            .flatMap(List::stream)
            .toList();

    /** Matches one of these names at the start of a line, such as {@code Status:} or {@code dg-publish:}. */
    private static final Pattern ANY_NAME =
            Pattern.compile("(?im)^(?:" + String.join("|", NAMES).replace("_", "[-_]") + "):");

    /** Matches a table with a draft flag in it, such as <code>{draft: true, toc: false}</code>. */
    private static final Pattern NESTED_DRAFT = Pattern.compile("(?is).*[{ ]draft: true[,}].*");

    /** Matches a table that computes a hint when Eleventy builds the site, such as <code>{draft: "{{ wip }}"}</code>. */
    private static final Pattern COMPUTED_HINT =
            Pattern.compile("(?is).*[{ ](?:draft|private|published|hidden|eleventyExcludeFromCollections): .*");

    /** Matches Hugo's build options when they leave the page out, such as <code>{render: never}</code>. */
    private static final Pattern NOT_BUILT =
            Pattern.compile("(?is).*(?<!\\w)(?:render|list): \"?(?:never|false|link)\\b.*");

    /** Matches the brackets, quotes and commas around the tags in {@code ["java", "draft"]}. */
    private static final Pattern TAG_SEPARATOR = Pattern.compile("[\\[\\]\",]+");

    /** Matches a tag such as {@code draft}, {@code #private} or {@code WIP}. */
    private static final Pattern DRAFT_TAG = Pattern.compile("(?i)#?(?:drafts?|private|wip|unpublished)");

    private final FrontMatter keys;
    private final List<Warning> unclearHints = new ArrayList<>();
    private boolean hidden;
    private boolean explicitlyPublished;

    private DraftKeys(FrontMatter keys) {
        this.keys = keys;
    }

    /**
     * Reads the hints, and removes the keys that hide the post from {@code keys}. If they were kept, and the post were
     * published later, an export of the post would hide it again.
     */
    static DraftKeys read(FrontMatter keys) {
        DraftKeys hints = new DraftKeys(keys);
        hints.readClearHints();
        hints.readAmbiguousHints();
        return hints;
    }

    /** Tells whether one key with its value, such as {@code status: draft}, is enough to hide a post. */
    static boolean hidesPost(String yaml) {
        return read(FrontMatter.ofExtra(yaml + "\n")).isHidden();
    }

    /** A quick check that needs no parsing: tells whether any line of the YAML starts with one of {@link #NAMES}. */
    static boolean mayBeIn(String yaml) {
        return ANY_NAME.matcher(yaml).find();
    }

    static boolean isDraftTag(String tag) {
        return DRAFT_TAG.matcher(tag).matches();
    }

    boolean isHidden() {
        return hidden;
    }

    /** Tells whether the file says {@code draft: false} or {@code published: true}. */
    boolean isExplicitlyPublished() {
        return explicitlyPublished;
    }

    /** Returns a warning for each hint that was not understood. */
    List<Warning> unclearHints() {
        return unclearHints;
    }

    private void readClearHints() {
        HIDING_FLAGS.forEach(name -> keys.peek(name).ifPresent(key -> readFlag(name, key, true)));
        SHOWING_FLAGS.forEach(name -> keys.peek(name).ifPresent(key -> readFlag(name, key, false)));
        STATUS_KEYS.forEach(name -> keys.peek(name).ifPresent(key -> readState(name, key)));
        hideIf("password", key -> !key.word().isEmpty());
        hideIf("permalink", key -> key.word().equals("false"));
        hideIf("render", key -> key.word().equals("false"));
        hideIf("build", key -> valueMatches(key, NOT_BUILT));
        hideIf("_build", key -> valueMatches(key, NOT_BUILT));
    }

    /** These hints may also mean something else, so they never hide a post that is already published. */
    private void readAmbiguousHints() {
        warnIf("params", key -> valueMatches(key, NESTED_DRAFT));
        warnIf("eleventyComputed", key -> valueMatches(key, COMPUTED_HINT));
        warnIf("extra", key -> valueMatches(key, NESTED_DRAFT));
        warnIf("tags", key -> TAG_SEPARATOR.splitAsStream(key.word()).anyMatch(tag -> isDraftTag(tag.strip())));
        for (String name : Post.EXPIRY_KEYS) {
            warnIf(name, key -> !key.word().isEmpty() && !key.isDate());
        }
    }

    private void readFlag(String name, FrontMatterKey key, boolean hidingValue) {
        Optional<Boolean> flag = key.flag();
        boolean isDevlogKey = name.equals("draft") || name.equals("published");
        if (flag.equals(Optional.of(hidingValue))) {
            hide(name);
        } else if (flag.isPresent()) {
            explicitlyPublished |= isDevlogKey;
        } else if (isUnclear(name, key)) {
            warn(key);
        }
        if (name.equals("draft") || (isDevlogKey && flag.isPresent())) {
            keys.take(name);
        }
    }

    /** Judges a value that is neither true nor false. Some generators give the post's date as {@code published}. */
    private static boolean isUnclear(String name, FrontMatterKey key) {
        return !key.word().isEmpty() && !(name.equals("published") && key.isDate());
    }

    private void readState(String name, FrontMatterKey key) {
        if (HIDDEN_STATUSES.contains(key.word())) {
            hide(name);
        } else if (!key.word().isEmpty() && !PUBLIC_STATUSES.contains(key.word())) {
            warn(key);
        }
    }

    private static boolean valueMatches(FrontMatterKey key, Pattern pattern) {
        return pattern.matcher(key.entry().value().yaml()).matches();
    }

    private void hideIf(String name, Predicate<FrontMatterKey> condition) {
        if (keys.peek(name).filter(condition).isPresent()) {
            hide(name);
        }
    }

    private void warnIf(String name, Predicate<FrontMatterKey> condition) {
        keys.peek(name).filter(condition).ifPresent(this::warn);
    }

    private void hide(String name) {
        hidden = true;
        keys.take(name);
    }

    private void warn(FrontMatterKey key) {
        String written = Text.shorten(key.entry().yaml().replace("\"", ""), 80);
        unclearHints.add(new Warning(
                key.entry().line(),
                "\"" + written
                        + "\" is not understood, so a new post stays a draft. To publish it, add \"draft: false\"."));
    }
}
