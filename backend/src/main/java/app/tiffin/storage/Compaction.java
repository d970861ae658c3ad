package app.tiffin.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;

/**
 * Keeps the database file near the size of what it holds. H2 writes every change to a new place, and with no write
 * delay it runs no thread to reclaim the old ones. Its SQL can compact only by closing, so this asks the store itself.
 */
final class Compaction {

    private static final long SMALL_BYTES = 16_000_000;
    private static final int LEAST_PERCENT_IN_USE = 60;
    private static final int LONGEST_MILLIS = 5_000;

    /** A long read pins old data. Until it ends, another try would only waste time. */
    private static final Duration REST_AFTER_FAILURE = Duration.ofSeconds(2);

    private long notBeforeNanos = System.nanoTime();

    /** To be called between changes, when all is synced: only then may freed space be overwritten at once. */
    void runIfWasteful(Connection connection) throws SQLException {
        SessionLocal session =
                (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        MVStore store = session.getDatabase().getStore().getMvStore();
        if (System.nanoTime() - notBeforeNanos < 0 || !isWasteful(store.getFileStore())) {
            return;
        }
        int retentionMillis = store.getRetentionTime();
        try {
            store.compactFile(LONGEST_MILLIS);
            store.sync();
        } finally {
            store.setRetentionTime(retentionMillis);
        }
        if (isWasteful(store.getFileStore())) {
            notBeforeNanos = System.nanoTime() + REST_AFTER_FAILURE.toNanos();
        }
    }

    private static boolean isWasteful(FileStore<?> file) {
        return file.size() > SMALL_BYTES && file.getFillRate() * file.getChunksFillRate() / 100 < LEAST_PERCENT_IN_USE;
    }
}
