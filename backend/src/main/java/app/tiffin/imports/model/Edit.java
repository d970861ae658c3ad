package app.tiffin.imports.model;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Delivery.DeliveryState;
import app.tiffin.imports.model.UserDecision.DecisionKind;
import io.micronaut.serde.annotation.Serdeable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the user changed in a row; null means unchanged. It is kept apart from the row, to outlast a new plan.
 *
 * @param account and {@code currency}: for a line that could not be read, and so has neither
 * @param category counts where {@code categoryChanged}; null is then "no category"
 * @param parts empty to join them
 * @param fileSign of the file's amount when an amount or parts were given, so that they turn round with it
 */
@Serdeable
public record Edit(
        @Nullable UserDecision decision,
        @Nullable String account,
        @Nullable String currency,
        @Nullable LocalDate date,
        @Nullable BigDecimal amount,
        @Nullable String payee,
        @Nullable String notes,
        boolean categoryChanged,
        @Nullable CategoryGuess category,
        @Nullable List<SplitPart> parts,
        @Nullable Integer fileSign) {

    public static final Edit NONE = new Edit(null, null, null, null, null, null, null, false, null, null, null);

    public static Edit deciding(DecisionKind kind) {
        return NONE.with(UserDecision.to(kind));
    }

    public static Edit categorising(@Nullable CategoryGuess category) {
        return new Edit(null, null, null, null, null, null, null, true, category, null, null);
    }

    public Edit withoutCategory() {
        return new Edit(decision, account, currency, date, amount, payee, notes, false, null, parts, fileSign);
    }

    /** Whether it changes what would be sent. */
    public boolean changesEntry() {
        return !with(null).equals(NONE);
    }

    /** This edit, with a note of the match that its decision is about. */
    public Edit seeing(ImportRow row) {
        RowPair pair = row.pair();
        return decision != null
                        && pair != null
                        && (pair.answered() || row.verdict().dueToMatch())
                ? with(decision.about(pair))
                : this;
    }

    /** This edit, for the row as its file is read now. */
    public Edit facing(ImportRow row) {
        BigDecimal stated = row.source().amount();
        if (stated == null || (amount == null && parts == null)) {
            return this;
        }
        UnaryOperator<BigDecimal> turn =
                fileSign != null && fileSign != stated.signum() ? BigDecimal::negate : same -> same;
        return new Edit(
                decision,
                account,
                currency,
                date,
                amount == null ? null : turn.apply(amount),
                payee,
                notes,
                categoryChanged,
                category,
                parts == null
                        ? null
                        : parts.stream()
                                .map(part -> new SplitPart(turn.apply(part.amount()), part.category(), part.notes()))
                                .toList(),
                stated.signum());
    }

    public Edit then(Edit later) {
        return new Edit(
                either(later.decision, decision),
                either(later.account, account),
                either(later.currency, currency),
                either(later.date, date),
                either(later.amount, amount),
                either(later.payee, payee),
                either(later.notes, notes),
                later.categoryChanged || categoryChanged,
                later.categoryChanged ? later.category : category,
                either(later.parts, parts),
                either(later.fileSign, fileSign));
    }

    /** False if the user gave the row to an account that the import no longer goes to. */
    public boolean fits(List<AccountRef> accounts) {
        return account == null || accounts.contains(AccountRef.of(account));
    }

    /** Any edit gives a row that was refused another try. */
    public ImportRow applyTo(ImportRow row) {
        BudgetEntry was = row.entry();
        ImportRow edited = row.with(new BudgetEntry(
                either(was.account(), account),
                either(date, was.date()),
                either(amount, was.amount()),
                either(was.currency(), currency),
                requireNonNullElse(payee, was.payee()),
                "".equals(notes) ? null : either(notes, was.notes())));
        if (parts != null) {
            edited = edited.with(edited.details().with(parts));
            edited = parts.isEmpty() ? edited : edited.withCategory(SplitPart.largestCategory(parts));
        }
        if (categoryChanged) { // Lunch Money shows a linked row under its item's category, which would hide the user's
            // choice.
            edited = edited.withCategory(category).with(edited.details().withoutRecurring());
        }
        if (decision != null) {
            RowPair pair = row.pair();
            edited = edited.with(decision)
                    .withPair(pair == null ? null : pair.answered(pair.key().equals(decision.about())));
        }
        return row.delivery().state() == DeliveryState.REFUSED ? edited.delivered(DeliveryState.UNSENT, null) : edited;
    }

    private Edit with(@Nullable UserDecision next) {
        return new Edit(
                next, account, currency, date, amount, payee, notes, categoryChanged, category, parts, fileSign);
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }
}
