package org.devlog.bootstrap.patterns;

/** How the code applies a pattern to a text. The same pattern can be fast in one use and slow in another. */
enum Use {
    /** The pattern must match the whole text. */
    MATCHES,
    /** The pattern is tried once, at the start of the text. */
    LOOKING_AT,
    /** The pattern is tried at each position until it matches once. */
    FIND_FIRST,
    /** The pattern is tried at each position, as in {@code replaceAll}, {@code split} or a loop around {@code find}. */
    FIND_ALL
}
