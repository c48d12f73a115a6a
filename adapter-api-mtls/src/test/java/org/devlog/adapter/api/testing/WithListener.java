package org.devlog.adapter.api.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import org.devlog.adapter.api.certs.Certificates.Access;
import org.devlog.application.testing.Http;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

/** For tests that share one listener. Each test makes posts of its own. An error in the log fails the class. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class WithListener {
    protected TestListener listener;

    /** A client with an author's certificate, named "laptop". */
    protected Http api;

    private final Logger rootLogger = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    private final ListAppender<ILoggingEvent> log = new ListAppender<>();

    @BeforeAll
    protected final void startListener(@TempDir Path folder) throws GeneralSecurityException, IOException {
        rootLogger.setLevel(Level.INFO);
        rootLogger.addAppender(log);
        log.start();
        listener = new TestListener(folder);
        api = listener.client("laptop", Access.AUTHOR);
    }

    @AfterAll
    protected final void stopListenerAndCheckTheLog() {
        listener.close();
        rootLogger.detachAppender(log);
        assertThat(log.list).noneMatch(event -> event.getLevel() == Level.ERROR || event.getThrowableProxy() != null);
    }

    /** Creates a post from JSON with single quotes, and returns its path in the API. */
    protected final String createPost(String json) {
        return api.json("POST", "/api/posts", json).expect(201).header("Location");
    }

    /** Creates a post from a post file, and returns its id. */
    protected final String createFromFile(String file) {
        return api.send("POST", "/api/posts", "text/markdown", file.getBytes(UTF_8))
                .expect(201)
                .at("/data/id");
    }

    protected final List<String> logMessages() {
        // The appender holds its own lock while it adds an event.
        synchronized (log) {
            return log.list.stream().map(ILoggingEvent::getFormattedMessage).toList();
        }
    }
}
