package app.tiffin;

import app.tiffin.category.Categoriser;
import app.tiffin.category.Evidence;
import app.tiffin.category.History;
import app.tiffin.memory.BudgetHistory;
import app.tiffin.statement.Answers;
import app.tiffin.statement.Row;
import app.tiffin.statement.reader.StatementReader;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.SchemaCheck;
import app.tiffin.text.Redacted;
import java.nio.charset.StandardCharsets;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javax.net.ssl.SSLContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Loads what the start and the first preview need on a second thread, while the main thread starts the framework. */
final class StartupPreload implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(StartupPreload.class);
    private static final String STATEMENT = "Date,Description,Amount\n2026-03-14,BAKERY 0423 PORTLAND OR,-4.50\n";

    private final CompletableFuture<Boolean> needsMigration;
    private CompletableFuture<?> lastTask;

    StartupPreload(DataFolder folder) {
        needsMigration =
                CompletableFuture.supplyAsync(() -> SchemaCheck.needsMigration(folder), StartupPreload::inThread);
        lastTask = needsMigration.exceptionally(thrownByNeedsMigration -> true);
        then(StartupPreload::loadWordLists);
        then(StartupPreload::loadCertificates);
    }

    /** Waits for {@link SchemaCheck#needsMigration}, and throws what it throws. */
    boolean needsMigration() {
        try {
            return needsMigration.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException refusal ? refusal : failure;
        }
    }

    void learn(BudgetHistory history) {
        then(history::learnAhead);
    }

    /** Waits for what is under way, since it may be using the database. */
    @Override
    public void close() {
        lastTask.join();
    }

    private void then(Runnable task) {
        lastTask = lastTask.thenRunAsync(task, StartupPreload::inThread).exceptionally(fault -> {
            LOG.warn("Work done ahead of the first import failed. That import will do it again.", Redacted.of(fault));
            return null;
        });
    }

    private static void inThread(Runnable task) {
        new Thread(task, "tiffin-preload").start();
    }

    private static void loadWordLists() {
        Categoriser categoriser =
                new Categoriser(List.of(), History.builder(LocalDate.EPOCH).build());
        for (Row row : StatementReader.read(STATEMENT.getBytes(StandardCharsets.UTF_8), Answers.NONE)
                .rows()) {
            categoriser.categorise(new Evidence(row.description(), null, null, null, row.amount()));
        }
    }

    private static void loadCertificates() {
        try {
            SSLContext.getDefault();
        } catch (NoSuchAlgorithmException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
