package app.tiffin.cli.inspect;

import app.tiffin.category.PayeeCleaner;
import app.tiffin.statement.Row;
import app.tiffin.statement.Statement;
import java.io.IOException;

/** Where {@code inspect} writes what it found, one file at a time. */
interface Report {

    void statement(String file, Statement statement) throws IOException;

    void unreadable(String file, String reason) throws IOException;

    static String payee(Row row, PayeeCleaner payees) {
        return row.name() != null ? row.name() : payees.clean(row.description());
    }
}
