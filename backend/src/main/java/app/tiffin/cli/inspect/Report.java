package app.tiffin.cli.inspect;

import app.tiffin.statement.Statement;
import java.io.IOException;

/** Where {@code inspect} writes what it found, one file at a time. */
interface Report {

    void statement(String file, Statement statement) throws IOException;

    void unreadable(String file, String reason) throws IOException;
}
