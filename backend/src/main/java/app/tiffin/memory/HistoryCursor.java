package app.tiffin.memory;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;

/** How far a budget's history has been fetched, by Lunch Money's own clock. */
@MappedEntity
record HistoryCursor(@Id Long budgetId, Instant newestChange) {}
