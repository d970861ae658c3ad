package app.tiffin.imports.send;

import app.tiffin.imports.model.ImportRow;
import org.jspecify.annotations.Nullable;

/** Which row of which account: the same in every import that has it. */
record RowKey(@Nullable String account, String identity) {

    static RowKey of(ImportRow row) {
        return new RowKey(row.entry().account(), row.source().identity());
    }
}
