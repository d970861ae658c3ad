package app.tiffin.imports.model;

import org.jspecify.annotations.Nullable;

/** Identifies a row of an account. It is the same in every import that has the row. */
public record RowKey(@Nullable String account, String identity) {

    public static RowKey of(ImportRow row) {
        return new RowKey(row.entry().account(), row.source().identity());
    }
}
