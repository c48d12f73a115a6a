package org.devlog.bootstrap.monitoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.OutputStream;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.devlog.apimodel.Json;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.slf4j.LoggerFactory;
import org.slf4j.event.KeyValuePair;

/**
 * Sets up the log, with one line for each event. Logback finds this class as a service, and logs nothing until a server
 * starts.
 */
public final class Logs extends ContextAwareBase implements Configurator {
    /** Matches a run of spaces, control characters and line separators, such as CR LF. */
    private static final String BLANKS = "[ \\p{Cc}\\p{Zl}\\p{Zp}]+";

    /** Matches the space at the end of a message that has no key-value pairs. */
    private static final String TRAILING_SPACE = " $";

    /** Matches the start of each line that is not empty, such as each line of a stack trace. */
    private static final String LINE_START = "(?m)^(?=.)";

    /** A message may quote what a user sent, so its line breaks are removed. A stack trace is indented below it. */
    private static final String PLAIN_FORMAT = "%d{yyyy-MM-dd'T'HH:mm:ss.SSSX,UTC} %level "
            + "%replace(%replace(%msg %kvp{NONE}){'" + BLANKS + "', ' '}){'" + TRAILING_SPACE + "', ''}%n"
            + "%replace(%ex){'" + LINE_START + "', '    '}%nopex";

    @Override
    public ExecutionStatus configure(LoggerContext logging) {
        logging.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    /** Libraries log only warnings and errors, because their debug output contains SQL values and headers. */
    public static void start(Settings settings, OutputStream out) {
        LoggerContext logging = (LoggerContext) LoggerFactory.getILoggerFactory();
        Logger root = logging.getLogger(Logger.ROOT_LOGGER_NAME);
        root.iteratorForAppenders().forEachRemaining(root::detachAppender);
        root.addAppender(appender(logging, layout(settings), out));
        root.setLevel(Level.WARN);
        Level level = Level.toLevel(settings.text(Setting.DEVLOG_LOG_LEVEL));
        logging.getLogger("org.devlog").setLevel(level);
        logging.getLogger("request").setLevel(level);
        logging.getLogger("audit").setLevel(Level.INFO);
        // This logger would report every interrupted download again, with a stack trace.
        logging.getLogger("io.micronaut.http.server.netty.handler.PipeliningServerHandler")
                .setLevel(Level.ERROR);
        // Devlog already reports the errors of these libraries, in one line each.
        Stream.of("org.flywaydb", "com.zaxxer.hikari", "io.micronaut.transaction")
                .forEach(name -> logging.getLogger(name).setLevel(Level.OFF));
        Thread.setDefaultUncaughtExceptionHandler(Logs::logUncaught);
    }

    /**
     * Logs what ends any thread, in the log's own format. A thread pool then starts another thread for its next task.
     */
    private static void logUncaught(Thread thread, Throwable failure) {
        LoggerFactory.getLogger(Logs.class)
                .error("A task of the thread {} fails unexpectedly: {}", thread.getName(), failure.toString(), failure);
    }

    /** Logs errors only. This is for a command such as {@code watch}, which runs a server internally. */
    public static void errorsOnly(OutputStream out) {
        start(new Settings(Map.of(Setting.DEVLOG_LOG_LEVEL.name(), "error")), out);
        LoggerContext logging = (LoggerContext) LoggerFactory.getILoggerFactory();
        logging.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.ERROR);
        logging.getLogger("audit").setLevel(Level.ERROR);
    }

    private static Layout<ILoggingEvent> layout(Settings settings) {
        if (settings.text(Setting.DEVLOG_LOG_FORMAT).equals("json")) {
            return new JsonLayout();
        }
        PatternLayout plain = new PatternLayout();
        plain.setPattern(PLAIN_FORMAT);
        return plain;
    }

    private static OutputStreamAppender<ILoggingEvent> appender(
            LoggerContext logging, Layout<ILoggingEvent> layout, OutputStream out) {
        layout.setContext(logging);
        layout.start();
        LayoutWrappingEncoder<ILoggingEvent> encoder = new LayoutWrappingEncoder<>();
        encoder.setLayout(layout);
        encoder.setCharset(UTF_8);
        OutputStreamAppender<ILoggingEvent> appender = new OutputStreamAppender<>();
        appender.setContext(logging);
        appender.setEncoder(encoder);
        appender.setOutputStream(out);
        appender.addFilter(new InterruptedDownloads());
        appender.start();
        return appender;
    }

    /** Logback's own JSON encoder cannot be given these field names, and programs that read the log rely on them. */
    private static final class JsonLayout extends LayoutBase<ILoggingEvent> {
        @Override
        public String doLayout(ILoggingEvent event) {
            ObjectNode line = JsonNodeFactory.instance
                    .objectNode()
                    .put(
                            "time",
                            event.getInstant().truncatedTo(ChronoUnit.MILLIS).toString())
                    .put("level", event.getLevel().toString())
                    .put("logger", event.getLoggerName())
                    .put("message", event.getFormattedMessage());
            requireNonNullElse(event.getKeyValuePairs(), List.<KeyValuePair>of())
                    .forEach(pair -> line.put(pair.key, String.valueOf(pair.value)));
            if (event.getThrowableProxy() != null) {
                line.put("exception", ThrowableProxyUtil.asString(event.getThrowableProxy()));
            }
            return Json.text(line) + "\n";
        }
    }
}
