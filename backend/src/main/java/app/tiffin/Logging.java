package app.tiffin;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.spi.ContextAwareBase;
import ch.qos.logback.core.status.NopStatusListener;

/** Logs go to standard error, since standard output is the commands'. In code, to spare every start an XML parser. */
public final class Logging extends ContextAwareBase implements Configurator {

    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        // With no listener Logback prints its own warnings, and on standard output.
        loggers.getStatusManager().add(new NopStatusListener());

        Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
        root.addAppender(standardError(loggers));
        root.setLevel(Level.WARN);
        loggers.getLogger("app.tiffin").setLevel(Level.INFO);
        // Flyway warns at each start that H2 is newer than the last one it was tested with.
        loggers.getLogger("org.flywaydb").setLevel(Level.ERROR);
        // These loggers quote failed SQL with its values. The code that catches the failure logs it without them.
        loggers.getLogger("io.micronaut.data").setLevel(Level.OFF);
        loggers.getLogger("io.micronaut.transaction").setLevel(Level.OFF);
        // These quote a PDF's text, and warn of every font that it leaves out.
        loggers.getLogger("org.apache.pdfbox").setLevel(Level.OFF);
        loggers.getLogger("org.apache.fontbox").setLevel(Level.OFF);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }

    private static ConsoleAppender<ILoggingEvent> standardError(LoggerContext loggers) {
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(loggers);
        encoder.setPattern("%d{yyyy-MM-dd HH:mm:ss} %-5level %logger{0}: %msg%n");
        encoder.start();

        ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
        appender.setContext(loggers);
        appender.setTarget("System.err");
        appender.setEncoder(encoder);
        appender.start();
        return appender;
    }
}
