package org.devlog.application.authoring.links;

import static org.assertj.core.api.Assertions.assertThat;

import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.format.Warning;
import org.junit.jupiter.api.Test;

class LinkCheckTest {
    private final Instance blog = new Instance(new InMemoryBlog().ports());

    @Test
    void aLinkToATagOrASeriesIsBrokenOnlyIfReadersHaveNoSuchPage() {
        blog.create(
                Instance.input("A", "[1](/tags/Java) [2](/series/parts) [3](/tags/go) [4](/series/none) [5](talk.pdf)")
                        .tags("Java")
                        .series("Parts"));
        assertThat(blog.links.reportAll())
                .flatExtracting(LinkCheck.Broken::warnings)
                .extracting(Warning::message)
                .containsExactly(
                        "The link /tags/go leads to no post.",
                        "The link /series/none leads to no post.",
                        "The link talk.pdf leads to no post, and to no file that was sent.");
    }
}
