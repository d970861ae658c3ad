package app.tiffin.match.duplicates;

import app.tiffin.budget.Transaction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a row is, or may be.
 *
 * @param certain whether it is beyond doubt; if not, the row is held for the user
 * @param transactions several where the budget has the row in parts; none where there is a decision
 * @param displaced the rows of earlier imports that lose the transaction to this one
 */
public record Match(
        Basis basis,
        boolean certain,
        List<Transaction> transactions,
        @Nullable EarlierDecision decision,
        List<KnownRow.KnownRowId> displaced) {

    /** The evidence, the strongest first. The names are stored. */
    public enum Basis {
        /** Tiffin made the transaction from this very row. */
        IDENTITY,
        /** Tiffin made it from this line, which an earlier release read otherwise. */
        EARLIER_READING,
        /** The amount and the day are the same, and the payee is alike. */
        SAME_DAY,
        /** The amount is the same, the day is near, and the payee is alike. */
        NEAR_DAY,
        /** Both are in a run of equal rows, which two sources date differently. */
        SERIES,
        /** One side has in parts what the other has whole. */
        PARTS,
        /** The payee and the day agree, and the file no longer shows the transaction's amount. */
        CHANGED_AMOUNT,
        /** The amount is the same and the day is near. */
        AMOUNT
    }

    /** Why the budget lacks a row that an earlier file had. */
    public enum EarlierDecision {
        LEFT_OUT,
        DELETED
    }
}
