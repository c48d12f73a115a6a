package org.devlog.adapter.persistence.phoenix;

import static org.assertj.core.api.Assertions.assertThat;

import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.devlog.adapter.persistence.Stores;
import org.devlog.adapter.persistence.TursoProvider;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.LocalFile;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.contract.Instance;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AdoptionTest {
    @TempDir
    Path folder;

    @RegisterExtension
    final Stores stores = new Stores();

    private final List<String> report = new ArrayList<>();

    private Instance start(Database database) {
        ApplicationContext context = stores.migrated(database);
        Instance blog = new Instance(Stores.ports(context));
        blog.adoption.adopt(new PhoenixTables(database), report::add);
        return blog;
    }

    @ParameterizedTest
    @MethodSource(Stores.KINDS)
    void keepsEverythingAndShowsOnlyWhatWasShown(Stores.Kind kind) throws IOException {
        Database database = stores.empty(kind, folder);
        Stores.run(database, Stores.resource("old-blog.sql"));
        Object before = database.withConnection(jdbc -> jdbc.rows("SELECT * FROM posts"));
        Instance blog = start(database);

        assertThat(blog.visibleSlugs()).containsExactly("eviction-2", "eviction", "cache-warming");
        assertThat(blog.view.edition().posts()).extracting(Post::id).containsExactlyInAnyOrder(5L, 8L, 9L, 20L, 21L);
        Post post = blog.post("eviction");
        assertThat(post.date()).isEqualTo("2024-02-02T10:00:00Z");
        assertThat(post.stamp().updatedAt()).isEqualTo("2024-02-03T10:00:00.123Z");
        assertThat(Tag.join(post.tags())).isEqualTo("Caches,Elixir");
        assertThat(blog.reading.edition().series(4).orElseThrow().postIds()).containsExactly(8L, 5L);
        assertThat(blog.html("eviction")).contains("href=\"/blog/cache-warming\"", "src=\"/images/9\"");
        Image image = blog.reading.edition().shownImage("9").orElseThrow();
        assertThat(blog.reading.open(image, image.full()).readAllBytes()).containsExactly(1, 2, -1);
        assertThat(report.toString())
                .contains("Post 9 had the duplicate slug", "Post 20 had an empty slug", "Adopted 5 posts");
        assertThat(database.<Object>withConnection(jdbc -> jdbc.rows("SELECT * FROM posts")))
                .isEqualTo(before);
        assertThat(blog.create(Instance.input("New", "x")).id()).isEqualTo(22);

        blog.posts.delete("tester", "eviction-2", current -> true);
        assertThat(start(database).visibleSlugs()).containsExactly("new", "eviction", "cache-warming");
    }

    @ParameterizedTest
    @MethodSource(Stores.KINDS)
    void aTableWithMissingColumnsIsAdoptedToo(Stores.Kind kind) throws IOException {
        Database database = stores.empty(kind, folder);
        Stores.run(database, "CREATE TABLE posts (title TEXT);\nINSERT INTO posts VALUES ('Only a title')");
        Instance blog = start(database);
        assertThat(blog.visibleSlugs()).isEmpty();
        assertThat(blog.post("only-a-title").id()).isEqualTo(1);
    }

    @Test
    void aCopyIsKeptBeforeTheOldDatabaseIsChangedAndNoneOfANewOne() throws IOException {
        for (String name : List.of("new", "old")) {
            Path file = Files.createDirectory(folder.resolve(name)).resolve("devlog.db");
            if (name.equals("old")) {
                Stores.run(stores.closing(Database.file(file)), Stores.resource("old-blog.sql"));
            }
            stores.closing(new TursoProvider().open(Stores.settings(file.getParent())))
                    .migrate();
        }
        assertThat(LocalFile.copiesOf(folder.resolve("new/devlog.db"))).isEmpty();
        Database copy = stores.closing(Database.file(folder.resolve("old/devlog.db.before-migration-1")));
        assertThat(copy.<List<Object>>withConnection(
                        jdbc -> List.of(jdbc.number("SELECT count(*) FROM posts"), jdbc.hasTable("devlog_posts"))))
                .containsExactly(5L, false);
    }

    @ParameterizedTest
    @MethodSource(Stores.KINDS)
    void anAdoptedPreviewFollowsItsText(Stores.Kind kind) throws IOException {
        Database database = stores.empty(kind, folder);
        Stores.run(
                database,
                "CREATE TABLE posts (title, content, preview);\nINSERT INTO posts VALUES ('Old', 'The *key* is hunter2. More.', 'The *key* is hunter2...')");
        Instance blog = start(database);
        blog.posts.change(
                "tester",
                "old",
                PostInput.builder().content(PostText.of("No key.")).build(),
                current -> true);
        assertThat(blog.post("old").summary()).isEqualTo("No key.");
    }
}
