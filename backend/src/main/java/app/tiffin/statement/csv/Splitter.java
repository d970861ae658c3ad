package app.tiffin.statement.csv;

import app.tiffin.statement.Delimiter;
import app.tiffin.statement.FileLimits;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.grid.GridBuilder;
import app.tiffin.statement.value.Cell;
import java.util.ArrayList;
import java.util.List;

/** Text becomes lines of cells, by one delimiter. */
final class Splitter {

    private final String text;
    private final char delimiter;
    private final Quotes quotes;
    private final GridBuilder grid = new GridBuilder();
    private final List<Cell> cells = new ArrayList<>();
    private int line = 1;

    private Splitter(String text, Delimiter delimiter) {
        this.text = text;
        this.delimiter = delimiter.character();
        quotes = new Quotes(text, delimiter);
    }

    static Grid split(String text, Delimiter delimiter) {
        Splitter splitter = new Splitter(text, delimiter);
        int at = 0;
        while (at < text.length()) {
            at = splitter.readLine(at);
        }
        return new Grid(splitter.grid.build().lines(), delimiter, splitter.quotes.ending());
    }

    /** Returns where the next line starts. */
    private int readLine(int start) {
        int number = line;
        int end = start - 1;
        cells.clear();
        do {
            end = readField(end + 1);
        } while (end < text.length() && text.charAt(end) == delimiter);
        grid.add(number, cells);
        line++;
        return text.startsWith("\r\n", end) ? end + 2 : end + 1;
    }

    /** Returns where the field ends. */
    private int readField(int start) {
        int open = quotes.openingQuote(start);
        int close = open == Quotes.NONE ? Quotes.NONE : quotes.closingQuote(open);
        boolean quoted = close != Quotes.NONE;
        int end = quoted ? quotes.afterPadding(close + 1) : quotes.nextSeparator(start);
        if (end - start > FileLimits.FIELD_LENGTH + (quoted ? 2 : 0)) {
            throw FileLimits.fieldTooLong(line);
        }
        // A delimiter at the end of the line adds no column.
        if (cells.size() > FileLimits.COLUMNS) {
            throw FileLimits.tooManyColumns(line);
        }
        cells.add(
                grid.cell(quoted ? text.substring(open + 1, close).replace("\"\"", "\"") : text.substring(start, end)));
        for (int at = open; at < close; at++) {
            line += Quotes.isBreak(text.charAt(at)) && !text.startsWith("\r\n", at) ? 1 : 0;
        }
        return end;
    }
}
