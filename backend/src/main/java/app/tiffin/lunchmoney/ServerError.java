package app.tiffin.lunchmoney;

import org.jspecify.annotations.Nullable;

/**
 * A reply with a 5xx status.
 *
 * @param reason Lunch Money's own words; null where the reply is not its own, such as a gateway's page
 */
public record ServerError(int status, @Nullable String reason) {

    /** Lunch Money writes its own 500 when it has stopped work on a request. A gateway may give up sooner. */
    public boolean endedTheRequest() {
        return status == 500 && reason != null;
    }

    /** For a row that draws this error every time. */
    public String asLastingFault() {
        return "Lunch Money answers other requests, but fails on this row every time (HTTP " + status
                + (reason == null ? "" : ": " + reason) + ").";
    }
}
