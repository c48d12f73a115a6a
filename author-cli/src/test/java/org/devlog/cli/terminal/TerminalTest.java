package org.devlog.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private Terminal terminal(boolean interactive) {
        return new Terminal(new StringReader(""), new PrintWriter(out), new PrintWriter(err), interactive, interactive);
    }

    @Test
    void aTitleCannotMoveTheCursorOrChangeTheColours() {
        terminal(true).say(Terminal.Colour.GREEN, "created", " \u001b[2J\r");
        assertThat(out).hasToString("\u001b[32mcreated\u001b[0m \ufffd[2J\ufffd\n");
    }

    @Test
    void theProgressBarIsForTerminalsAndMakesWayForMessages() {
        terminal(false).progress(1, 2);
        assertThat(err.toString()).isEmpty();
        Terminal terminal = terminal(true);
        terminal.progress(1, 2);
        terminal.note("next");
        assertThat(err.toString()).startsWith("\r[###").endsWith("] 1/2\r\u001b[Knext\n");
    }

    @Test
    void aTableLinesUpOrSaysThatItIsEmpty() {
        terminal(false).table("None.", List.of("ID", "SLUG"), List.of(List.of("1234", "a")));
        terminal(false).table("None.", List.of("ID"), List.of());
        assertThat(List.of(out.toString(), err.toString())).containsExactly("ID    SLUG\n1234  a\n", "None.\n");
    }
}
