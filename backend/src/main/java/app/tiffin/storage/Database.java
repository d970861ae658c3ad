package app.tiffin.storage;

import io.micronaut.transaction.TransactionOperations;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.Statement;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * The one way to change the database. Changes take turns, so that what one reads still holds when it writes, and each
 * is on the disk when the call returns. A change inside another joins it.
 */
@Singleton
public class Database {

    private final ReentrantLock turn = new ReentrantLock(true);
    private final Compaction compaction = new Compaction();
    private final TransactionOperations<Connection> transactions;

    Database(TransactionOperations<Connection> transactions) {
        this.transactions = transactions;
    }

    public void change(Runnable work) {
        changeAndGet(() -> {
            work.run();
            return true;
        });
    }

    public <T> T changeAndGet(Supplier<T> work) {
        turn.lock();
        try {
            T result = transactions.executeWrite(status -> work.get());
            if (turn.getHoldCount() == 1) {
                sync();
            }
            return result;
        } finally {
            turn.unlock();
        }
    }

    /**
     * A commit survives a kill, because it has reached the operating system. Only a sync makes it survive a power cut.
     */
    private void sync() {
        transactions.executeWrite(status -> {
            try (Statement statement = status.getConnection().createStatement()) {
                statement.execute("CHECKPOINT SYNC");
            }
            compaction.runIfWasteful(status.getConnection());
            return true;
        });
    }
}
