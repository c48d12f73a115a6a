package org.devlog.adapter.web.cache;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpRequestDecoder;
import io.netty.handler.codec.http.HttpResponseEncoder;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http2.DefaultHttp2DataFrame;
import io.netty.handler.codec.http2.DefaultHttp2Headers;
import io.netty.handler.codec.http2.DefaultHttp2HeadersFrame;
import io.netty.handler.codec.http2.Http2Headers;
import io.netty.handler.codec.http2.Http2HeadersFrame;
import io.netty.util.AsciiString;
import jakarta.inject.Singleton;
import java.net.SocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.stats.ReaderCounter;
import org.jspecify.annotations.Nullable;

/** Answers from the cache on the event loop, for every public listener. What it does not have goes on to Micronaut. */
@Singleton
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel.
public final class FastPath {
    /** This leaves room for the longest search and filters, in any script. */
    private static final int LINE_BYTES = 8 << 10;

    public static final int HEADER_BYTES = 16 << 10;

    private final PageCache cache;
    private final PublicSite.HitCounter hits;
    private final ReaderCounter readers;

    FastPath(PageCache cache, PublicSite.HitCounter hits, ReaderCounter readers) {
        this.cache = cache;
        this.hits = hits;
        this.readers = readers;
    }

    /** An answer that is ready, and whether the client has it already. */
    record Hit(CachedAnswer entry, Wire wire, boolean unchanged) {
        int status() {
            return unchanged ? 304 : entry.head().status();
        }
    }

    public static ChannelHandler decoder() {
        return new HttpRequestDecoder(
                new HttpDecoderConfig().setMaxInitialLineLength(LINE_BYTES).setMaxHeaderSize(HEADER_BYTES));
    }

    /** Returns what follows the {@link #decoder} on a connection in HTTP/1, the encoder among it. */
    public List<ChannelHandler> handlers() {
        CacheHandler handler = new CacheHandler(this);
        return List.of(handler, new HttpResponseEncoder(), handler.watcher());
    }

    /** Answers a request in HTTP/2 on its connection, and returns whether it could. The caller flushes. */
    public boolean answer(ChannelHandlerContext connection, Http2HeadersFrame request) {
        Http2Headers asked = request.headers();
        if (!request.isEndStream() || !"GET".contentEquals(String.valueOf(asked.method())) || asked.path() == null) {
            return false;
        }
        Hit hit = find(
                CanonicalAddress.canonical(asked.path().toString()),
                asked::get,
                String.join(",", asked.getAll(HttpHeaderNames.IF_NONE_MATCH)),
                connection.channel().remoteAddress());
        if (hit == null) {
            return false;
        }
        connection.write(new DefaultHttp2HeadersFrame(http2Head(hit), hit.unchanged()).stream(request.stream()));
        if (!hit.unchanged()) {
            connection.write(
                    new DefaultHttp2DataFrame(Unpooled.wrappedBuffer(hit.wire().body()), true)
                            .stream(request.stream()));
        }
        return true;
    }

    private static Http2Headers http2Head(Hit hit) {
        Http2Headers head = new DefaultHttp2Headers(false)
                .status(HttpResponseStatus.valueOf(hit.status()).codeAsText());
        for (Map.Entry<AsciiString, AsciiString> header : hit.wire().http2Headers()) {
            if (!hit.unchanged() || CacheHandler.REPEATED.stream().anyMatch(header.getKey()::contentEqualsIgnoreCase)) {
                head.add(header.getKey(), header.getValue());
            }
        }
        return head.add(HttpHeaderNames.DATE, HttpDate.now().text());
    }

    /** Counts what it finds, which the caller must then send. */
    @Nullable
    Hit find(String address, ReaderCounter.Headers headers, String ifNoneMatch, SocketAddress peer) {
        long start = System.nanoTime();
        PageCache.Current current = cache.current();
        CachedAnswer entry = cache.get(address);
        if (entry == null || !entry.holdsIn(current)) {
            return null;
        }
        Wire wire = entry.ready(Encoding.accepted(Objects.toString(headers.get(HttpHeaderNames.ACCEPT_ENCODING), "")));
        if (wire == null || wire.body().length > Responses.WHOLE_BYTES) {
            return null;
        }
        Hit hit = new Hit(entry, wire, entry.matches(ifNoneMatch));
        readers.count(entry.head().subject(), headers, peer);
        hits.hit(entry.route(), hit.status(), System.nanoTime() - start);
        return hit;
    }
}
