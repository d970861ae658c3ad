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
 * @param differsFrom the match that the user saw when including the row or leaving it out
 * @param replace whether the match of a row that is left out is to get its amount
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
        @Nullable CategoryGuess category,
        @Nullable Boolean replace) {

    public static Edit including(boolean include) {
        return new Edit(include, null, null, null, null, null, null, null, false, null, null);
    }

    public static Edit categorising(@Nullable CategoryGuess category) {
        return new Edit(null, null, null, null, null, null, null, null, true, category, null);
    }

    /** This edit, with a note of the match that the user saw when making it. */
    public Edit seeing(ImportRow row) {
        RowDetails.Lookalike lookalike = row.details().lookalike();
        Long seen = include == null || lookalike == null ? null : lookalike.id();
        return new Edit(
                include, seen, account, currency, date, amount, payee, notes, categoryChanged, category, replace);
    }

    /** A later decision to include or leave out replaces the earlier one whole, with the match that it was about. */
    public Edit then(Edit later) {
        return new Edit(
                either(later.include, include),
                later.include != null ? later.differsFrom : differsFrom,
                either(later.account, account),
                either(later.currency, currency),
                either(later.date, date),
                either(later.amount, amount),
                either(later.payee, payee),
                either(later.notes, notes),
                later.categoryChanged || categoryChanged,
                later.categoryChanged ? later.category : category,
                later.include != null ? later.replace : replace);
    }

    /** False if the user gave the row to an account that the import no longer goes to. */
    public boolean fits(Preview preview) {
        return account == null || preview.accounts().contains(AccountRef.of(account));
    }

    public ImportRow applyTo(ImportRow row) {
        BudgetEntry was = row.entry();
        BudgetEntry entry = new BudgetEntry(
                either(was.account(), account),
                either(date, was.date()),
                either(amount, was.amount()),
                either(was.currency(), currency),
                requireNonNullElse(payee, was.payee()),
                "".equals(notes) ? null : either(notes, was.notes()));
        // Lunch Money shows a linked row under its item's category, which would hide the user's choice.
        RowDetails details = categoryChanged ? row.details().withoutRecurring() : row.details();
        return decided(new ImportRow(
                row.id(), row.source(), entry, categoryChanged ? category : row.category(), details, row.outcome()));
    }

    private ImportRow decided(ImportRow row) {
        // A new plan may find another match, or none. A decision about the earlier match then no longer applies.
        RowDetails.Lookalike lookalike = row.details().lookalike();
        boolean sameMatch = Objects.equals(lookalike == null ? null : lookalike.id(), differsFrom);
        if (Boolean.FALSE.equals(include) && (sameMatch || differsFrom == null)) {
            return Boolean.TRUE.equals(replace) && row.canReplace()
                    ? row.with(row.details().withDecision(UserDecision.REPLACES))
                            .as(RowStatus.DUPLICATE, "The transaction that the account has gets this amount.")
                    : row.with(row.details().withDecision(UserDecision.LEFT_OUT))
                            .as(RowStatus.EXCLUDED, "You left it out.");
        }
        // A row whose account is still open is planned again, with one, before it can be sent.
        if (!row.entry().isComplete() && !row.source().identity().isEmpty()) {
            return row;
        }
        if (Boolean.TRUE.equals(include) && (sameMatch || lookalike == null)) {
            return row.with(row.details().withDecision(UserDecision.INCLUDED)).as(RowStatus.NEW, null);
        }
        boolean refused = row.status() == RowStatus.FAILED && row.details().decision() != UserDecision.REPLACES;
        boolean corrected = row.status() == RowStatus.INVALID || refused;
        return corrected ? row.as(RowStatus.NEW, null) : row;
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }
}
