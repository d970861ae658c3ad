package app.tiffin.memory;

import io.micronaut.data.annotation.Embeddable;
import io.micronaut.data.annotation.EmbeddedId;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.MappedProperty;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One thing to learn from: a transaction that the user categorised or named, or a correction made in a preview. */
@MappedEntity("lesson")
public record HistoryEntry(
        @EmbeddedId HistoryEntryId id,
        String description,
        String payee,
        @Nullable Long categoryId,
        LocalDate date,
        BigDecimal amount) {

    /** The origin is a transaction's id, or a corrected row's identity or place. */
    @Embeddable
    public record HistoryEntryId(
            @MappedProperty("budget_id") long budgetId,
            @MappedProperty("origin") String origin) {}
}
