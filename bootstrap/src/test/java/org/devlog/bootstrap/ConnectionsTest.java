package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConnectionsTest extends SharedBlog {
    @Override
    void prepare() {
        blog.idle = Duration.ofMillis(900);
    }

    @Test
    void silentAndDrippingConnectionsAreClosed() throws Exception {
        try (Socket silent = new Socket("localhost", blog.port);
                Socket dripping = new Socket("localhost", blog.port);
                Socket noHandshake = new Socket("localhost", blog.mtlsPort)) {
            dripping.getOutputStream().write("GET / HTTP/1.1\r\nX: ".getBytes(UTF_8));
            assertThatThrownBy(() -> {
                        for (int drip = 0; drip < 90; drip++) {
                            dripping.getOutputStream().write('x');
                            Thread.sleep(100);
                        }
                    })
                    .isInstanceOf(IOException.class);
            for (Socket socket : List.of(silent, noHandshake)) {
                socket.setSoTimeout(30_000);
                assertThat(socket.getInputStream().readAllBytes()).hasSizeLessThan(20);
            }
        }
    }
}
