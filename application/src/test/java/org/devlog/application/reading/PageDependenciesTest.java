package org.devlog.application.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.domain.catalog.Edition;
import org.junit.jupiter.api.Test;

class PageDependenciesTest {
    private final Instance blog = new Instance(new InMemoryBlog().ports());

    @Test
    void aPageStaysUntilAWriteChangesWhatItRead() {
        TrackedEdition rendering = new TrackedEdition(blog.reading.edition());
        rendering.ask(edition -> edition.postWithSlug("a"));
        PageDependencies dependencies = rendering.finish();
        blog.create(Instance.input("Unrelated", "x"));
        assertThat(dependencies.areUnchangedIn(blog.reading.edition())).isTrue();
        blog.create(Instance.input("A", "x"));
        assertThat(dependencies.areUnchangedIn(blog.reading.edition())).isFalse();
    }

    @Test
    void aPageWithTooManyQueriesDependsOnTheWholeEdition() {
        TrackedEdition rendering = new TrackedEdition(blog.reading.edition());
        for (int i = 0; i < 500; i++) {
            rendering.ask(Edition::hasTags);
        }
        assertThat(rendering.finish()).isEqualTo(PageDependencies.WHOLE_EDITION);
    }
}
