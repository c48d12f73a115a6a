package org.devlog.format.drafts;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterKey;
import org.devlog.format.text.TextDecoding;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a post file is meant for readers, from the hints that {@link DraftKeys}, {@link BareHeader} and
 * {@link DraftPaths} find. A hint that it is not makes the post a draft. A hint that is not understood leaves the post
 * as it is, so a new post stays a draft.
 */
public final class DraftHints {
    private DraftHints() {}

    /**
     * The decision about one file.
     *
     * @param published null when there is no hint, or when the hints are unclear
     * @param unclear whether there is a hint that was not understood, and no other hint that decides
     */
    public record Verdict(@Nullable Boolean published, boolean unclear, List<Warning> warnings) {}

    /**
     * Decides about a file, and removes the keys that hide the post from {@code keys}.
     *
     * @param path the file's path inside the folder that the user named
     * @param location the file's whole path. It is needed because {@code _drafts} counts wherever a sync starts
     */
    public static Verdict judge(String text, FrontMatter keys, String path, String location) {
        Optional<Warning> unreadHeader = unreadHeaderIn(text, keys.bodyStart());
        DraftKeys hints = DraftKeys.read(keys);
        if (unreadHeader.isPresent() && !hints.isHidden() && !hints.isExplicitlyPublished()) {
            return new Verdict(false, false, List.of(unreadHeader.get()));
        }
        return judgeKeysAndPath(hints, path, location);
    }

    /**
     * Looks for a header that is not read as front matter, and so makes the file a draft. It is either lines such as
     * {@code Status: draft} without a fence, or a {@link StrayHeader}.
     *
     * @param bodyStart where the file's real front matter ends, or 0 if it has none
     */
    public static Optional<Warning> unreadHeaderIn(String text, int bodyStart) {
        Optional<String> key = bodyStart == 0 ? BareHeader.findHidingKey(text) : Optional.empty();
        if (key.isPresent()) {
            return Optional.of(new Warning("It is a draft because it starts with \"" + Text.shorten(key.get(), 40)
                    + ":\". To publish it, give it front matter between lines of ---."));
        }
        return StrayHeader.in(text.substring(bodyStart), TextDecoding.lineAt(text, bodyStart));
    }

    /** Tells whether a key with this name can say who a post is for, as {@code draft} and {@code status} can. */
    public static boolean isHintKey(String name) {
        return DraftKeys.mayBeIn(name + ":");
    }

    /** Tells whether a line of a broken file is meant to hide its post, as {@code draft:true} is. */
    public static boolean hasHidingLine(String text) {
        for (String line : text.lines().toList()) {
            String[] keyAndValue = line.replace('=', ':').split(":", 2);
            if (keyAndValue.length == 2
                    && isHintKey(keyAndValue[0].strip())
                    && hidesPost(keyAndValue[0].strip(), keyAndValue[1].strip())) {
                return true;
            }
        }
        return false;
    }

    private static boolean hidesPost(String key, String value) {
        try {
            return DraftKeys.hidesPost(key + ": " + value);
        } catch (Failure.Unreadable brokenValue) {
            return false;
        }
    }

    /** Tells whether a tag may mean that its post is a draft. The tag may also be just the subject of the post. */
    public static boolean mayBeDraftTag(String tag) {
        return DraftKeys.isDraftTag(tag);
    }

    /** Tells whether the path alone would make a file a draft. */
    public static boolean isDraftPath(String path) {
        return DraftPaths.findDraftPart(path).isPresent();
    }

    /**
     * Tells whether a stored post has a draft hint that was not recognised when the post was stored. If so, its file
     * has to be sent again.
     */
    public static boolean hasOverlookedHint(Post post, Origin origin) {
        String extra = DraftKeys.mayBeIn(post.extraFrontMatter()) ? post.extraFrontMatter() : "";
        try {
            Verdict verdict =
                    judgeKeysAndPath(DraftKeys.read(FrontMatter.ofExtra(extra)), origin.path(), origin.location());
            return Boolean.FALSE.equals(verdict.published());
        } catch (Failure.Unreadable e) {
            return true;
        }
    }

    /** Tells whether these extra keys would leave a new post a draft, unless the file says "draft: false". */
    public static boolean hasUnclearHint(String extra) {
        return DraftKeys.mayBeIn(extra)
                && judgeKeysAndPath(DraftKeys.read(FrontMatter.ofExtra(extra)), "", "")
                        .unclear();
    }

    /** Returns each key that is enough to hide the post. {@code findKey} looks a key up by its name. */
    public static List<FrontMatterKey> hidingKeys(Function<String, Optional<FrontMatterKey>> findKey) {
        return DraftKeys.NAMES.stream()
                .flatMap(name -> findKey.apply(name).stream())
                .filter(key -> DraftKeys.hidesPost(key.entry().yaml()))
                .toList();
    }

    private static Verdict judgeKeysAndPath(DraftKeys hints, String path, String location) {
        if (hints.isHidden() || DraftPaths.isInJekyllDrafts(location)) {
            return new Verdict(false, false, List.of());
        }
        if (hints.isExplicitlyPublished()) {
            return new Verdict(true, false, List.of());
        }
        Optional<String> draftPart = DraftPaths.findDraftPart(path);
        if (draftPart.isPresent()) {
            return draftWithWarning("It is a draft because its path contains " + draftPart.get()
                    + ". To publish it from there, add \"draft: false\".");
        }
        return new Verdict(null, !hints.unclearHints().isEmpty(), hints.unclearHints());
    }

    private static Verdict draftWithWarning(String message) {
        return new Verdict(false, false, List.of(new Warning(message)));
    }
}
