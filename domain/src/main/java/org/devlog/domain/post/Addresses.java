package org.devlog.domain.post;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;

/**
 * Where a post is found.
 *
 * @param formerSlugs every slug that it had before
 * @param aliases its paths on an earlier site, as {@link SitePath#normal} spells them
 */
public record Addresses(Slug slug, List<String> formerSlugs, List<String> aliases) {
    private static final int MOST_ALIASES = 200;
    private static final int ALIAS_LIMIT = 500;
    /** Matches the scheme and host at the start of an address, such as {@code https://old.example}. */
    private static final Pattern HOST = Pattern.compile("^https?://[^/]*");

    public Addresses {
        formerSlugs = List.copyOf(formerSlugs);
        aliases = List.copyOf(aliases);
    }

    public static Addresses of(Slug slug) {
        return new Addresses(slug, List.of(), List.of());
    }

    /** Reads old addresses as an author writes them, with or without a host, into distinct paths. */
    public static List<String> aliasPaths(List<String> written) {
        if (written.size() > MOST_ALIASES) {
            throw new Failure.Invalid("aliases", "are more than the limit of " + MOST_ALIASES);
        }
        written.forEach(alias -> Text.check("aliases", alias, ALIAS_LIMIT));
        return written.stream()
                .map(alias -> HOST.matcher(Text.oneLine(alias)).replaceFirst(""))
                .map(Addresses::withoutQueryAndFragment)
                .map(SitePath::normal)
                .distinct()
                .toList();
    }

    static String withoutQueryAndFragment(String address) {
        for (int i = 0; i < address.length(); i++) {
            if (address.charAt(i) == '?' || address.charAt(i) == '#') {
                return address.substring(0, i);
            }
        }
        return address;
    }

    public Addresses movedTo(Slug next) {
        Set<String> former = new LinkedHashSet<>(formerSlugs);
        former.add(slug.value());
        former.remove(next.value());
        return new Addresses(next, List.copyOf(former), aliases);
    }

    public Addresses withAliases(List<String> paths) {
        return new Addresses(slug, formerSlugs, paths);
    }

    /** Returns every path that redirects to the post. */
    public List<String> earlier() {
        Set<String> paths = new LinkedHashSet<>();
        aliases.forEach(alias -> paths.add(SitePath.resolved(alias)));
        formerSlugs.forEach(former -> paths.add(SitePath.BLOG + former));
        return List.copyOf(paths);
    }
}
