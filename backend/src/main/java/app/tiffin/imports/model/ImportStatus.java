package app.tiffin.imports.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;
import java.util.List;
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

    /** The queue has work to do for an import in one of these. */
    public static final List<ImportStatus> IN_QUEUE = List.of(QUEUED, SENDING, UNDOING);

    public boolean isInQueue() {
        return IN_QUEUE.contains(this);
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether an import in this status has been planned, and waits for the user. */
    public boolean isPreview() {
        return this == NEEDS_INPUT || this == READY;
    }
}
