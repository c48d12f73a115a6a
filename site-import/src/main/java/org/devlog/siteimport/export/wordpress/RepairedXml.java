package org.devlog.siteimport.export.wordpress;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an export as WordPress and its plugins really write it: after a PHP warning, and with bare ampersands outside CDATA. */
final class RepairedXml extends Reader {
    private static final int BLOCK = 1 << 16;
    private static final int LOOKAHEAD = 40;
    private static final Pattern START = Pattern.compile("<\\?xml|<!DOCTYPE rss|<rss\\b");
    private static final Pattern OUTSIDE_CDATA = Pattern.compile("<!\\[CDATA\\[|&(?!#?\\w{1,30};)");

    private final Reader in;
    private final StringBuilder unread = new StringBuilder();
    private Reader repaired = Reader.nullReader();
    private boolean inCdata;
    private boolean ended;

    RepairedXml(Reader in) throws IOException {
        this.in = in;
        fill();
        Matcher start = START.matcher(unread);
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

    /** Takes the text up to the next mark, or as much as cannot be the start of one. */
    private String nextPiece() throws IOException {
        if (unread.length() < 2 * LOOKAHEAD) {
            fill();
        }
        int safe = ended ? unread.length() : unread.length() - LOOKAHEAD;
        Matcher outside = OUTSIDE_CDATA.matcher(unread);
        int mark = inCdata ? unread.indexOf("]]>") : outside.find() ? outside.start() : -1;
        if (mark < 0 || mark >= safe) {
            return take(safe);
        }
        boolean ampersand = unread.charAt(mark) == '&';
        inCdata = !inCdata && !ampersand;
        return take(mark + 1) + (ampersand ? "amp;" : "");
    }

    private String take(int length) {
        String piece = unread.substring(0, length);
        unread.delete(0, length);
        return piece;
    }

    private void fill() throws IOException {
        char[] block = new char[BLOCK];
        while (!ended && unread.length() < BLOCK) {
            int count = in.read(block, 0, BLOCK);
            ended = count < 0;
            unread.append(block, 0, Math.max(0, count));
        }
    }
}
