package org.devlog.application.authoring.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.devlog.application.authoring.posts.WrittenPost;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private final Instance blog = new Instance(new InMemoryBlog().ports());

    @BeforeEach
    void addAPost() {
        blog.create(Instance.input("A", "first"));
    }

    @Test
    void aPostWithOneRevisionHasNothingToGoBackTo() {
        assertThatThrownBy(() -> blog.history.revert("tester", "a", null))
                .hasMessageContaining("nothing to go back to");
        assertThatThrownBy(() -> blog.history.revision("a", 2))
                .hasMessage("There is no revision 2. The post has 1 to 1.");
    }

    @Test
    void goingBackSkipsRevisionsThatChangedNothing() {
        Post edited = blog.posts
                .change("tester", "a", Instance.input("A", "second").build(), post -> true)
                .post();
        blog.pulling.markPulled("tester", edited.id(), edited.version(), "/notes/a.md", "a.md", "");
        assertThat(blog.view.markdown(blog.history.revert("tester", "a", null).post()))
                .isEqualTo("first");
    }

    @Test
    void aPostThatComesBackGetsAnotherSlugIfItsOwnIsTaken() {
        blog.posts.delete("tester", "a", post -> true);
        blog.create(Instance.input("A", "newcomer"));
        WrittenPost restored = blog.history.revert("tester", "1", 1);
        assertThat(restored.post().slug()).hasToString("a-2");
        assertThat(restored.warnings()).singleElement().asString().contains("Another post now has the slug a");
    }
}
