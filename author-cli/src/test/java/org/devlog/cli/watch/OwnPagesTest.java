package org.devlog.cli.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnPagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        localhost:4000      |                       |             |          | true
        127.0.0.1:4000      | http://127.0.0.1:4000 | same-origin | empty    | true
        localhost:4000      |                       | cross-site  | document | true
        rebound.example     |                       | same-origin | document | false
        localhost.example   |                       |             |          | false
                            |                       |             |          | false
        localhost:4000      | https://other.example |             |          | false
        localhost:4000      | http://localhost:3000 | same-site   | empty    | false
        localhost:4000      | null                  |             |          | false
        localhost:4000      |                       | cross-site  | image    | false
        localhost:4000      |                       | same-site   | iframe   | false
        """)
    void onlyThePreviewsOwnPagesAndLocalProgramsAreAnswered(
            String host, String origin, String site, String destination, boolean answered) {
        Map<String, String> headers = new HashMap<>();
        headers.put("Host", host);
        headers.put("Origin", origin);
        headers.put("Sec-Fetch-Site", site);
        headers.put("Sec-Fetch-Dest", destination);
        assertThat(OwnPages.sent(headers::get)).isEqualTo(answered);
    }
}
