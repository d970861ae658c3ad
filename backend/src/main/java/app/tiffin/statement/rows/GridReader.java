package app.tiffin.statement.rows;

import app.tiffin.statement.Answers;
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
import app.tiffin.statement.table.Table;
import app.tiffin.statement.table.TableFinder;
import app.tiffin.statement.table.YearlessDates;
import java.util.Optional;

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
        Grid withYears = YearlessDates.completed(grid, stated, statement);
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
        Roles roles =
                answers.columns() == null ? findRoles(table, statement) : Roles.answered(answers.columns(), table);
        statement.layoutAnswer(Answers.COLUMNS, roles.answer());
        return new TableReader(table, roles, statement).read(grid.ending(), stated);
    }

    private static Roles findRoles(Table table, StatementBuilder statement) {
        Decision<Roles> roles = RoleFinder.find(table);
        Decision<Boolean> isStatement = NonStatementLists.isStatement(table, roles.value());
        // Both doubts would ask about the columns, so only this more serious one is raised.
        Decision<?> asked = isStatement.question() != null ? isStatement : roles;
        statement.take(asked);
        return roles.value();
    }
}
