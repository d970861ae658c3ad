package app.tiffin.statement.sheet;

import app.tiffin.statement.grid.Line;
import java.util.List;
import java.util.stream.Stream;

/** A sheet that has been read, and what tells whether it holds a table of transactions. */
record SheetLines(String name, List<Line> lines) {

    private static final int LINES_BEFORE_A_HEADER = 100;

    /** The first header's words, or nothing. */
    String header() {
        return lines.stream()
                .limit(LINES_BEFORE_A_HEADER)
                .filter(Line::looksLikeHeader)
                .map(Line::spelling)
                .findFirst()
                .orElse("");
    }

    Stream<Line> transactions() {
        return lines.stream().filter(Line::looksLikeTransaction);
    }
}
