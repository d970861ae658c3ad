package app.tiffin.memory;

import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import org.jspecify.annotations.Nullable;

/** The budget's account that a name in a file's account column was confirmed to mean. */
@MappedEntity
public record AccountLink(@Id @GeneratedValue @Nullable Long id, long budgetId, String name, String account) {}
