package app.tiffin.lunchmoney;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What became of an insert. Rows are named by their external ids. */
public sealed interface InsertOutcome {

    /** Every row of the request is accounted for: created under a new id, or skipped as a repeat. */
    record Answered(Map<String, Long> created, Set<String> skipped) implements InsertOutcome {}

    /**
     * Nothing was stored, because of at least one bad row.
     *
     * @param reasonByRow empty where the error names no row
     */
    record RowsRefused(Map<String, String> reasonByRow, String reason) implements InsertOutcome {}

    /** Nothing was stored, and the same request may be made again: a 429, or no connection could be made. */
    record NotTaken() implements InsertOutcome {}

    /** Nothing was stored, because the token was refused. */
    record Unauthorised() implements InsertOutcome {}

    /** The rows may have been stored, or may yet be: a time-out, a cut connection, a 5xx or an unreadable reply. */
    record Unknown(@Nullable ServerError serverError) implements InsertOutcome {

        public boolean endedTheRequest() {
            return serverError != null && serverError.endedTheRequest();
        }

        /** For a row that meets this every time. */
        public String asLastingFault() {
            return serverError != null
                    ? serverError.asLastingFault()
                    : "Lunch Money answers other requests, but never one with this row.";
        }
    }
}
