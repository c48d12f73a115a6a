package org.devlog.bootstrap.server;

import java.time.ZoneOffset;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.format.postfile.PostFileReader;

/**
 * Loads the classes that the first write needs, so that the first publish is quick. It runs after the server has
 * started to serve readers.
 */
final class WarmUp {
    private static final String SAMPLE = """
            ---
            title: A sample
            date: 2020-01-02
            tags: [one]
            ---
            ## A heading

            Some *words* with `code`, <b>HTML</b> and [a link](other.md).

            - An item

            ```java
            int one = 1;
            ```
            """;

    private WarmUp() {}

    static void forWriting(BlogWriter writer) {
        PostText.of(PostFileReader.read(SAMPLE, "sample.md", ZoneOffset.UTC).content());
        writer.receipt("");
    }
}
