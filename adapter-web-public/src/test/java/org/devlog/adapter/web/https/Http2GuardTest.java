package org.devlog.adapter.web.https;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Http2GuardTest {
    @ParameterizedTest
    @CsvSource({"300000, true", "600000, false"})
    void aClientThatAsksForMoreWhileMuchIsUnsentIsClosed(int unsentBytes, boolean staysOpen) {
        EmbeddedChannel channel = new EmbeddedChannel(new Http2Guard(Duration.ofMinutes(5)));
        assertThat(channel.write(Unpooled.wrappedBuffer(new byte[unsentBytes])).isDone())
                .isFalse();
        channel.pipeline().fireChannelRead(Unpooled.wrappedBuffer(new byte[9]));
        assertThat(channel.isOpen()).isEqualTo(staysOpen);
    }
}
