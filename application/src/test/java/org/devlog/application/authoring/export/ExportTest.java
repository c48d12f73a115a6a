package org.devlog.application.authoring.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.junit.jupiter.api.Test;

class ExportTest {
    private final Instance blog = new Instance(new InMemoryBlog().ports());

    @Test
    void anEmptyBlogHasOneEmptyPage() {
        assertThat(blog.export.after(0)).isEqualTo(new Export.Page(Map.of(), Map.of(), Set.of(), null));
    }

    @Test
    void aPostWithoutAFileIsNamedByItsSlugUnlessThatNameIsTakenOrHidden() {
        blog.create(Instance.input("A", "x").slug("notes"));
        blog.create(Instance.input("B", "x").slug("Notes"));
        blog.create(Instance.input("C", "x").slug(".hidden"));
        assertThat(blog.export.after(0).files()).containsOnlyKeys("notes.md", "post-2.md", "post-3.md");
    }
}
