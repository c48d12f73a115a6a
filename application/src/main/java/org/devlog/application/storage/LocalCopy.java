package org.devlog.application.storage;

import java.util.Map;
import java.util.Optional;
import org.devlog.domain.image.Image;

/**
 * A copy, on this instance, of what readers get from a remote database. Anything may be missing from it, but what it
 * returns is correct. It never throws. The default methods keep nothing.
 */
public interface LocalCopy {
    LocalCopy NONE = new LocalCopy() {};

    default Optional<String> markdown(String digest) {
        return Optional.empty();
    }

    default Optional<byte[]> piece(Image image, Image.Rendition rendition, int number) {
        return Optional.empty();
    }

    /**
     * Updates the copy to a state that the database has confirmed. Once this returns, a restart cannot bring back a
     * post that this state hides.
     *
     * @param markdown texts by digest that are at hand, and so need not be fetched
     */
    default void follow(LiveCatalog.Snapshot snapshot, Map<String, String> markdown) {}
}
