package app.tiffin.imports.model;

import io.micronaut.data.annotation.Embeddable;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What has been done about a row in Lunch Money.
 *
 * @param message Lunch Money's reason for a refusal, or a remark on a row that went in
 * @param generation of the external id that it is, or will be, sent under
 * @param transactionId of the transaction that it created
 * @param split null unless the row has parts
 */
@Embeddable
public record Delivery(
        DeliveryState state,
        @Nullable String message,
        int generation,
        @Nullable Long transactionId,
        @Nullable Instant sentAt,
        @TypeDef(type = DataType.JSON) @Nullable ErrorStreak errors,
        @Nullable SplitState split) {

    public static final Delivery NONE = new Delivery(DeliveryState.UNSENT, null, 0, null, null, null, null);

    /** The names are stored. */
    public enum DeliveryState {
        UNSENT,
        SENT,
        /** Sent, and Lunch Money would not let an undo delete it. */
        KEPT,
        /** Its match has been given its amount. */
        REPLACED,
        REFUSED,
        UNDONE
    }

    /** The names are stored. */
    public enum SplitState {
        DUE,
        /** The request may have left. */
        SPLITTING,
        SPLIT,
        /** Lunch Money refused, and the row says why. */
        LEFT_WHOLE
    }

    /** The transaction that it created, unless an undo has deleted that. */
    public @Nullable Long sentAs() {
        return state == DeliveryState.SENT || state == DeliveryState.KEPT ? transactionId : null;
    }

    public Delivery in(DeliveryState next, @Nullable String why) {
        return new Delivery(next, why, generation, transactionId, sentAt, errors, split);
    }

    public Delivery sent(long createdId, Instant now) {
        return new Delivery(DeliveryState.SENT, null, generation, createdId, now, null, split);
    }

    public Delivery replaced(Instant now) {
        return new Delivery(DeliveryState.REPLACED, null, generation, null, now, null, split);
    }

    public Delivery nextGeneration() {
        return new Delivery(state, message, generation + 1, transactionId, sentAt, errors, split);
    }

    public Delivery with(@Nullable ErrorStreak next) {
        return new Delivery(state, message, generation, transactionId, sentAt, next, split);
    }

    Delivery havingParts(boolean any) {
        return any == (split != null)
                ? this
                : new Delivery(state, message, generation, transactionId, sentAt, errors, any ? SplitState.DUE : null);
    }

    public Delivery with(SplitState next) {
        return new Delivery(state, message, generation, transactionId, sentAt, errors, next);
    }
}
