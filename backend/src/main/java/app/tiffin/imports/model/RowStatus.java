package app.tiffin.imports.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;
import java.util.Locale;

@Serdeable
public enum RowStatus {
    @JsonProperty("new")
    NEW,
    @JsonProperty("duplicate")
    DUPLICATE,
    @JsonProperty("possible_duplicate")
    POSSIBLE_DUPLICATE,
    @JsonProperty("invalid")
    INVALID,
    @JsonProperty("excluded")
    EXCLUDED,
    @JsonProperty("sent")
    SENT,
    @JsonProperty("failed")
    FAILED,
    @JsonProperty("undone")
    UNDONE;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
