package org.devlog.adapter.api;

import io.micronaut.context.annotation.Bean;
import io.micronaut.context.annotation.Factory;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.devlog.domain.Failure;

/** Makes the executor that {@link AuthorListener#THREADS} names. When its queue is full, a request gets 503. */
@Factory
final class AuthorThreads {
    private static final int THREADS = 4;
    private static final int QUEUE_SIZE = 256;

    @Singleton
    @Named(AuthorListener.THREADS)
    @Bean(preDestroy = "shutdown")
    ExecutorService threads() {
        return new ThreadPoolExecutor(
                THREADS,
                THREADS,
                0,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(QUEUE_SIZE),
                work -> new Thread(work, AuthorListener.THREADS),
                (work, pool) -> {
                    throw new Failure.Unavailable(
                            "More than " + QUEUE_SIZE + " requests are waiting. Nothing was stored; try again.");
                });
    }
}
