package org.devlog.adapter.web.https;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

final class Http1Client extends WireClient {
    Http1Client(Socket tcp, Socket outermost) throws IOException {
        super(tcp, outermost);
    }

    @Override
    byte[] request(String path, String... headers) {
        StringBuilder head = new StringBuilder("GET " + path + " HTTP/1.1\r\nHost: blog.example\r\n");
        for (int i = 0; i < headers.length; i += 2) {
            head.append(headers[i]).append(": ").append(headers[i + 1]).append("\r\n");
        }
        return head.append("\r\n").toString().getBytes(ISO_8859_1);
    }

    @Override
    Head readHead() throws IOException {
        int status = Integer.parseInt(readLine().split(" ", 3)[1]);
        Map<String, String> headers = new HashMap<>();
        for (String line = readLine(); !line.isEmpty(); line = readLine()) {
            String[] header = line.split(":", 2);
            assertThat(headers.put(header[0].toLowerCase(Locale.ROOT), header[1].strip()))
                    .as("a second " + line)
                    .isNull();
        }
        return new Head(status, headers);
    }

    @Override
    byte[] readBody(int bytes) throws IOException {
        byte[] body = new byte[bytes];
        in.readFully(body);
        return body;
    }

    @Override
    void readToEnd() throws IOException {
        assertThat(in.readAllBytes()).isEmpty();
    }

    private String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        for (byte next = in.readByte(); next != '\n'; next = in.readByte()) {
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
