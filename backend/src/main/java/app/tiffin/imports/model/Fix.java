package app.tiffin.imports.model;

import app.tiffin.accounts.Difference;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;
import java.util.List;

/** What the user can do about a difference. */
@Serdeable
public enum Fix {
    /** Sends the bank's row. */
    @JsonProperty("send")
    SEND,
    /** Deletes the budget's transaction. */
    @JsonProperty("delete")
    DELETE,
    /** Gives the transaction, or the account, the bank's amount. */
    @JsonProperty("correct")
    CORRECT,
    /** Says that it is meant. */
    @JsonProperty("accept")
    ACCEPT,
    /** Takes that back. */
    @JsonProperty("reopen")
    REOPEN;

    public static List<Fix> offeredFor(Difference.DifferenceKind kind) {
        return switch (kind) {
            case MISSING -> List.of(SEND, ACCEPT);
            case EXTRA -> List.of(DELETE, ACCEPT);
            case CHANGED, BALANCE -> List.of(CORRECT, ACCEPT);
            case UNPROVED -> List.of(ACCEPT);
        };
    }
}
