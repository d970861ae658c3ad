package app.tiffin.imports.model;

import io.micronaut.data.annotation.Embeddable;
import org.jspecify.annotations.Nullable;

/**
 * What the file said of a row. No edit changes it.
 *
 * @param merchant its tidy name, before any rule or history; like rows are found by it
 */
@Embeddable
public record Source(
        String identity,
        String description,
        String merchant,
        @Nullable String label) {}
