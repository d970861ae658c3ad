package app.tiffin.imports.model;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.lunchmoney.NewTransaction;
import app.tiffin.lunchmoney.StoredTransaction;
import io.micronaut.serde.annotation.Serdeable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that it takes to put a transaction back. Lunch Money gives it a new id, and its attachments are lost. */
@Serdeable
public record DeletedTransaction(
        String account,
        LocalDate date,
        BigDecimal amount,
        String currency,
        String payee,
        String originalName,
        @Nullable String notes,
        @Nullable Long categoryId,
        List<Long> tagIds) {

    public static DeletedTransaction of(AccountRef account, StoredTransaction stored) {
        Transaction was = stored.transaction();
        return new DeletedTransaction(
                account.toString(),
                was.date(),
                was.amount(),
                was.currency(),
                was.payee(),
                requireNonNullElse(was.originalName(), was.payee()),
                stored.notes(),
                was.categoryId(),
                stored.tagIds());
    }

    /** Its id is none of a row's, so it counts as the user's own again. */
    public NewTransaction restored(long oldId) {
        return new NewTransaction(
                "tiffin-restored-" + oldId,
                AccountRef.of(account),
                date,
                amount,
                currency,
                payee,
                originalName,
                notes,
                categoryId,
                null,
                tagIds);
    }
}
