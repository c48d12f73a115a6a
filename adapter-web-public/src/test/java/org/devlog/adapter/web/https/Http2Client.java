package org.devlog.adapter.web.https;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http2.DefaultHttp2Headers;
import io.netty.handler.codec.http2.DefaultHttp2HeadersDecoder;
import io.netty.handler.codec.http2.DefaultHttp2HeadersEncoder;
import io.netty.handler.codec.http2.Http2CodecUtil;
import io.netty.handler.codec.http2.Http2Exception;
import io.netty.handler.codec.http2.Http2FrameTypes;
import io.netty.handler.codec.http2.Http2Headers;
import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Speaks HTTP/2 frame by frame. It lets the server send more of a body only as the test reads it. */
final class Http2Client extends WireClient {
    private static final int END_STREAM_AND_HEADERS = 5;
    private static final int ACK = 1;

    private final DefaultHttp2HeadersEncoder encoder = new DefaultHttp2HeadersEncoder();
    private final DefaultHttp2HeadersDecoder decoder = new DefaultHttp2HeadersDecoder();
    private final ByteBuf unread = Unpooled.buffer();
    private int stream = -1;
    private Integer goAwayCode;

    private record Frame(byte type, int flags, byte[] payload) {}

    Http2Client(Socket tcp, Socket tls) throws IOException {
        super(tcp, tls);
        out.write(ByteBufUtil.getBytes(Http2CodecUtil.connectionPrefaceBuf()));
        out.write(frame(Http2FrameTypes.SETTINGS, 0, 0, new byte[0]));
    }

    @Override
    byte[] request(String path, String... headers) throws IOException {
        stream += 2;
        Http2Headers head = new DefaultHttp2Headers()
                .method("GET")
                .scheme("https")
                .authority("blog.example")
                .path(path);
        for (int i = 0; i < headers.length; i += 2) {
            head.add(headers[i].toLowerCase(Locale.ROOT), headers[i + 1]);
        }
        ByteBuf block = Unpooled.buffer();
        try {
            encoder.encodeHeaders(stream, head, block);
        } catch (Http2Exception e) {
            throw new IOException(e);
        }
        return frame(Http2FrameTypes.HEADERS, END_STREAM_AND_HEADERS, stream, ByteBufUtil.getBytes(block));
    }

    @Override
    Head readHead() throws IOException {
        try {
            Http2Headers head = decoder.decodeHeaders(stream, Unpooled.wrappedBuffer(next(Http2FrameTypes.HEADERS)));
            Map<String, String> headers = new HashMap<>();
            head.forEach(header ->
                    headers.put(header.getKey().toString(), header.getValue().toString()));
            return new Head(Integer.parseInt(headers.remove(":status")), headers);
        } catch (Http2Exception e) {
            throw new IOException(e);
        }
    }

    @Override
    byte[] readBody(int bytes) throws IOException {
        while (unread.readableBytes() < bytes) {
            byte[] data = next(Http2FrameTypes.DATA);
            unread.writeBytes(data);
            if (data.length > 0) {
                byte[] increment = ByteBuffer.allocate(4).putInt(data.length).array();
                out.write(frame(Http2FrameTypes.WINDOW_UPDATE, 0, 0, increment));
                out.write(frame(Http2FrameTypes.WINDOW_UPDATE, 0, stream, increment));
            }
        }
        byte[] body = new byte[bytes];
        unread.readBytes(body).discardReadBytes();
        return body;
    }

    /** The server must have said that it goes away, and without an error. */
    @Override
    void readToEnd() throws IOException {
        while (readFrame() != null) {
            // Only GOAWAY matters here, and readFrame notes it.
        }
        assertThat(goAwayCode).as("the error code of GOAWAY").isZero();
    }

    void ping() throws IOException {
        out.write(frame(Http2FrameTypes.PING, 0, 0, new byte[8]));
    }

    /** Skips to the next frame of this type, and returns its payload. */
    private byte[] next(byte type) throws IOException {
        for (Frame frame = readFrame(); frame != null; frame = readFrame()) {
            if (frame.type() == type) {
                return frame.payload();
            }
            if (frame.type() == Http2FrameTypes.SETTINGS && frame.flags() != ACK) {
                out.write(frame(Http2FrameTypes.SETTINGS, ACK, 0, new byte[0]));
            }
        }
        throw new EOFException("The server closed the connection.");
    }

    /** Returns null at the end of the connection. */
    private Frame readFrame() throws IOException {
        ByteBuf header = Unpooled.wrappedBuffer(in.readNBytes(Http2CodecUtil.FRAME_HEADER_LENGTH));
        if (!header.isReadable()) {
            return null;
        }
        byte[] payload = new byte[header.readUnsignedMedium()];
        in.readFully(payload);
        Frame frame = new Frame(header.readByte(), header.readByte(), payload);
        if (frame.type() == Http2FrameTypes.GO_AWAY) {
            goAwayCode = ByteBuffer.wrap(payload).getInt(4);
        }
        assertThat(frame.type()).as("a reset of the stream").isNotEqualTo(Http2FrameTypes.RST_STREAM);
        return frame;
    }

    private static byte[] frame(byte type, int flags, int stream, byte[] payload) {
        return ByteBufUtil.getBytes(Unpooled.buffer()
                .writeMedium(payload.length)
                .writeByte(type)
                .writeByte(flags)
                .writeInt(stream)
                .writeBytes(payload));
    }
}
