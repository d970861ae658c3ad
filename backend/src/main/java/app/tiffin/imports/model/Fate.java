package app.tiffin.imports.model;

import app.tiffin.match.ExternalId;
import io.micronaut.data.annotation.Embeddable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What became of a row.
 *
 * @param generation of the external id that it is, or will be, sent under
 * @param twinSeen whether the user was shown that the budget has this very row; if it is sent, that is on purpose
 * @param transactionId of the transaction that it created
 */
@Embeddable
public record Fate(
        RowStatus status,
        @Nullable String message,
        int generation,
        boolean twinSeen,
        @Nullable Long transactionId,
        @Nullable Instant sentAt) {

    public static final Fate NEW = new Fate(RowStatus.NEW, null, 0, false, null, null);

    /** Already there under this id. Should the user send it all the same, it needs an id that is not taken. */
    public static Fate importedBefore(ExternalId taken) {
        return new Fate(RowStatus.DUPLICATE, "Imported before.", taken.generation() + 1, true, null, null);
    }

    public Fate as(RowStatus next, @Nullable String why) {
        return new Fate(next, why, generation, twinSeen, transactionId, sentAt);
    }

    public Fate sent(long createdId, Instant now) {
        return new Fate(RowStatus.SENT, null, generation, twinSeen, createdId, now);
    }

    public Fate nextGeneration() {
        return new Fate(status, message, generation + 1, twinSeen, transactionId, sentAt);
    }

    /** Whether it is to be sent although another import has sent the same row in that generation. */
    public boolean overrules(int generationSent) {
        return twinSeen && generation > generationSent;
    }
}
