package org.devlog.format.text;

/**
 * The private characters that mark a place in a text while it is translated or parsed. They are Unicode noncharacters,
 * which no real text holds, and each has one meaning. The step that adds a marker also takes it out again.
 *
 * <p>U+FDD0 is not used here, because the PostgreSQL adapter stores it in place of a NUL character.
 */
public final class Markers {
    /** Starts Markdown that must stand on lines of its own, and has not been given its indentation yet. */
    public static final char BLOCK_START = '\ufdd1';

    /** Ends what {@link #BLOCK_START} starts. */
    public static final char BLOCK_END = '\ufdd2';

    /** Starts the number of a piece of code or a formula that was set aside, so that rewriting cannot touch it. */
    public static final char SET_ASIDE_START = '\ufdd3';

    /** Ends what {@link #SET_ASIDE_START} starts. */
    public static final char SET_ASIDE_END = '\ufdd4';

    /** Stands on both sides of the number of a Markdown block, while the HTML around the block becomes Markdown. */
    public static final char BLOCK_IN_HTML = '\ufdd5';

    /** Makes the Markdown parser read the next characters in another way, for example as text and not as HTML. */
    public static final char PARSER_HINT = '\ufdd6';

    private Markers() {}
}
