package app.tiffin.statement.rows;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.columns.NonStatementLists;
import app.tiffin.statement.columns.RoleFinder;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.resolve.Decision;
import app.tiffin.statement.resolve.StatementBuilder;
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
     * @throws UnreadableStatementException if the grid holds no readable row
     */
    public static Statement read(Grid grid, StatementBuilder statement) {
        Answers answers = statement.answers();
        if (grid.delimiter() != null) {
            statement.layoutAnswer(Answers.DELIMITER, grid.delimiter().id());
        }
        Grid marked = YearlessDates.marked(grid);
        Table asWritten = TableFinder.find(marked, answers.headerLine());
        Optional<Grid> carried = CarriedDates.completed(marked, asWritten);
        Table table = carried.map(dated -> TableFinder.find(dated, answers.headerLine()))
                .orElse(asWritten);
        int header = table.header() == null ? Answers.NO_HEADER : table.header().number();
        statement.layoutAnswer(Answers.HEADER_LINE, String.valueOf(header));
        Roles roles =
                answers.columns() == null ? findRoles(table, statement) : Roles.answered(answers.columns(), table);
        statement.layoutAnswer(Answers.COLUMNS, roles.answer());
        return TableReader.read(table, roles, grid.ending(), statement);
    }

    private static Roles findRoles(Table table, StatementBuilder statement) {
        NonStatementLists.refusePasswords(table);
        Decision<Roles> roles = RoleFinder.find(table);
        // Both doubts would ask about the columns, and this more serious one comes first.
        statement.ask(NonStatementLists.doubt(table, roles.value()));
        return statement.take(roles);
    }
}
