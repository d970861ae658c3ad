package app.tiffin.imports.store;

import io.micronaut.core.annotation.Introspected;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Both are null where there are no rows. */
@Introspected
public record DaysOfRows(
        @Nullable LocalDate first, @Nullable LocalDate last) {}
