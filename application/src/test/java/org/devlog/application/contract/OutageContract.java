package org.devlog.application.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;
import static org.devlog.application.contract.Instance.input;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.storage.SearchIndex;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.Test;

/**
 * What an adapter must do when its database is on the other side of a network. Extend it, and take the database away on
 * request.
 */
public abstract class OutageContract {
    protected abstract Storage emptyBlog() throws Exception;

    /** Breaks the open connections and refuses new ones, or lets them in again. */
    protected abstract void setReachable(boolean reachable) throws Exception;

    @Test
    void everyCallFailsAsUnavailableAndTheSamePortsRecover() throws Exception {
        Storage storage = emptyBlog();
        Instance blog = new Instance(storage);
        Post post = blog.create(input("Before", "words"));
        setReachable(false);

        List<Runnable> calls = List.of(
                () -> storage.reader().changesSince(0),
                () -> storage.reader().markdown(List.of(post.body().digest())),
                () -> storage.reader().imagePiece("i", "full", 0),
                () -> storage.writer()
                        .commit(new Change(99, List.of(), List.of(), List.of(), Map.of(), List.of(), null)),
                () -> storage.writer().putImagePieces(List.of(new BlogWriter.ImagePiece("i", "full", 0, new byte[1]))),
                () -> storage.writer().revisions(post.id()),
                () -> storage.writer().receipt("key"),
                () -> storage.search().search(List.of(new SearchIndex.Term("words", null))),
                () -> storage.search().texts(List.of(post.id())),
                () -> storage.records().get("r"),
                () -> storage.records().replace("r", "none", "a"));
        assertThat(calls.stream()
                        .map(call -> CompletableFuture.supplyAsync(
                                () -> catchThrowable(call::run), task -> new Thread(task).start()))
                        .toList())
                .allSatisfy(outcome -> assertThat(outcome.join()).isInstanceOf(Failure.Unavailable.class));

        setReachable(true);
        await().atMost(Duration.ofMinutes(1))
                .ignoreException(Failure.Unavailable.class)
                .untilAsserted(() -> blog.create(input("After", "words")));
        assertThat(new Instance(storage).visibleSlugs()).contains("before", "after");
    }
}
