package app.tiffin.match;

import app.tiffin.budget.Transaction;
import app.tiffin.category.Merchant;
import java.util.List;

/** A transaction that one row, and only one, may claim as its duplicate. */
final class Candidate {

    private final Transaction transaction;
    private final boolean hasItsOwnRow;
    private List<Merchant> names = List.of();
    private boolean claimed;

    Candidate(Transaction transaction, boolean hasItsOwnRow) {
        this.transaction = transaction;
        this.hasItsOwnRow = hasItsOwnRow;
    }

    Transaction transaction() {
        return transaction;
    }

    /** Whether Tiffin made it from a row, or matched it with one before. */
    boolean hasItsOwnRow() {
        return hasItsOwnRow;
    }

    boolean isClaimed() {
        return claimed;
    }

    Duplicate claim(Duplicate.Basis basis) {
        claimed = true;
        return new Duplicate(transaction, basis);
    }

    /** The user or a rule may have changed the payee, so the bank's own text counts too. */
    void nameFrom(Names known) {
        names = known.of(transaction.payee(), transaction.originalName());
    }

    List<Merchant> names() {
        return names;
    }
}
