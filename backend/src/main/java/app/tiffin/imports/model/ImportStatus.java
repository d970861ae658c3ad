package app.tiffin.imports.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;
import java.util.Locale;

@Serdeable
public enum ImportStatus {
    @JsonProperty("reading")
    READING,
    @JsonProperty("needs_input")
    NEEDS_INPUT,
    @JsonProperty("ready")
    READY,
    @JsonProperty("queued")
    QUEUED,
    @JsonProperty("sending")
    SENDING,
    @JsonProperty("done")
    DONE,
    @JsonProperty("paused")
    PAUSED,
    @JsonProperty("failed")
    FAILED,
    @JsonProperty("cancelled")
    CANCELLED,
    @JsonProperty("undoing")
    UNDOING,
    @JsonProperty("undone")
    UNDONE;

    /** Whether the queue has work to do for an import in this status. */
    public boolean isInQueue() {
        return this == QUEUED || this == SENDING || this == UNDOING;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether an import in this status has been planned, and waits for the user. */
    public boolean isPreview() {
        return this == NEEDS_INPUT || this == READY;
    }
}
