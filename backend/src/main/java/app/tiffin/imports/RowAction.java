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
    DIFFERENT;

    boolean isMeantFor(ImportRow row) {
        RowStatus status = row.status();
        boolean readable = row.entry().amount() != null && row.entry().date() != null;
        return switch (this) {
            case CATEGORISE -> readable;
            case INCLUDE ->
                (status == RowStatus.EXCLUDED || status == RowStatus.FAILED)
                        && readable
                        && row.extras().lookalike() == null;
            case LEAVE_OUT -> status == RowStatus.NEW || status == RowStatus.INVALID || status == RowStatus.FAILED;
            case SAME, DIFFERENT -> status == RowStatus.POSSIBLE_DUPLICATE;
        };
    }

    RowChange asChange(@Nullable Long categoryId) {
        return switch (this) {
            case CATEGORISE ->
                new RowChange(null, null, null, null, null, null, categoryId, categoryId == null, null, null, null);
            case INCLUDE, DIFFERENT -> new RowChange(true, null, null, null, null, null, null, null, null, null, null);
            case LEAVE_OUT, SAME -> new RowChange(false, null, null, null, null, null, null, null, null, null, null);
        };
    }
}
