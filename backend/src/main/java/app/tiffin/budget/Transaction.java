package app.tiffin.budget;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A transaction that the budget already holds.
 *
 * @param postedWithoutId whether a program put it in a synced account and it has no external id, which such an account
 *     may have dropped
 */
public record Transaction(
        long id,
        LocalDate date,
        BigDecimal amount,
        String currency,
        String payee,
        @Nullable String originalName,
        @Nullable String externalId,
        boolean postedWithoutId,
        @Nullable Long categoryId,
        @Nullable Long recurringId,
        boolean reviewed,
        TransactionKind kind,
        Instant updatedAt) {

    /** Whether it stands for one line of a bank statement, or is something the user made of such lines. */
    public enum TransactionKind {
        /** A plain transaction, or one that has since been put in a group. */
        WHOLE,
        SPLIT_PARENT,
        SPLIT_CHILD,
        GROUP_PARENT
    }

    public Transaction sharing(Repeats repeats) {
        return new Transaction(
                id,
                repeats.first(date),
                repeats.first(amount),
                currency,
                repeats.first(payee),
                originalName,
                externalId,
                postedWithoutId,
                categoryId,
                recurringId,
                reviewed,
                kind,
                updatedAt);
    }

    public boolean isBankLine() {
        return kind == TransactionKind.WHOLE || kind == TransactionKind.SPLIT_PARENT;
    }
}
