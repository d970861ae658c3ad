package app.tiffin.imports.model;

import app.tiffin.match.ExternalId;
import io.micronaut.data.annotation.Embeddable;
import io.micronaut.data.annotation.MappedProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What became of a row.
 *
 * @param generation of the external id that it is, or will be, sent under
 * @param matchSeen whether the user was shown that the budget has this very row; if it is sent, that is on purpose
 * @param transactionId of the transaction that it created
 */
@Embeddable
public record RowOutcome(
        RowStatus status,
        @Nullable String message,
        int generation,
        @MappedProperty("fate_twin_seen") boolean matchSeen,
        @Nullable Long transactionId,
        @Nullable Instant sentAt) {

    public static final RowOutcome NEW = new RowOutcome(RowStatus.NEW, null, 0, false, null, null);

    /**
     * For a row that the budget already has under this id. It gets the next generation, in case the user sends it
     * anyway.
     */
    public static RowOutcome importedBefore(ExternalId taken) {
        return new RowOutcome(RowStatus.DUPLICATE, "Imported before.", taken.generation() + 1, true, null, null);
    }

    /** A new row that keeps this one's generation. */
    RowOutcome unmatched() {
        return new RowOutcome(RowStatus.NEW, null, generation, false, null, null);
    }

    public RowOutcome as(RowStatus next, @Nullable String why) {
        return new RowOutcome(next, why, generation, matchSeen, transactionId, sentAt);
    }

    public RowOutcome sent(long createdId, Instant now) {
        return new RowOutcome(RowStatus.SENT, null, generation, matchSeen, createdId, now);
    }

    public RowOutcome nextGeneration() {
        return new RowOutcome(status, message, generation + 1, matchSeen, transactionId, sentAt);
    }

    /** Whether the user knowingly sends it again, after another import sent it in that generation. */
    public boolean overrules(int generationSent) {
        return matchSeen && generation > generationSent;
    }
}
