package app.tiffin.match;

import app.tiffin.budget.Transaction;

/** A transaction of the budget that a row is, or may be. */
public record Duplicate(Transaction of, Basis basis) {

    public enum Basis {
        /** Tiffin wrote it from this very row. */
        IDENTITY,
        /** The amount is the same, the day is near and the payee is alike. */
        PAYEE,
        /** The amount is the same and the day is near: only the user can tell. */
        AMOUNT
    }
}
