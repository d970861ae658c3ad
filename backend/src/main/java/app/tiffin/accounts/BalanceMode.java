package app.tiffin.accounts;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;

/** What an import does to a manual account's balance. */
@Serdeable
public enum BalanceMode {
    /** Leaves it. */
    @JsonProperty("keep")
    KEEP,
    /** Has it follow the bank: the newest balance that is known, plus the rows sent that are dated after it. */
    @JsonProperty("statement")
    STATEMENT,
    /** Moves it by the rows that are sent. */
    @JsonProperty("adjust")
    ADJUST
}
