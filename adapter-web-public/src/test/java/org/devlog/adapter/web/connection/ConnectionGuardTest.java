package org.devlog.adapter.web.connection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.HttpRequestDecoder;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guard's decisions, on a channel whose clock the test moves. */
class ConnectionGuardTest {
    private final EmbeddedChannel channel = new EmbeddedChannel();
    private boolean clientReads = true;

    @BeforeEach
    void guard() {
        channel.freezeTime();
        channel.pipeline()
                .addLast(new ChannelOutboundHandlerAdapter() {
                    @Override
                    public void flush(ChannelHandlerContext context) {
                        if (clientReads) {
                            context.flush();
                        }
                    }
                })
                .addLast(ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC, new HttpRequestDecoder());
        ConnectionGuard.addTo(channel, Duration.ofSeconds(30));
    }

    private boolean isOpenAfter(int seconds) {
        for (int second = 0; second < seconds; second++) {
            channel.advanceTimeBy(1, TimeUnit.SECONDS);
            channel.runPendingTasks();
        }
        return channel.isOpen();
    }

    private void send(String text) {
        channel.writeInbound(Unpooled.copiedBuffer(text, UTF_8));
    }

    private void answerWithoutBeingRead() {
        clientReads = false;
        assertThat(channel.pipeline()
                        .writeAndFlush(Unpooled.copiedBuffer("The answer", UTF_8))
                        .isDone())
                .isFalse();
    }

    @Test
    void aPartOfARequestIsNoProgress() {
        assertThat(isOpenAfter(25)).isTrue();
        send("GET / HTTP/1.1\r\n");
        assertThat(isOpenAfter(10)).isFalse();
    }

    @Test
    void theServerMayWorkOnARequestForFiveMinutes() {
        send("GET / HTTP/1.1\r\n\r\n");
        assertThat(isOpenAfter(295)).isTrue();
        assertThat(isOpenAfter(10)).isFalse();
    }

    @Test
    void aClientThatDoesNotReadGainsNoTimeByAskingAgain() {
        channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(1, 2));
        answerWithoutBeingRead();
        send("GET / HTTP/1.1\r\n\r\n");
        assertThat(isOpenAfter(40)).isFalse();
    }

    @Test
    void bytesThatLeaveAreProgressThoughNothingNewIsWritten() {
        answerWithoutBeingRead();
        assertThat(isOpenAfter(25)).isTrue();
        clientReads = true;
        channel.flush();
        assertThat(isOpenAfter(25)).isTrue();
        assertThat(isOpenAfter(15)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"400, 30", "1600, 150", "60000, 295"})
    void aClientThatTookMuchAtOnceGetsTimeToReadIt(int kibibytes, int seconds) {
        channel.writeOutbound(Unpooled.wrappedBuffer(new byte[kibibytes << 10]));
        assertThat(isOpenAfter(seconds)).isTrue();
        assertThat(isOpenAfter(10)).isFalse();
    }

    @Test
    void aCloseWaitsUntilTheAnswerHasLeft() {
        answerWithoutBeingRead();
        ChannelFuture closed = channel.pipeline().close();
        assertThat(isOpenAfter(10)).isTrue();
        clientReads = true;
        channel.flush();
        assertThat(closed.isSuccess()).isTrue();
        assertThat(channel.<ByteBuf>readOutbound().toString(UTF_8)).isEqualTo("The answer");
    }

    @Test
    void aCloseDoesNotWaitForEver() {
        answerWithoutBeingRead();
        assertThat(channel.pipeline().close().isDone()).isFalse();
        assertThat(isOpenAfter(40)).isFalse();
    }
}
