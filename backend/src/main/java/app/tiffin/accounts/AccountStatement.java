package app.tiffin.accounts;

import app.tiffin.match.duplicates.StatementOutline;
import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.Relation;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One account's part of one import. It outlasts the import's entry in the list.
 *
 * @param source the format and layout of its file
 * @param onlyInBudget the transactions of its period that it does not show, when the account was last listed
 * @param lastDifference between the budget and the statement, written down when its import is deleted
 */
@MappedEntity
public record AccountStatement(
        @Id @GeneratedValue @Nullable Long id,
        UUID importId,
        long budgetId,
        String account,
        Standing standing,
        String source,
        @Relation(Relation.Kind.EMBEDDED) StatementFacts facts,
        @TypeDef(type = DataType.JSON) List<StrayTransaction> onlyInBudget,
        @Nullable BigDecimal lastDifference) {

    /** The names are stored. */
    public enum Standing {
        /** Its import is a preview. */
        PLANNED,
        IMPORTED,
        /** Its import was cancelled or undone. It covers nothing, though some of its rows may be in the budget. */
        WITHDRAWN
    }

    public StatementOutline outline() {
        return facts.outline(source);
    }
}
