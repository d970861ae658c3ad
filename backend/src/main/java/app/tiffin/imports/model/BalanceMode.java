package app.tiffin.imports.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;

/** What an import does to a manual account's balance. */
@Serdeable
public enum BalanceMode {
    /** Leaves it. */
    @JsonProperty("keep")
    KEEP,
    /** Sets it to the file's closing balance, unless the account's is newer. */
    @JsonProperty("statement")
    STATEMENT,
    /** Moves it by the rows that are sent. */
    @JsonProperty("adjust")
    ADJUST
}
