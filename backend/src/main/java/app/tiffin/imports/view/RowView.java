package app.tiffin.imports.view;

import app.tiffin.imports.model.BudgetEntry;
import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.OtherLeg;
import app.tiffin.imports.model.PairedRow;
import app.tiffin.imports.model.RowDetails;
import app.tiffin.imports.model.RowPair;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.match.duplicates.Match;
import app.tiffin.text.Amounts;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row as the outside sees it. Negative is money out. A line that could not be read has no date and no amount.
 *
 * @param label the file's own category
 * @param lookalike the budget's transaction that it is, or may be
 * @param replaceable whether it can give its look-alike its amount
 * @param replaces whether it is to do so, or has
 * @param transfer the other leg, where the row is one leg of a transfer
 * @param fundedBy the card's or the bank's row that paid for it, where it is a wallet's purchase
 * @param transactionId Lunch Money's id for it, once it is sent
 */
@Serdeable
@Schema(name = "Row")
public record RowView(
        int line,
        @Nullable LocalDate date,
        @Nullable String amount,
        @Nullable String currency,
        String payee,
        String originalPayee,
        @Nullable String notes,
        @Nullable String label,
        List<String> tags,
        @Nullable String account,
        RowStatus status,
        @Nullable String message,
        @Nullable CategoryGuess category,
        List<CategoryGuess> suggestions,
        RowDetails.@Nullable Recurring recurring,
        @Nullable Lookalike lookalike,
        OtherLeg.@Nullable Transfer transfer,
        OtherLeg.@Nullable Transfer fundedBy,
        @Nullable Long transactionId,
        boolean replaceable,
        boolean replaces,
        boolean leftOutByRule,
        List<PartView> parts) {

    /** One of the transactions that a row is split into. */
    @Serdeable
    @Schema(name = "Part")
    public record PartView(
            String amount,
            @Nullable CategoryGuess category,
            @Nullable String notes) {}

    /**
     * The budget's transaction that a row is, or may be. Parts are shown as one, with their sum.
     *
     * @param id null while it is a row of another file of the bundle
     */
    @Serdeable
    @Schema(name = "Lookalike")
    public record Lookalike(@Nullable Long id, LocalDate date, String amount, String payee) {

        static @Nullable Lookalike of(@Nullable RowPair pair) {
            return pair == null || (pair.transactionIds().isEmpty() && pair.whereabouts() != Match.Whereabouts.COMING)
                    ? null
                    : new Lookalike(
                            pair.transactionIds().stream().findFirst().orElse(null),
                            pair.date(),
                            Amounts.text(pair.amount()),
                            pair.payee());
        }
    }

    /** For where transfers are not shown. */
    static RowView of(ImportRow row) {
        return of(row, null);
    }

    static RowView of(ImportRow row, @Nullable PairedRow paired) {
        OtherLeg.Transfer other = paired == null ? null : paired.otherLeg().shown();
        boolean funded = paired != null && paired.kind() == PairedRow.PairKind.FUNDED;
        BudgetEntry entry = row.entry();
        RowDetails details = row.details();
        return new RowView(
                row.line(),
                entry.date(),
                entry.amount() == null ? null : Amounts.text(entry.amount()),
                entry.currency(),
                entry.payee(),
                row.source().description(),
                entry.notes(),
                row.source().label(),
                details.tags(),
                entry.account(),
                row.status(),
                row.verdict().message(),
                row.category(),
                details.suggestions(),
                details.recurring(),
                Lookalike.of(row.pair()),
                funded ? null : other,
                funded ? other : null,
                row.delivery().transactionId(),
                row.canReplace(),
                row.replaces(),
                row.leftOutByRule(),
                row.parts().stream()
                        .map(part -> new PartView(Amounts.text(part.amount()), part.category(), part.notes()))
                        .toList());
    }
}
