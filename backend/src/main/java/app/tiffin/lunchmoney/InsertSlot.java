package app.tiffin.lunchmoney;

import java.util.List;

/** Leave to send one insert. Closing it unused gives the place back. It may be used from another thread. */
public interface InsertSlot extends AutoCloseable {

    int MAX_ROWS = 500;

    /** Makes exactly one request, and never throws: whatever happens is an outcome. */
    InsertOutcome insert(List<NewTransaction> rows, boolean moveBalance, boolean applyRules);

    @Override
    void close();
}
