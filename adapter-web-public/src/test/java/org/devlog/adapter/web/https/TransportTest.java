package org.devlog.adapter.web.https;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransportTest {
    @ParameterizedTest
    @CsvSource({
        "6.1.0-37-amd64, 8388608, true",
        "10.2.1, unlimited, true",
        "6.14.0, 65536, false",
        "5.10.0-28-amd64, 8388608, false",
        "15.1, '', false"
    })
    void ioUringNeedsARecentKernelAndEnoughLockedMemory(String kernel, String locked, boolean allowed) {
        String limits = locked.isEmpty()
                ? ""
                : "Max open files            1024      4096      files\nMax locked memory         %s     unlimited     bytes\n"
                        .formatted(locked);
        assertThat(Transport.allowsIoUring(kernel, limits)).isEqualTo(allowed);
    }
}
