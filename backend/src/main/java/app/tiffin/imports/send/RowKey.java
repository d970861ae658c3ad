package app.tiffin.imports.send;

import app.tiffin.imports.model.ImportRow;
import org.jspecify.annotations.Nullable;

/** Identifies a row of an account. It is the same in every import that has the row. */
record RowKey(@Nullable String account, String identity) {

    static RowKey of(ImportRow row) {
        return new RowKey(row.entry().account(), row.source().identity());
    }
}
