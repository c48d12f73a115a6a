package org.devlog.adapter.web.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanonicalAddressTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /blog/a?utm_source=x&page=2       | /blog/a
            /posts?x=1&tags=b&search=a+b&page= | /posts?search=a+b&tags=b
            /posts?search=100%                | /posts?search=100%25
            /posts?search="{}"                | /posts?search=%22%7B%7D%22
            //blog//%61/                      | /blog/a
            http://elsewhere.example/?page=2  | /?page=2
            /blog/gr%c3%b6%c3%9fe             | /blog/gr%C3%B6%C3%9Fe
            """)
    void spellsEachAddressOneWay(String asked, String canonical) {
        assertThat(CanonicalAddress.canonical(asked)).isEqualTo(canonical);
    }

    @Property(seed = "11")
    void anythingBecomesAValidUriOnThisHostAndStaysSo(@ForAll("lines") String line) {
        String canonical = CanonicalAddress.canonical(line);
        assertThat(URI.create(canonical).getHost()).isNull();
        assertThat(CanonicalAddress.canonical(canonical)).isEqualTo(canonical).startsWith("/");
    }

    @Provide
    Arbitrary<String> lines() {
        return Arbitraries.of(
                        "/", "posts", "?", "search=", "&", "%", "%2F", "%25", "%0a", "+", "#", "\\", "é", ".",
                        "http://", "a", "\"")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }
}
