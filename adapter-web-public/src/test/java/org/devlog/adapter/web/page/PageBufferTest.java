package org.devlog.adapter.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PageBufferTest {
    private static final List<String> PIECES = List.of("a", "é", "日本語", "\uD83D", "\uDE00", "😀", "界".repeat(900));

    @Test
    void pageAfterPageComesOutAsItsStringWouldAtAnyLength() throws IOException {
        Random random = new Random(17);
        PageBuffer buffer = new PageBuffer();
        for (int page = 0; page < 200; page++) {
            StringBuilder whole = new StringBuilder();
            for (int writes = random.nextInt(900); writes > 0; writes--) {
                String piece = PIECES.get(random.nextInt(PIECES.size()));
                whole.append(piece);
                switch (random.nextInt(3)) {
                    case 0 -> buffer.write("<" + piece + ">", 1, piece.length());
                    case 1 -> buffer.write(piece.toCharArray());
                    default -> piece.chars().forEach(buffer::write);
                }
            }
            assertThat(buffer.toUtf8()).isEqualTo(whole.toString().getBytes(UTF_8));
            buffer.clear();
        }
    }
}
