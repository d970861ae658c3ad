package app.tiffin.imports;

import app.tiffin.imports.model.UserDecision;
import app.tiffin.imports.model.UserDecision.DecisionKind;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.micronaut.serde.annotation.Serdeable;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to change in a row; whatever is left out stays.
 *
 * @param include true sends a held, duplicate, excluded or failed row; false leaves the row out
 * @param account for a line that could not be read in a file of several accounts: one of the import's accounts
 * @param notes empty to remove them
 * @param applyToLike gives the category to all like rows, here and in later imports
 * @param replace true has the commit give a held row's look-alike the row's amount
 * @param transfer false breaks the pair that the row is a leg of
 * @param otherLeg the id of one of the row's possible legs, to pair the two as a transfer
 * @param parts two or more that add up to the row, to split it; none to join them
 */
@Serdeable
@JsonIgnoreProperties(ignoreUnknown = false)
public record RowChange(
        @Nullable Boolean include,
        @Nullable String account,
        @Nullable LocalDate date,
        @Nullable String amount,
        @Nullable String payee,
        @Nullable String notes,
        @Nullable Long categoryId,
        @Nullable Boolean clearCategory,
        @Nullable Boolean applyToLike,
        @Nullable Boolean replace,
        @Nullable Boolean transfer,
        @Nullable String otherLeg,
        @Nullable List<PartChange> parts) {

    /** One part of a split. Money out is negative. */
    @Serdeable
    @JsonIgnoreProperties(ignoreUnknown = false)
    public record PartChange(
            String amount,
            @Nullable Long categoryId,
            @Nullable String notes) {}

    boolean replaces() {
        return Boolean.TRUE.equals(replace);
    }

    boolean changesCategory() {
        return categoryId != null || Boolean.TRUE.equals(clearCategory);
    }

    @Nullable
    UserDecision decision() {
        if (replaces()) {
            return UserDecision.to(DecisionKind.REPLACE);
        }
        return include == null ? null : UserDecision.to(include ? DecisionKind.INCLUDED : DecisionKind.LEFT_OUT);
    }
}
