package app.tiffin.imports.model;

import static java.util.Objects.requireNonNull;

import app.tiffin.match.ExternalId;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.Match;
import io.micronaut.data.annotation.EmbeddedId;
import io.micronaut.data.annotation.MappedEntity;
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
        @Relation(Relation.Kind.EMBEDDED) Source source,
        @Relation(Relation.Kind.EMBEDDED) Entry entry,
        @Relation(Relation.Kind.EMBEDDED) @Nullable CategoryGuess category,
        @TypeDef(type = DataType.JSON) Extras extras,
        @Relation(Relation.Kind.EMBEDDED) Fate fate) {

    public int line() {
        return id.line();
    }

    public RowStatus status() {
        return fate.status();
    }

    public ExternalId externalId() {
        return new ExternalId(source.identity(), fate.generation());
    }

    public ImportRow with(Fate next) {
        return new ImportRow(id, source, entry, category, extras, next);
    }

    public ImportRow with(Extras next) {
        return new ImportRow(id, source, entry, category, next, fate);
    }

    public ImportRow withCategory(@Nullable CategoryGuess next) {
        return new ImportRow(id, source, entry, next, extras, fate);
    }

    public ImportRow as(RowStatus status, @Nullable String message) {
        return with(fate.as(status, message));
    }

    public ImportRow withIdentity(String identity) {
        return new ImportRow(id, source.withIdentity(identity), entry, category, extras, fate);
    }

    public ImportRow matchedWith(Match match) {
        return with(extras.withMatch(match)).with(MatchOutcomes.of(match, this));
    }

    /** As it would have been planned, had the budget never held its look-alike. */
    public ImportRow withoutMatch() {
        Fate fresh = new Fate(RowStatus.NEW, null, fate.generation(), false, null, null);
        return with(extras.withMatch(null))
                .with(entry.isComplete() ? fresh : fresh.as(RowStatus.INVALID, "This line could not be read."));
    }

    /** Whether it stays out of the budget because its look-alike is, or may be, the same. */
    public boolean isLeftToLookalike() {
        return status() == RowStatus.DUPLICATE
                || status() == RowStatus.POSSIBLE_DUPLICATE
                || (wasLeftOutByUser() && extras.lookalike() != null);
    }

    /** Release 1 recorded this in the row's message alone. */
    public boolean wasLeftOutByUser() {
        return status() == RowStatus.EXCLUDED
                && (extras.decision() == UserDecision.LEFT_OUT || "You left it out.".equals(fate.message()));
    }

    /** Whether its look-alike has another amount than the bank's, and could be given that. */
    public boolean canReplace() {
        return isLeftToLookalike()
                && (extras.isMatchedBy(Match.Basis.CHANGED_AMOUNT) || extras.isMatchedBy(Match.Basis.EARLIER_READING))
                && entry.amount() != null
                && entry.amount()
                                .compareTo(new BigDecimal(
                                        requireNonNull(extras.lookalike()).amount()))
                        != 0;
    }

    public ImportRow leftOutByRule() {
        return with(extras.withDecision(UserDecision.LEFT_OUT_BY_RULE))
                .as(RowStatus.EXCLUDED, "One of your rules leaves it out.");
    }

    public boolean replacesLookalike() {
        return status() == RowStatus.DUPLICATE && extras.decision() == UserDecision.REPLACES;
    }

    /** What the bank said, or else what the user typed. Empty for a line that still lacks a date or an amount. */
    public Optional<BankRow> asBankRow() {
        LocalDate date = source.date() != null ? source.date() : entry.date();
        BigDecimal amount = source.amount() != null ? source.amount() : entry.amount();
        if (date == null || amount == null) {
            return Optional.empty();
        }
        Extras.Lookalike lookalike = extras.lookalike();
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
