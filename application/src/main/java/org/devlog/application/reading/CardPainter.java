package org.devlog.application.reading;

/** The port that draws the picture which other sites show beside a link to a post. */
public interface CardPainter {
    int WIDTH = 1200;
    int HEIGHT = 630;

    /** Returns a PNG. Words that no font has are left out, and never drawn as boxes. */
    byte[] paint(Card card);

    /** What a card says. */
    record Card(String title, String site, String footer) {}
}
