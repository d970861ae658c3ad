package app.tiffin.imports.model;

import io.micronaut.serde.annotation.Serdeable;

/** What the user has said should become of a row. The names are stored. */
@Serdeable
public enum UserDecision {
    INCLUDED,
    /** For a row with a match, this says that the two are the same. */
    LEFT_OUT,
    /** This lasts only as long as the rule does. */
    LEFT_OUT_BY_RULE,
    /** Its match is to get its amount. */
    REPLACES
}
