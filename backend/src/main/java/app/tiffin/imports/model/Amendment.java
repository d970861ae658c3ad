package app.tiffin.imports.model;

import app.tiffin.budget.Transaction;
import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A change that one row of an import makes to a transaction which the budget already holds: a new amount, a new
 * category, or its deletion.
 *
 * @param deleted the transaction as it was, once its deletion has begun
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
        Stage stage,
        @TypeDef(type = DataType.JSON) @Nullable DeletedTransaction deleted) {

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
        return new Amendment(
                null, row.importId(), row.line(), transactionId, from, to, null, null, Stage.WAITING, null);
    }

    /** Changes the category that the preview saw, if any, into another. */
    public static Amendment ofCategory(RowId row, long transactionId, @Nullable Long from, @Nullable Long to) {
        return new Amendment(
                null, row.importId(), row.line(), transactionId, null, null, from, to, Stage.WAITING, null);
    }

    /** Deletes the transaction, if it still has the amount that the audit saw. */
    public static Amendment ofDeletion(RowId row, long transactionId, BigDecimal amount) {
        return new Amendment(
                null, row.importId(), row.line(), transactionId, amount, null, null, null, Stage.WAITING, null);
    }

    public boolean deletes() {
        return oldAmount != null && newAmount == null;
    }

    public Amendment deleting(DeletedTransaction was) {
        return new Amendment(id, importId, line, transactionId, oldAmount, null, null, null, stage, was);
    }

    public RowId row() {
        return new RowId(importId, line);
    }

    public boolean changesAmount() {
        return newAmount != null;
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
                id, importId, line, transactionId, newAmount, oldAmount, newCategoryId, oldCategoryId, stage, deleted);
    }

    public Amendment in(Stage next) {
        return new Amendment(
                id, importId, line, transactionId, oldAmount, newAmount, oldCategoryId, newCategoryId, next, deleted);
    }
}
