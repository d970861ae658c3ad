package app.tiffin.match;

import app.tiffin.budget.Transaction;
import app.tiffin.category.Merchant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A transaction that one row, and only one, may claim as its duplicate. */
final class Candidate {

    private final Transaction transaction;
    private final boolean hasItsOwnRow;
    private @Nullable List<Merchant> names;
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
    List<Merchant> names() {
        if (names == null) {
            names = merchants(transaction.payee(), transaction.originalName());
        }
        return names;
    }

    static List<Merchant> merchants(String text, @Nullable String otherText) {
        return otherText == null || otherText.equals(text)
                ? List.of(Merchant.of(text))
                : List.of(Merchant.of(text), Merchant.of(otherText));
    }
}
