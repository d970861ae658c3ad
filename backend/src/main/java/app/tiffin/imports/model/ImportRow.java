package app.tiffin.imports.model;

import static java.util.Objects.requireNonNull;

import app.tiffin.match.ExternalId;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.Match;
import io.micronaut.data.annotation.EmbeddedId;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.MappedProperty;
import io.micronaut.data.annotation.Relation;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One line of a file: what the bank said, what is to be sent, and what became of it. */
@MappedEntity
public record ImportRow(
        @EmbeddedId RowId id,
        @Relation(Relation.Kind.EMBEDDED) RowSource source,
        @Relation(Relation.Kind.EMBEDDED) BudgetEntry entry,
        @Relation(Relation.Kind.EMBEDDED) @Nullable CategoryGuess category,

        @TypeDef(type = DataType.JSON) @MappedProperty("extras")
        RowDetails details,

        @Relation(Relation.Kind.EMBEDDED) @MappedProperty("fate")
        RowOutcome outcome) {

    public int line() {
        return id.line();
    }

    public RowStatus status() {
        return outcome.status();
    }

    public ExternalId externalId() {
        return new ExternalId(source.identity(), outcome.generation());
    }

    public ImportRow with(RowOutcome next) {
        return new ImportRow(id, source, entry, category, details, next);
    }

    public ImportRow with(RowDetails next) {
        return new ImportRow(id, source, entry, category, next, outcome);
    }

    public ImportRow withCategory(@Nullable CategoryGuess next) {
        return new ImportRow(id, source, entry, next, details, outcome);
    }

    public ImportRow as(RowStatus status, @Nullable String message) {
        return with(outcome.as(status, message));
    }

    public ImportRow withIdentity(String identity) {
        return new ImportRow(id, source.withIdentity(identity), entry, category, details, outcome);
    }

    public ImportRow matchedWith(Match match) {
        return with(details.withMatch(match)).with(MatchOutcomes.of(match, this));
    }

    /** As it would have been planned, had the budget never held its match. */
    public ImportRow withoutMatch() {
        RowOutcome fresh = outcome.unmatched();
        return with(details.withMatch(null))
                .with(entry.isComplete() ? fresh : fresh.as(RowStatus.INVALID, "This line could not be read."));
    }

    /** Whether it is not sent because the budget has it already, or may have. */
    public boolean isLeftToMatch() {
        return status() == RowStatus.DUPLICATE
                || status() == RowStatus.POSSIBLE_DUPLICATE
                || (wasLeftOutByUser() && details.lookalike() != null);
    }

    /** The first release recorded this in the row's message alone. */
    public boolean wasLeftOutByUser() {
        return status() == RowStatus.EXCLUDED
                && (details.decision() == UserDecision.LEFT_OUT || "You left it out.".equals(outcome.message()));
    }

    /** Whether its match has another amount than the bank's, and could be given that. */
    public boolean canReplace() {
        return isLeftToMatch()
                && (details.isMatchedBy(Match.Basis.CHANGED_AMOUNT) || details.isMatchedBy(Match.Basis.EARLIER_READING))
                && entry.amount() != null
                && entry.amount()
                                .compareTo(new BigDecimal(
                                        requireNonNull(details.lookalike()).amount()))
                        != 0;
    }

    public ImportRow leftOutByRule() {
        return with(details.withDecision(UserDecision.LEFT_OUT_BY_RULE))
                .as(RowStatus.EXCLUDED, "One of your rules leaves it out.");
    }

    public boolean replacesMatch() {
        return status() == RowStatus.DUPLICATE && details.decision() == UserDecision.REPLACES;
    }

    /** What the bank said, or else what the user typed. Empty for a line that still lacks a date or an amount. */
    public Optional<BankRow> asBankRow() {
        LocalDate date = source.date() != null ? source.date() : entry.date();
        BigDecimal amount = source.amount() != null ? source.amount() : entry.amount();
        if (date == null || amount == null) {
            return Optional.empty();
        }
        RowDetails.Lookalike lookalike = details.lookalike();
        return Optional.of(new BankRow(
                line(),
                source.identity(),
                date,
                source.postedDate(),
                amount,
                source.date() != null ? source.currency() : entry.currency(),
                source.description(),
                source.merchant(),
                source.bankId(),
                List.of(),
                lookalike != null && status() == RowStatus.NEW ? lookalike.id() : null));
    }
}
