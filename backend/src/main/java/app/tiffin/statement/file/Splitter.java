package app.tiffin.statement.file;

import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.value.Cells;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Text becomes lines of cells. */
final class Splitter {

    private static final int SHARED_CELLS = 1 << 14;

    /** Cells seen lately, so that a date or a payee that repeats is held once. */
    private final @Nullable String[] recent = new String[SHARED_CELLS];

    private Splitter() {}

    static Grid split(String text, Delimiter delimiter) {
        Quotes quotes = new Quotes(text, delimiter);
        List<Line> lines = new Splitter().lines(quotes.mended(), delimiter);
        return new Grid(delimiter, lines, quotes.ending());
    }

    /** A trial on the start of a file. A delimiter that breaks a limit still counts for one line, so that the refusal names it. */
    static List<Line> firstLines(String sample, Delimiter delimiter) {
        try {
            return new Splitter().lines(new Quotes(sample, delimiter).mended(), delimiter);
        } catch (UnreadableStatementException pastLimit) {
            return List.of(new Line(1, List.of("", "")));
        }
    }

    private List<Line> lines(String text, Delimiter delimiter) {
        CSVFormat format =
                CSVFormat.RFC4180.builder().setDelimiter(delimiter.character()).get();
        List<Line> lines = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            int number = 1;
            for (CSVRecord record : parser) {
                add(number, record.values(), lines);
                number = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }

    private void add(int number, String[] cells, List<Line> lines) {
        boolean empty = true;
        for (int column = 0; column < cells.length; column++) {
            cells[column] = shared(Cells.tidy(cells[column]));
            empty &= cells[column].isEmpty();
        }
        if (!empty) {
            lines.add(new Line(number, Arrays.asList(cells)));
        }
        if (lines.size() > Limits.LINES) {
            throw Limits.tooManyRows();
        }
    }

    private String shared(String cell) {
        int slot = cell.hashCode() & (SHARED_CELLS - 1);
        String seen = recent[slot];
        if (cell.equals(seen)) {
            return seen;
        }
        recent[slot] = cell;
        return cell;
    }
}
