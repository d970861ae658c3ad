package app.tiffin.lunchmoney;

import java.util.List;
import java.util.UUID;

/**
 * Permission to send one insert. Closing it unused frees its place in the quota. It may be used from another thread.
 */
public interface InsertSlot extends AutoCloseable {

    int MAX_ROWS = 500;

    /**
     * Makes exactly one request, and never throws: whatever happens is an outcome.
     *
     * @param importId is stored with each row, and comes back as {@link StoredTransaction#importId}
     */
    InsertOutcome insert(UUID importId, List<NewTransaction> rows, boolean moveBalance, boolean applyRules);

    @Override
    void close();
}
