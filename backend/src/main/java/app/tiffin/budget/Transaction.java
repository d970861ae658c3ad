package app.tiffin.budget;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A transaction that the budget already holds. */
public record Transaction(
        long id,
        LocalDate date,
        BigDecimal amount,
        String currency,
        String payee,
        @Nullable String originalName,
        @Nullable String externalId,
        @Nullable Long categoryId,
        @Nullable Long recurringId,
        boolean reviewed,
        Kind kind,
        Instant updatedAt) {

    /** Whether it stands for one line of a bank statement, or is something the user made of such lines. */
    public enum Kind {
        /** A plain transaction, or one that has since been put in a group. */
        WHOLE,
        SPLIT_PARENT,
        SPLIT_CHILD,
        GROUP_PARENT
    }

    public boolean isBankLine() {
        return kind == Kind.WHOLE || kind == Kind.SPLIT_PARENT;
    }
}
