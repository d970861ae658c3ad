package app.tiffin.statement.sheet;

import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.grid.GridBuilder;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.rows.GridReader;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the sheets that hold the table, and reads them as a CSV file is read. */
public final class WorkbookReader {

    /** A sheet with a header is preferred, unless one without has this many times as many transactions. */
    private static final int HEADER_WEIGHT = 10;

    private record Contender(SheetLines sheet, String header, long transactions) {

        long weight() {
            return header.isEmpty() ? transactions : transactions * HEADER_WEIGHT + 1;
        }
    }

    private final StatementBuilder statement;
    private final List<String> problems;

    private WorkbookReader(StatementBuilder statement, List<String> problems) {
        this.statement = statement;
        this.problems = new ArrayList<>(problems);
    }

    public static Statement read(Workbook workbook, StatementBuilder statement) {
        List<SheetLines> sheets = workbook.sheets().stream()
                .map(Sheet::takeLines)
                .filter(sheet -> !sheet.lines().isEmpty())
                .toList();
        if (sheets.isEmpty()) {
            throw new UnreadableStatementException("The spreadsheet is empty. Download the transactions again.");
        }
        WorkbookReader reader = new WorkbookReader(statement, workbook.damage());
        List<SheetLines> chosen = sheets.size() == 1 ? sheets : reader.choose(sheets);
        List<Line> lines = chosen.size() == 1 ? chosen.get(0).lines() : oneBelowTheOther(chosen);
        int line = lines.get(lines.size() - 1).number();
        for (String problem : reader.problems) {
            statement.problem(++line, problem, "");
        }
        return GridReader.read(new Grid(lines, null, Grid.Ending.LINE_BREAK), statement);
    }

    /**
     * The sheet with the most transactions, and those that go on with its table. One that repeats some of their lines
     * may be a selection from them, and is not read.
     */
    private List<SheetLines> choose(List<SheetLines> sheets) {
        List<Contender> ranked = sheets.stream()
                .map(sheet -> new Contender(
                        sheet, sheet.header(), sheet.transactions().count()))
                .sorted(Comparator.comparingLong(Contender::weight).reversed())
                .toList();
        Contender best = ranked.get(0);
        List<SheetLines> chosen = new ArrayList<>(List.of(best.sheet()));
        Set<String> read = new HashSet<>();
        for (Contender other : ranked.subList(1, ranked.size())) {
            if (other.transactions() == 0
                    || (other.header().isEmpty() && !best.header().isEmpty())) {
                continue;
            }
            if (read.isEmpty()) {
                best.sheet().transactions().map(Line::text).forEach(read::add);
            }
            List<String> texts = other.sheet().transactions().map(Line::text).toList();
            if (!other.header().isEmpty()
                    && other.header().equals(best.header())
                    && texts.stream().noneMatch(read::contains)) {
                chosen.add(other.sheet());
                read.addAll(texts);
            } else {
                problems.add(
                        "The sheet " + Cells.quoted(other.sheet().name())
                                + " seems to hold transactions too, and was not read. Save it as a file of its own to import it.");
            }
        }
        chosen.sort(Comparator.comparingInt(sheets::indexOf));
        statement.notice((chosen.size() == 1 ? "The table is in the sheet " : "The table is in the sheets ")
                + chosen.stream().map(sheet -> Cells.quoted(sheet.name())).collect(Collectors.joining(", ")) + ".");
        return chosen;
    }

    /** Each under its name as a title, which may be that of an account. */
    private static List<Line> oneBelowTheOther(List<SheetLines> sheets) {
        GridBuilder grid = new GridBuilder();
        int number = 0;
        for (SheetLines sheet : sheets) {
            grid.add(++number, List.of(Cell.of(sheet.name())));
            int previous = 0;
            for (Line line : sheet.lines()) {
                number += Math.min(line.number() - previous, 2);
                previous = line.number();
                grid.add(number, line.cells());
            }
            number++;
        }
        return grid.build().lines();
    }
}
