package app.tiffin.match.duplicates;

/** What ties a bank row to its transaction in the ledger. The names are stored. */
public enum Link {
    /** The transaction was made from the row. */
    SENT,
    /** The day and the payee agree, or the user said that they are the same. */
    MATCHED,
    /** Their days differ. It gives way to a row of the transaction's own day. */
    NEAR,
    /** The row is one of a run of equal ones, such as fares, and the transaction may be a neighbour's. */
    IN_SERIES,
    /** The row is one part of a purchase that the transaction has whole. */
    PART,
    /** The user left the row out, so it has no transaction. */
    LEFT_OUT;

    /** Whether several rows of one file may have this link to one transaction. */
    boolean isShared() {
        return this == IN_SERIES || this == PART;
    }
}
