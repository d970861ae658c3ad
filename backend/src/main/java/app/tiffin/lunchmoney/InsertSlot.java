package app.tiffin.lunchmoney;

import java.util.List;
import java.util.UUID;

/** Leave to send one insert. Closing it unused gives the place back. It may be used from another thread. */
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
