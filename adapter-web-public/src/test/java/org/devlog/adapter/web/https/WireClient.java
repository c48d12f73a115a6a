package org.devlog.adapter.web.https;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.Map;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.devlog.adapter.web.TestBlog;

/** A client that reads from its socket only when the test says so. Ordinary clients read ahead. */
abstract class WireClient implements AutoCloseable {
    final DataInputStream in;
    final OutputStream out;

    private final Socket tcp;

    /** The ways in which a reader can connect. */
    enum Protocol {
        PLAIN,
        HTTPS,
        HTTP_2
    }

    /** A response's status, and its headers with their names in lower case. */
    record Head(int status, Map<String, String> headers) {}

    record Response(int status, Map<String, String> headers, byte[] body) {}

    WireClient(Socket tcp, Socket outermost) throws IOException {
        this.tcp = tcp;
        in = new DataInputStream(outermost.getInputStream());
        out = outermost.getOutputStream();
    }

    static WireClient connect(Protocol protocol, GuardedBlog server) throws IOException {
        Socket tcp = new Socket();
        tcp.setReceiveBufferSize(64 << 10);
        tcp.setSoTimeout(60_000);
        tcp.setTcpNoDelay(true);
        tcp.connect(new InetSocketAddress(TestBlog.HOST, server.blog.port));
        if (protocol == Protocol.PLAIN) {
            return new Http1Client(tcp, tcp);
        }
        SSLSocket tls =
                (SSLSocket) server.trust.getSocketFactory().createSocket(tcp, TestBlog.HOST, server.blog.port, true);
        SSLParameters parameters = tls.getSSLParameters();
        parameters.setApplicationProtocols(new String[] {protocol == Protocol.HTTP_2 ? "h2" : "http/1.1"});
        tls.setSSLParameters(parameters);
        tls.startHandshake();
        return protocol == Protocol.HTTP_2 ? new Http2Client(tcp, tls) : new Http1Client(tcp, tls);
    }

    /** Encodes the next request. Its headers are given as names and values in turn. */
    abstract byte[] request(String path, String... headers) throws IOException;

    abstract Head readHead() throws IOException;

    /** Reads exactly this much of the body, or fails. */
    abstract byte[] readBody(int bytes) throws IOException;

    /** Reads until the server ends the connection. */
    abstract void readToEnd() throws IOException;

    /** Sends a request, and reads only the head of its response. */
    Head begin(String path, String... headers) throws IOException {
        out.write(request(path, headers));
        return readHead();
    }

    Response get(String path, String... headers) throws IOException {
        Head head = begin(path, headers);
        int length = Integer.parseInt(head.headers().getOrDefault("content-length", "0"));
        return new Response(head.status(), head.headers(), readBody(length));
    }

    int localPort() {
        return tcp.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        tcp.close();
    }
}
