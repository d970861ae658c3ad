package app.tiffin.imports.model;

import io.micronaut.data.annotation.EmbeddedId;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import org.jspecify.annotations.Nullable;

/**
 * A row that is one leg of a transfer. It is kept apart from the row, since another import's plan may pair it.
 *
 * @param broken whether the user said that it is no transfer; that outlasts a new plan
 * @param otherTransactionId where the other leg is a transaction that the budget holds
 * @param categoryBefore what the row had before it was paired
 * @param categoryGiven what it had afterwards; for a funded purchase, what its funding is to get
 */
@MappedEntity
public record PairedRow(
        @EmbeddedId RowId id,
        PairKind kind,
        boolean broken,
        @Nullable Long otherTransactionId,
        @TypeDef(type = DataType.JSON) OtherLeg otherLeg,
        @TypeDef(type = DataType.JSON) @Nullable CategoryGuess categoryBefore,
        @TypeDef(type = DataType.JSON) @Nullable CategoryGuess categoryGiven) {

    /** The names are stored. */
    public enum PairKind {
        FOUND,
        /** That outlasts a new plan. */
        BY_HAND,
        /** A wallet's purchase. It keeps its category, and only the row that paid for it is a transfer. */
        FUNDED,
        /** The row that paid for one. */
        FUNDING
    }

    public boolean isUsersWord() {
        return broken || kind == PairKind.BY_HAND;
    }

    public PairedRow asBroken() {
        return new PairedRow(id, kind, true, otherTransactionId, otherLeg, categoryBefore, categoryGiven);
    }
}
