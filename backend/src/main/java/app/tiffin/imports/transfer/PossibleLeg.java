package app.tiffin.imports.transfer;

import app.tiffin.budget.Account;
import app.tiffin.budget.Transaction;
import app.tiffin.category.Label;
import app.tiffin.imports.model.BudgetEntry;
import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.OtherLeg;
import app.tiffin.imports.model.RowId;
import app.tiffin.match.ExternalId;
import app.tiffin.match.transfer.Leg;
import app.tiffin.match.transfer.Leg.Filed;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A row or a transaction, as the pairer sees it. Exactly one of {@code row} and {@code transaction} is given.
 *
 * @param usersCategoryId its category, unless that is only a guess of this plan's
 */
record PossibleLeg(
        @Nullable RowId row,
        @Nullable Transaction transaction,
        Account account,
        @Nullable String accountInFile,
        LocalDate date,
        BigDecimal amount,
        String currency,
        String text,
        String payee,
        @Nullable String notes,
        @Nullable String bankId,
        Filed filed,
        @Nullable Long usersCategoryId,
        boolean isNew)
        implements Leg {

    /** The row must have its date and its amount. */
    static PossibleLeg of(
            ImportRow row, Account account, @Nullable String accountInFile, Set<Long> transferCategories, boolean own) {
        BudgetEntry entry = row.entry();
        return new PossibleLeg(
                row.id(),
                null,
                account,
                accountInFile,
                Objects.requireNonNull(entry.date()),
                amountOf(row),
                Objects.requireNonNullElse(entry.currency(), account.currency()),
                row.source().description(),
                entry.payee(),
                entry.notes(),
                row.source().bankId(),
                filed(row, transferCategories),
                row.category() != null && row.category().confidence() >= CategoryGuess.BY_LABEL
                        ? row.category().id()
                        : null,
                own);
    }

    static PossibleLeg of(Transaction held, Account account, Set<Long> transferCategories) {
        return new PossibleLeg(
                null,
                held,
                account,
                null,
                held.date(),
                held.amount(),
                held.currency(),
                Objects.requireNonNullElse(held.originalName(), held.payee()),
                held.payee(),
                null,
                null,
                held.categoryId() != null && transferCategories.contains(held.categoryId())
                        ? Filed.AS_TRANSFER
                        : Filed.UNKNOWN,
                held.categoryId(),
                false);
    }

    /** A fee that it includes does not reach the other account. */
    static BigDecimal amountOf(ImportRow row) {
        BigDecimal rest = Objects.requireNonNull(row.rest());
        return rest.signum() == 0 ? Objects.requireNonNull(row.entry().amount()) : rest;
    }

    OtherLeg asOtherLeg(String reason) {
        return new OtherLeg(
                new OtherLeg.Transfer(account.ref().toString(), account.name(), date, payee, reason),
                row == null ? null : row.importId(),
                row == null ? null : row.line(),
                transaction == null ? null : transaction.categoryId(),
                transaction != null && isUsersWork(transaction));
    }

    /** The category of a transaction that we sent may still be our own guess. */
    private static boolean isUsersWork(Transaction held) {
        return held.reviewed()
                || held.kind() != Transaction.TransactionKind.WHOLE
                || (held.categoryId() != null && !ExternalId.mayBeOurs(held));
    }

    private static Filed filed(ImportRow row, Set<Long> transferCategories) {
        CategoryGuess category = row.category();
        String label = row.source().label();
        if (category != null && transferCategories.contains(category.id())) {
            return Filed.AS_TRANSFER;
        }
        if (label == null) {
            return Filed.UNKNOWN;
        }
        if (Label.of(label, null).filter(Label::isTransfer).isPresent()) {
            return Filed.AS_TRANSFER;
        }
        return category != null && category.confidence() >= CategoryGuess.BY_LABEL ? Filed.OTHERWISE : Filed.UNKNOWN;
    }
}
