package app.tiffin.imports;

import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowStatus;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;
import org.jspecify.annotations.Nullable;

/**
 * What to do with several rows at once. Each action passes over the rows that it is not meant for, so that including a
 * whole selection cannot send what the budget already has.
 */
@Serdeable
public enum RowAction {
    /** Gives them a category, or none. */
    @JsonProperty("categorise")
    CATEGORISE,
    /** Includes those that were left out or refused, unless they have a look-alike. */
    @JsonProperty("include")
    INCLUDE,
    /** Leaves out those that are new, unreadable or refused. */
    @JsonProperty("leave_out")
    LEAVE_OUT,
    /** Says that held rows are their look-alikes. */
    @JsonProperty("same")
    SAME,
    /** Says that held rows are not their look-alikes, and includes them. */
    @JsonProperty("different")
    DIFFERENT,
    /** Has held rows give their amounts to their look-alikes. */
    @JsonProperty("replace")
    REPLACE;

    boolean isMeantFor(ImportRow row) {
        RowStatus status = row.status();
        boolean readable = row.entry().amount() != null && row.entry().date() != null;
        return switch (this) {
            case CATEGORISE -> readable && row.mayBeSent();
            case INCLUDE ->
                (status == RowStatus.EXCLUDED || status == RowStatus.FAILED)
                        && readable
                        && (row.pair() == null || !row.pair().isInBudget());
            case LEAVE_OUT -> status == RowStatus.NEW || status == RowStatus.INVALID || status == RowStatus.FAILED;
            case SAME, DIFFERENT -> status == RowStatus.POSSIBLE_DUPLICATE;
            case REPLACE -> status == RowStatus.POSSIBLE_DUPLICATE && row.canReplace();
        };
    }

    RowChange asChange(@Nullable Long categoryId) {
        Boolean include = switch (this) {
            case INCLUDE, DIFFERENT -> Boolean.TRUE;
            case LEAVE_OUT, SAME -> Boolean.FALSE;
            case CATEGORISE, REPLACE -> null;
        };
        Long category = this == CATEGORISE ? categoryId : null;
        boolean clear = this == CATEGORISE && categoryId == null;
        return new RowChange(
                include, null, null, null, null, null, category, clear, null, this == REPLACE, null, null, null);
    }
}
