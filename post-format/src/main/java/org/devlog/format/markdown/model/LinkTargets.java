package org.devlog.format.markdown.model;

/**
 * What rendering needs to know about the blog: where the addresses in a post really lead, which frames are allowed, and
 * the site's own words.
 */
public interface LinkTargets {
    /** Leaves every address as it is. */
    LinkTargets AS_WRITTEN = new LinkTargets() {
        @Override
        public String href(String written) {
            return written;
        }

        @Override
        public Picture picture(String written) {
            return new Picture(written, 0, 0, "");
        }
    };

    String href(String written);

    Picture picture(String written);

    /** Tells whether the owner lets pages show frames from this host. */
    default boolean allowsFrame(String host) {
        return false;
    }

    /** Returns one of the site's own words, by its key in {@code words/en.yml}. */
    default String word(String key, String english) {
        return english;
    }

    /** An image as a page shows it. The size is 0 and {@code srcset} empty where they are not known. */
    record Picture(String src, int width, int height, String srcset) {
        /** The value of the sizes attribute, which tells a browser how wide a page shows the image. */
        public static final String SIZES = "(min-width: 46rem) 43rem, 100vw";
    }
}
