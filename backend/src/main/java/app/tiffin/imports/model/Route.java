package app.tiffin.imports.model;

import io.micronaut.serde.annotation.Serdeable;
import org.jspecify.annotations.Nullable;

/**
 * Where the rows of one of the file's accounts go.
 *
 * @param name what the file calls the account; empty where it has no such column
 * @param account null until the user has said
 * @param suggestion the likeliest account while that is open
 */
@Serdeable
public record Route(
        String name,
        int rows,
        @Nullable String account,
        @Nullable String accountName,
        @Nullable String suggestion) {}
