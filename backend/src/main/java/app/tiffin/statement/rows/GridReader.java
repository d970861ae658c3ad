package app.tiffin.statement.rows;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Format;
import app.tiffin.statement.Role;
import app.tiffin.statement.Row;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.columns.NonStatementLists;
import app.tiffin.statement.columns.RoleFinder;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.decision.Decision;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.section.StatedFacts;
import app.tiffin.statement.section.StatementBuilder;
import app.tiffin.statement.table.CarriedDates;
import app.tiffin.statement.table.FullWidthCurrencies;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.table.TableFinder;
import app.tiffin.statement.table.YearlessDates;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads a grid of cells as a statement. Each part of the layout is inferred from whole columns, unless answered. */
public final class GridReader {

    private GridReader() {}

    /**
     * Reads the grid. It is left as it was, so it can be read again with another builder.
     *
     * @param stated what the file says outside the grid
     * @throws UnreadableStatementException if the grid holds no readable row
     */
    public static Statement read(Grid grid, StatedFacts stated, StatementBuilder statement) {
        Answers answers = statement.answers();
        if (grid.delimiter() != null) {
            statement.layoutAnswer(Answers.DELIMITER, grid.delimiter().id());
        }
        Optional<Grid> respelled = FullWidthCurrencies.respelled(grid);
        Grid withYears = YearlessDates.completed(respelled.orElse(grid), stated, statement);
        Table asWritten = TableFinder.find(withYears, answers.headerLine());
        Optional<Grid> carried = CarriedDates.completed(withYears, asWritten);
        Table table = carried.map(dated -> TableFinder.find(dated, answers.headerLine()))
                .orElse(asWritten);
        statement.layoutAnswer(
                Answers.HEADER_LINE,
                String.valueOf(
                        table.header() == null
                                ? Answers.NO_HEADER
                                : table.header().number()));
        List<Role> answered = answers.columns();
        Roles roles;
        boolean corrected;
        if (answered == null) {
            RoleFinder.FoundRoles found = RoleFinder.find(table);
            roles = found.decision().value();
            corrected = found.corrected();
            Decision<Boolean> isStatement = NonStatementLists.isStatement(table, roles);
            // Both doubts would ask about the columns, so only this more serious one is raised.
            Decision<?> asked = isStatement.question() != null ? isStatement : found.decision();
            statement.take(asked);
        } else {
            roles = Roles.answered(answered, table);
            corrected = isCorrected(table);
        }
        statement.layoutAnswer(Answers.COLUMNS, roles.answer());
        boolean readOtherwiseBefore =
                grid.delimiter() != null && (corrected || carried.isPresent() || respelled.isPresent());
        return new TableReader(table, roles, statement)
                .read(grid.ending(), stated, readOtherwiseBefore ? releasedRows(grid, answers) : Map.of());
    }

    private static boolean isCorrected(Table table) {
        try {
            return RoleFinder.find(table).corrected();
        } catch (UnreadableStatementException needsTheAnswer) {
            return false;
        }
    }

    /** The file as the first release read it: with none of the corrections that were made since. */
    private static Map<Integer, Row> releasedRows(Grid grid, Answers answers) {
        try {
            Table table = TableFinder.find(grid, answers.headerLine());
            return new TableReader(table, RoleFinder.uncorrected(table), new StatementBuilder(Format.CSV, answers))
                    .read(grid.ending(), StatedFacts.NONE, Map.of()).rows().stream()
                            .collect(Collectors.toMap(Row::line, row -> row));
        } catch (UnreadableStatementException sentNothing) {
            return Map.of();
        }
    }
}
