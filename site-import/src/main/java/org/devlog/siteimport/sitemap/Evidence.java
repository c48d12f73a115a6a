package org.devlog.siteimport.sitemap;

import java.util.Collections;
import java.util.Comparator;
import java.util.Set;

/**
 * How well an address fits a post that has one of its names.
 *
 * @param sameTitle whether the feed gives the address this post's title
 * @param dateAgreement see {@link AddressTraits#agreementWith}
 * @param sharedFolders how many folders of the address the post is filed under
 * @param sameSpelling whether the name is the same word for word, which "a-1-1" and "a-11" are not
 * @param modifiedOnItsDate whether the sitemap's {@code lastmod} is the post's date
 * @param source the best of the post's names that the address has
 */
record Evidence(
        AddressTraits address,
        PostTraits post,
        boolean sameTitle,
        int dateAgreement,
        int sharedFolders,
        boolean sameSpelling,
        boolean modifiedOnItsDate,
        PostTraits.Source source) {

    /** Compares by what the address itself says. */
    static final Comparator<Evidence> BY_STRONG_SIGNS = Comparator.comparing(Evidence::sameTitle)
            .thenComparing(Evidence::dateAgreement)
            .thenComparing(Evidence::sharedFolders)
            .thenComparing(Evidence::sameSpelling);

    /** These signs count only for what is left when the strong ones decide nothing more. */
    static final Comparator<Evidence> BY_ALL_SIGNS = BY_STRONG_SIGNS
            .thenComparing(evidence -> evidence.post().isPublic())
            .thenComparing(Evidence::source)
            .thenComparing(Evidence::modifiedOnItsDate);

    static Evidence of(AddressTraits address, PostTraits post) {
        Set<String> looseNames = address.looseNames();
        PostTraits.Source source = post.names().stream()
                .filter(name -> !Collections.disjoint(name.loose(), looseNames))
                .map(PostTraits.Name::source)
                .max(Comparator.naturalOrder())
                .orElse(PostTraits.Source.TITLE);
        String exact = Spellings.exact(address.name());
        return new Evidence(
                address,
                post,
                !address.looseTitle().isEmpty() && address.looseTitle().equals(Spellings.loose(post.title())),
                post.date().map(address::agreementWith).orElse(0),
                (int) address.folders().stream().filter(post::isFiledUnder).count(),
                post.names().stream().anyMatch(name -> name.exact().equals(exact)),
                post.date().isPresent() && post.date().equals(address.listed().modified()),
                source);
    }
}
