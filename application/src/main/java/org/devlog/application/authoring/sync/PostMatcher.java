package org.devlog.application.authoring.sync;

import java.util.Optional;
import org.devlog.domain.address.FileName;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Post;

/** The second step of a publish: it finds the post that a file stands for. It changes nothing. */
record PostMatcher(FileBatch batch, Catalog catalog) {
    /** A sync follows the file, so a changed slug moves its post. A slug that is given as a flag names the post outright. */
    Optional<Post> match(ParsedFile file) {
        Optional<Post> holder = catalog.postWithSlug(file.wantedSlug().value());
        Optional<Post> bySlug = holder.filter(post -> !batch.holdsAnother(post, file.sent()));
        if (batch.overrides().slug().newValue().isPresent()) {
            return bySlug;
        }
        return holder.filter(file::isFileOf)
                .or(() -> catalog.named(
                                Names.ofFile(FileName.of(file.sent().location()).slug()))
                        .filter(file::isFileOf)
                        .findFirst())
                .or(() -> bySlug)
                .or(() -> renamed(file.sent()))
                .or(() -> batch.isSync()
                        ? catalog.deletedPosts().filter(file::isFileOf).findFirst()
                        : Optional.empty());
    }

    /** Finds the post of a file that has gone and was the very same as this one. */
    private Optional<Post> renamed(SentFile sent) {
        if (batch.gone().isEmpty() || sent.fingerprint().isEmpty()) {
            return Optional.empty();
        }
        return catalog.posts()
                .filter(post -> post.origin() != null
                        && post.origin().fingerprint().equals(sent.fingerprint())
                        && batch.gone().contains(post.origin().location()))
                .findFirst();
    }
}
