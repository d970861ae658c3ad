package app.tiffin.statement.rows;

import app.tiffin.statement.Answers;
import app.tiffin.statement.FileLimits;
import app.tiffin.statement.Role;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.columns.RoleFinder;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.section.StatedFacts;
import app.tiffin.statement.section.StatementBuilder;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.table.TableFinder;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Sign;
import java.util.List;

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
        LeftOutLines leftOut = new LeftOutLines(statement);
        if (grid.delimiter() != null) {
            statement.layoutAnswer(Answers.DELIMITER, grid.delimiter().id());
        }
        Table table = TableFinder.find(grid, answers.headerLine());
        statement.layoutAnswer(
                Answers.HEADER_LINE,
                String.valueOf(
                        table.header() == null
                                ? Answers.NO_HEADER
                                : table.header().number()));
        List<Role> columns = answers.columns();
        Roles roles = statement.choose(
                Answers.COLUMNS,
                Roles::answer,
                columns == null ? null : Roles.answered(columns, table.columns().size()),
                () -> RoleFinder.find(table));
        List<DatedLine> lines = LineSorter.sort(table, grid.ending(), roles, leftOut);
        if (lines.size() > FileLimits.ROWS) {
            throw FileLimits.tooManyRows();
        }
        TableHabits habits = new TableHabits(table, roles, lines);
        DateOrder order = statement.choose(Answers.DATE_ORDER, DateOrder::id, answers.dateOrder(), habits::dateOrder);
        DecimalMark mark =
                statement.choose(Answers.DECIMAL_MARK, DecimalMark::id, answers.decimalMark(), habits::decimalMark);
        BookingReader reader = new BookingReader(table, roles, lines, order, mark, leftOut);
        List<Booking> bookings =
                UnsignedAmounts.signedByBalance(FalseRows.removedFrom(reader.read(), roles, leftOut), leftOut);
        Sign sign = statement.choose(
                Answers.SIGN,
                Sign::id,
                answers.sign(),
                () -> TableSigns.decide(table, roles, bookings, reader.impliedSign()));
        boolean signMatters = bookings.stream().anyMatch(booking -> !booking.directed());
        if (!signMatters && answers.sign() == Sign.OUT_IS_POSITIVE) {
            statement.notice("The file itself marks money in and out, so the answer to sign changed nothing.");
        }
        statement.section(null).state(stated);
        for (Booking booking : Settlement.settle(bookings, roles, sign, leftOut)) {
            String account = roles.joined(booking.entry().line(), Role.ACCOUNT);
            statement.section(account.isEmpty() ? null : account).add(LineText.entry(booking, roles));
        }
        return statement.build(
                TableLayout.fingerprint(table),
                statement.container() + TableLayout.summary(table, roles, order, mark, signMatters ? sign : null),
                TableLayout.columns(table, roles));
    }
}
