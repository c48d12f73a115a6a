package org.devlog.adapter.web.cache;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http2.DefaultHttp2DataFrame;
import io.netty.handler.codec.http2.DefaultHttp2Headers;
import io.netty.handler.codec.http2.DefaultHttp2HeadersFrame;
import io.netty.handler.codec.http2.Http2Headers;
import io.netty.handler.codec.http2.Http2HeadersFrame;
import io.netty.util.AsciiString;
import jakarta.inject.Singleton;
import java.net.SocketAddress;
import java.util.Map;
import java.util.Objects;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.stats.ReaderCounter;
import org.jspecify.annotations.Nullable;

/** Answers from the cache on the event loop, for every public listener. A cache miss goes on to Micronaut. */
@Singleton
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel.
public final class FastPath {
    /** The longest request line. It leaves room for the longest search and filters, in any alphabet. */
    public static final int MAX_LINE_BYTES = 8 << 10;

    public static final int MAX_HEADER_BYTES = 16 << 10;

    private final PageCache cache;
    private final PublicSite.HitCounter hits;
    private final ReaderCounter readers;

    FastPath(PageCache cache, PublicSite.HitCounter hits, ReaderCounter readers) {
        this.cache = cache;
        this.hits = hits;
        this.readers = readers;
    }

    /** An answer that is ready, and whether the client has it already. */
    record Hit(CachedAnswer entry, EncodedAnswer encoded, boolean notModified) {
        int status() {
            return notModified ? 304 : entry.head().status();
        }
    }

    public static HttpDecoderConfig limits() {
        return new HttpDecoderConfig().setMaxInitialLineLength(MAX_LINE_BYTES).setMaxHeaderSize(MAX_HEADER_BYTES);
    }

    /** Answers an HTTP/2 request from the cache, and returns whether it could. The caller must flush. */
    public boolean answerHttp2(ChannelHandlerContext connection, Http2HeadersFrame request) {
        Http2Headers headers = request.headers();
        if (!request.isEndStream()
                || !"GET".contentEquals(String.valueOf(headers.method()))
                || headers.path() == null) {
            return false;
        }
        Hit hit = find(
                CanonicalAddress.canonical(headers.path().toString()),
                headers::get,
                String.join(",", headers.getAll(HttpHeaderNames.IF_NONE_MATCH)),
                connection.channel().remoteAddress());
        if (hit == null) {
            return false;
        }
        connection.write(new DefaultHttp2HeadersFrame(http2Head(hit), hit.notModified()).stream(request.stream()));
        if (!hit.notModified()) {
            connection.write(new DefaultHttp2DataFrame(
                            Unpooled.wrappedBuffer(hit.encoded().body()), true)
                    .stream(request.stream()));
        }
        return true;
    }

    private static Http2Headers http2Head(Hit hit) {
        Http2Headers head = new DefaultHttp2Headers(false)
                .status(HttpResponseStatus.valueOf(hit.status()).codeAsText());
        for (Map.Entry<AsciiString, AsciiString> header : hit.encoded().http2Headers()) {
            if (!hit.notModified()
                    || CacheHandler.HEADERS_OF_304.stream().anyMatch(header.getKey()::contentEqualsIgnoreCase)) {
                head.add(header.getKey(), header.getValue());
            }
        }
        return head.add(HttpHeaderNames.DATE, HttpDate.now().text());
    }

    /** Returns null for a miss. A hit is counted here, so the caller must send it. */
    @Nullable
    Hit find(String address, ReaderCounter.Headers headers, String ifNoneMatch, SocketAddress peer) {
        long start = System.nanoTime();
        PageCache.Current current = cache.current();
        CachedAnswer entry = cache.get(address);
        if (entry == null || !entry.isValidIn(current)) {
            return null;
        }
        EncodedAnswer encoded = entry.encodedIfReady(
                Encoding.accepted(Objects.toString(headers.get(HttpHeaderNames.ACCEPT_ENCODING), "")));
        if (encoded == null || encoded.body().length > Responses.MAX_UNSTREAMED_BYTES) {
            return null;
        }
        Hit hit = new Hit(entry, encoded, entry.matchesEtag(ifNoneMatch));
        readers.count(entry.head().subject(), headers, peer);
        hits.countHit(entry.route(), hit.status(), System.nanoTime() - start);
        return hit;
    }
}
