package app.tiffin.imports.model;

import app.tiffin.budget.Transaction;
import app.tiffin.text.Amounts;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a row that nothing is looked up by. */
@Serdeable
public record Extras(
        List<String> tags,
        List<CategoryGuess> suggestions,
        @Nullable Recurring recurring,
        @Nullable Lookalike lookalike) {

    /** The recurring item that a row is an occurrence of. */
    @Serdeable
    @Schema(name = "Recurring")
    public record Recurring(long id, String payee) {}

    /** The budget's transaction that a row is, or may be. */
    @Serdeable
    @Schema(name = "Lookalike")
    public record Lookalike(long id, LocalDate date, String amount, String payee) {

        public static Lookalike of(Transaction transaction) {
            return new Lookalike(
                    transaction.id(), transaction.date(), Amounts.text(transaction.amount()), transaction.payee());
        }
    }

    public Extras withoutRecurring() {
        return new Extras(tags, suggestions, null, lookalike);
    }
}
