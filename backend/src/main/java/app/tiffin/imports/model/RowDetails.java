package app.tiffin.imports.model;

import app.tiffin.budget.Transaction;
import app.tiffin.match.duplicates.Match;
import app.tiffin.text.Amounts;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts of a row that no query filters by. They are stored together as JSON. */
@Serdeable
public record RowDetails(
        List<String> tags,
        List<CategoryGuess> suggestions,
        @Nullable Recurring recurring,
        @Nullable Lookalike lookalike,
        @Nullable MatchDetails match,
        @Nullable UserDecision decision) {

    /** Of a row that nothing has been matched with, and that the user has said nothing of. */
    public static RowDetails of(List<String> tags, List<CategoryGuess> suggestions, @Nullable Recurring recurring) {
        return new RowDetails(tags, suggestions, recurring, null, null, null);
    }

    /** The recurring item that a row is an occurrence of. */
    @Serdeable
    @Schema(name = "Recurring")
    public record Recurring(long id, String payee) {}

    /** The budget's transaction that a row is, or may be. */
    @Serdeable
    @Schema(name = "Lookalike")
    public record Lookalike(long id, LocalDate date, String amount, String payee) {

        /** Parts are shown as one, with their sum. */
        static Lookalike of(List<Transaction> parts) {
            Transaction first = parts.get(0);
            BigDecimal sum = parts.stream().map(Transaction::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
            return new Lookalike(first.id(), first.date(), Amounts.text(sum), first.payee());
        }
    }

    public RowDetails withoutRecurring() {
        return new RowDetails(tags, suggestions, null, lookalike, match, decision);
    }

    /** Also drops the user's decision about the earlier match. */
    RowDetails withMatch(@Nullable Match found) {
        return found == null || found.transactions().isEmpty()
                ? new RowDetails(tags, suggestions, recurring, null, null, null)
                : new RowDetails(
                        tags, suggestions, recurring, Lookalike.of(found.transactions()), MatchDetails.of(found), null);
    }

    RowDetails withDecision(UserDecision next) {
        return new RowDetails(tags, suggestions, recurring, lookalike, match, next);
    }

    /** The transactions that the row is, or may be. */
    public List<Long> matchedIds() {
        return lookalike == null
                ? List.of()
                : Stream.concat(Stream.of(lookalike.id()), match == null ? Stream.empty() : match.otherParts().stream())
                        .toList();
    }

    public boolean isMatchedBy(Match.Basis basis) {
        return match != null && match.basis() == basis;
    }
}
