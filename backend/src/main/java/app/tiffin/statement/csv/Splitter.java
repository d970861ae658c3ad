package app.tiffin.statement.csv;

import app.tiffin.statement.Delimiter;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.grid.GridBuilder;
import app.tiffin.statement.value.Cell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Text becomes lines of cells, by one delimiter. */
final class Splitter {

    private Splitter() {}

    static Grid split(String text, Delimiter delimiter) {
        Quotes quotes = new Quotes(text, delimiter);
        CSVFormat format =
                CSVFormat.RFC4180.builder().setDelimiter(delimiter.character()).get();
        GridBuilder grid = new GridBuilder();
        List<Cell> cells = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(quotes.mended(), format)) {
            int number = 1;
            for (CSVRecord record : parser) {
                cells.clear();
                for (String value : record.values()) {
                    cells.add(grid.cell(value));
                }
                grid.add(number, cells);
                number = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Grid(grid.build().lines(), delimiter, quotes.ending());
    }
}
