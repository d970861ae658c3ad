package app.tiffin.statement.rows;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.section.StatementBuilder;

/** Tells the statement what became of the lines that are no rows. */
record LeftOutLines(StatementBuilder statement) {

    void problem(Line line, String message) {
        statement.problem(line.number(), message, line.text());
    }

    void skip(Line line, String reason) {
        statement.skip(line.number(), reason, line.text());
    }

    void warn(String text) {
        statement.warn(text);
    }
}
