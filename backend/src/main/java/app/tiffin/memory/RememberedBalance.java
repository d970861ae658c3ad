package app.tiffin.memory;

import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import org.jspecify.annotations.Nullable;

/** The user's choice that an account takes the closing balance of each newer statement. */
@MappedEntity
public record RememberedBalance(
        @Id @GeneratedValue @Nullable Long id, long budgetId, String account) {}
