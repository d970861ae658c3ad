package app.tiffin.imports.view;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;

@Serdeable
public enum WaitingFor {
    @JsonProperty("quota")
    QUOTA,
    /** It is failing or out of reach. */
    @JsonProperty("lunch_money")
    LUNCH_MONEY,
    /** A request got no answer, and may still land. */
    @JsonProperty("settling")
    SETTLING,
    /** Imports into one account run in order. */
    @JsonProperty("earlier_import")
    EARLIER_IMPORT
}
