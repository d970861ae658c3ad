package app.tiffin.cli.inspect;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Statement;
import app.tiffin.statement.reader.StatementReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * Inspects a tiny statement on another core while picocli starts. A short run spends a fifth of its time loading
 * classes and word lists, and the real file then finds them ready.
 */
public final class WarmUp implements Runnable {

    private static final String STATEMENT = "Date,Description,Amount\n2026-03-14,BAKERY 0423,-4.50\n";

    private WarmUp() {}

    public static void start() {
        Thread thread = new Thread(new WarmUp(), "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void run() {
        try {
            Statement statement = StatementReader.read(STATEMENT.getBytes(StandardCharsets.UTF_8), Answers.NONE);
            new JsonReport(OutputStream.nullOutputStream()).statement("", statement);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
