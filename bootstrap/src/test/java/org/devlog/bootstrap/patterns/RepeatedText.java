package org.devlog.bootstrap.patterns;

/** A text of any length: a start, then a piece that repeats, then an end. */
record RepeatedText(String start, String piece, String end) {
    String times(int count) {
        return start + piece.repeat(count) + end;
    }

    @Override
    public String toString() {
        return "«%s» + «%s» repeated + «%s»".formatted(start, piece, end).replace("\n", "⏎");
    }
}
