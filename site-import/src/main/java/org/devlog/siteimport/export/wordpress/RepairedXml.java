package org.devlog.siteimport.export.wordpress;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Repairs two faults of real WordPress exports while it reads them. It skips text before the XML, such as a PHP
 * warning, and it escapes bare ampersands outside CDATA.
 */
final class RepairedXml extends Reader {
    private static final int BLOCK_CHARS = 1 << 16;
    private static final int LOOKAHEAD_CHARS = 40;

    /** Matches the start of the export, such as {@code <?xml} or {@code <rss}. */
    private static final Pattern XML_START = Pattern.compile("<\\?xml|<!DOCTYPE rss|<rss\\b");

    /** Matches {@code <![CDATA[}, and the ampersand in {@code a=1&b=2} but not the one of an entity. */
    private static final Pattern CDATA_OR_BARE_AMPERSAND = Pattern.compile("<!\\[CDATA\\[|&(?!#?\\w{1,30};)");

    private final Reader in;
    private final StringBuilder unread = new StringBuilder();
    private Reader repaired = Reader.nullReader();
    private boolean inCdata;
    private boolean ended;

    RepairedXml(Reader in) throws IOException {
        this.in = in;
        fill();
        Matcher start = XML_START.matcher(unread);
        unread.delete(0, start.find() ? start.start() : 0);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = repaired.read(buffer, offset, length);
        while (count < 0 && !(ended && unread.isEmpty())) {
            repaired = new StringReader(nextPiece());
            count = repaired.read(buffer, offset, length);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /**
     * Takes the text through the first character of the next mark. If there is no mark, it leaves the end of the
     * buffer, because a mark may be cut in two there.
     */
    private String nextPiece() throws IOException {
        if (unread.length() < 2 * LOOKAHEAD_CHARS) {
            fill();
        }
        int safe = ended ? unread.length() : unread.length() - LOOKAHEAD_CHARS;
        int mark = nextMark();
        if (mark < 0 || mark >= safe) {
            return take(safe);
        }
        boolean ampersand = unread.charAt(mark) == '&';
        inCdata = !inCdata && !ampersand;
        return take(mark + 1) + (ampersand ? "amp;" : "");
    }

    /** Returns the position of the next start or end of CDATA, or of the next bare ampersand, or -1. */
    private int nextMark() {
        if (inCdata) {
            return unread.indexOf("]]>");
        }
        Matcher mark = CDATA_OR_BARE_AMPERSAND.matcher(unread);
        return mark.find() ? mark.start() : -1;
    }

    private String take(int length) {
        String piece = unread.substring(0, length);
        unread.delete(0, length);
        return piece;
    }

    private void fill() throws IOException {
        char[] block = new char[BLOCK_CHARS];
        while (!ended && unread.length() < BLOCK_CHARS) {
            int count = in.read(block, 0, BLOCK_CHARS);
            ended = count < 0;
            unread.append(block, 0, Math.max(0, count));
        }
    }
}
