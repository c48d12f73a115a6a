package org.devlog.bootstrap.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.json.Json;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.domain.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.KeyValuePair;

/** The log, on standard error, one line for each event. Logback finds this as a service. It is silent until a server starts. */
public final class Logs extends ContextAwareBase implements Configurator {
    @Override
    public ExecutionStatus configure(LoggerContext logging) {
        logging.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    /** Libraries are heard only when they warn, since their debug output holds SQL values and headers. */
    public static void start(Settings settings) {
        LoggerContext logging = (LoggerContext) LoggerFactory.getILoggerFactory();
        Lines lines = new Lines(settings.text(Setting.DEVLOG_LOG_FORMAT).equals("json"));
        lines.setContext(logging);
        lines.start();
        logging.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(lines);
        logging.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
        Stream.of("org.devlog", "request")
                .forEach(name ->
                        logging.getLogger(name).setLevel(Level.toLevel(settings.text(Setting.DEVLOG_LOG_LEVEL))));
        logging.getLogger("audit").setLevel(Level.INFO);
        // What these two report reaches the user as a failure, in one line.
        Stream.of("org.flywaydb", "com.zaxxer.hikari", "io.micronaut.transaction")
                .forEach(name -> logging.getLogger(name).setLevel(Level.OFF));
    }

    private static final class Lines extends AppenderBase<ILoggingEvent> {
        private final PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        private final boolean json;

        Lines(boolean json) {
            this.json = json;
        }

        @Override
        protected void append(ILoggingEvent event) {
            String trace =
                    event.getThrowableProxy() == null ? null : ThrowableProxyUtil.asString(event.getThrowableProxy());
            List<KeyValuePair> pairs = requireNonNullElse(event.getKeyValuePairs(), List.of());
            Instant time = event.getInstant().truncatedTo(ChronoUnit.MILLIS);
            if (json) {
                Json line = Json.of("time", time)
                        .with("level", event.getLevel().toString())
                        .with("logger", event.getLoggerName())
                        .with("message", event.getFormattedMessage());
                pairs.forEach(pair -> line.with(pair.key, pair.value));
                err.println(line.with("exception", trace));
            } else {
                String extras = pairs.stream()
                        .map(pair -> " " + pair.key + "=" + pair.value)
                        .collect(Collectors.joining());
                err.println(time + " " + event.getLevel() + " " + Text.oneLine(event.getFormattedMessage() + extras)
                        + (trace == null ? "" : "\n" + trace.indent(4).stripTrailing()));
            }
        }
    }
}
