package org.devlog.adapter.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.devlog.adapter.web.SharedTestBlog;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveTest extends SharedTestBlog {
    @BeforeAll
    void fill() {
        blog.post("---\ntitle: Old\ndate: 2019-12-31\n---\n");
        blog.post("---\ntitle: New\ndate: 2020-01-01\n---\n");
        blog.post("---\ntitle: Unseen\ndraft: true\n---\n");
        blog.post("---\ntitle: Uses\ntype: page\n---\n");
    }

    @Test
    void theArchiveListsVisiblePostsByYear() {
        blog.siteFiles(Map.of());
        assertThat(blog.page("/archive").select(".year").eachText())
                .containsExactly("2020 1 post Jan 1 New", "2019 1 post Dec 31 Old");
    }

    @ParameterizedTest
    @CsvSource({"de, 31.12", "ja, 12/31"})
    void aDayIsWrittenInTheSitesLanguageWithoutItsYear(String language, String day) {
        blog.siteFiles(Map.of("devlog.yml", "language: " + language));
        assertThat(blog.page("/archive").select(".year time").last().text()).isEqualTo(day);
    }
}
