package app.tiffin.imports.model;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.AccountRef;
import io.micronaut.serde.annotation.Serdeable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the user changed in a row; null means unchanged. It is kept apart from the row, to outlast a new plan.
 *
 * @param differsFrom the look-alike that the user saw when including the row
 * @param account and {@code currency}: for a line that could not be read, and so has neither
 * @param category counts where {@code categoryChanged}; null is then "no category"
 */
@Serdeable
public record Edit(
        @Nullable Boolean include,
        @Nullable Long differsFrom,
        @Nullable String account,
        @Nullable String currency,
        @Nullable LocalDate date,
        @Nullable BigDecimal amount,
        @Nullable String payee,
        @Nullable String notes,
        boolean categoryChanged,
        @Nullable CategoryGuess category) {

    public static Edit including(boolean include) {
        return new Edit(include, null, null, null, null, null, null, null, false, null);
    }

    public static Edit categorising(@Nullable CategoryGuess category) {
        return new Edit(null, null, null, null, null, null, null, null, true, category);
    }

    /** This edit, made by a user who has the row and its look-alike before them. */
    public Edit seeing(ImportRow row) {
        Extras.Lookalike lookalike = row.extras().lookalike();
        Long seen = include == null || lookalike == null ? null : lookalike.id();
        return new Edit(include, seen, account, currency, date, amount, payee, notes, categoryChanged, category);
    }

    public Edit then(Edit later) {
        return new Edit(
                either(later.include, include),
                either(later.differsFrom, differsFrom),
                either(later.account, account),
                either(later.currency, currency),
                either(later.date, date),
                either(later.amount, amount),
                either(later.payee, payee),
                either(later.notes, notes),
                later.categoryChanged || categoryChanged,
                later.categoryChanged ? later.category : category);
    }

    /** A row that the user gave to an account cannot go there once the import no longer does. */
    public boolean fits(Preview preview) {
        return account == null || preview.accounts().contains(AccountRef.of(account));
    }

    public ImportRow applyTo(ImportRow row) {
        Entry was = row.entry();
        Entry entry = new Entry(
                either(was.account(), account),
                either(date, was.date()),
                either(amount, was.amount()),
                either(was.currency(), currency),
                requireNonNullElse(payee, was.payee()),
                "".equals(notes) ? null : either(notes, was.notes()));
        // Lunch Money shows a linked row under its item's category, which would hide the user's choice.
        Extras extras = categoryChanged ? row.extras().withoutRecurring() : row.extras();
        return new ImportRow(
                row.id(), row.source(), entry, categoryChanged ? category : row.category(), extras, fate(row, entry));
    }

    private Fate fate(ImportRow row, Entry entry) {
        if (Boolean.FALSE.equals(include)) {
            return row.fate().as(RowStatus.EXCLUDED, "You left it out.");
        }
        // A row whose account is still open is planned again, with one, before it can be sent.
        boolean sendable = entry.isComplete() || row.source().identity().isEmpty();
        boolean corrected = row.status() == RowStatus.INVALID || row.status() == RowStatus.FAILED;
        return sendable && (corrected || includes(row)) ? row.fate().as(RowStatus.NEW, null) : row.fate();
    }

    /** A new plan may find another twin, of which the user has said nothing. */
    private boolean includes(ImportRow row) {
        Extras.Lookalike lookalike = row.extras().lookalike();
        return Boolean.TRUE.equals(include) && (lookalike == null || Objects.equals(lookalike.id(), differsFrom));
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }
}
