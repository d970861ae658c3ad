package app.tiffin.imports.model;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.Transaction;
import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A change that one row of an import makes to a transaction which the budget already holds: either a new amount, or a
 * new category.
 */
@MappedEntity
public record Amendment(
        @Id @GeneratedValue @Nullable Long id,
        UUID importId,
        int line,
        long transactionId,
        @Nullable BigDecimal oldAmount,
        @Nullable BigDecimal newAmount,
        @Nullable Long oldCategoryId,
        @Nullable Long newCategoryId,
        Stage stage) {

    public enum Stage {
        /** To be applied. */
        WAITING,
        /** Its request may have left. */
        APPLYING,
        APPLIED,
        /** Not applied, and its row says why. */
        REFUSED,
        /** An undo's request to take it back may have left. */
        REVERTING,
        /** The undo that is under way has taken it back. */
        REVERTED,
        /** Lunch Money would not let the undo that is under way take it back. */
        KEPT
    }

    /** Changes the amount that the preview showed into another. */
    public static Amendment ofAmount(RowId row, long transactionId, BigDecimal from, BigDecimal to) {
        return new Amendment(null, row.importId(), row.line(), transactionId, from, to, null, null, Stage.WAITING);
    }

    /** Changes the category that the preview saw, if any, into another. */
    public static Amendment ofCategory(RowId row, long transactionId, @Nullable Long from, long to) {
        return new Amendment(null, row.importId(), row.line(), transactionId, null, null, from, to, Stage.WAITING);
    }

    public RowId row() {
        return new RowId(importId, line);
    }

    public boolean changesAmount() {
        return newAmount != null;
    }

    /** How much it adds to the transaction's amount. */
    public BigDecimal difference() {
        return newAmount == null ? BigDecimal.ZERO : newAmount.subtract(requireNonNull(oldAmount));
    }

    /** Whether the transaction has the new value. */
    public boolean isShownBy(Transaction transaction) {
        return newAmount == null
                ? Objects.equals(transaction.categoryId(), newCategoryId)
                : transaction.amount().compareTo(newAmount) == 0;
    }

    /** The change that takes this one back. */
    public Amendment reversed() {
        return new Amendment(
                id, importId, line, transactionId, newAmount, oldAmount, newCategoryId, oldCategoryId, stage);
    }

    public Amendment in(Stage next) {
        return new Amendment(
                id, importId, line, transactionId, oldAmount, newAmount, oldCategoryId, newCategoryId, next);
    }
}
