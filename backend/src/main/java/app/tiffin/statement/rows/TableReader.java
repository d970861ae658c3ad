package app.tiffin.statement.rows;

import app.tiffin.statement.Answers;
import app.tiffin.statement.FileLimits;
import app.tiffin.statement.Statement;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.section.SectionBuilder;
import app.tiffin.statement.section.StatedFacts;
import app.tiffin.statement.section.StatementBuilder;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Sign;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a table whose roles are settled: its lines, their dates and amounts, and last the sections that they make. */
final class TableReader {

    private final Table table;
    private final Roles roles;
    private final StatementBuilder statement;
    private final LeftOutLines leftOut;

    TableReader(Table table, Roles roles, StatementBuilder statement) {
        this.table = table;
        this.roles = roles;
        this.statement = statement;
        leftOut = new LeftOutLines(statement);
    }

    /**
     * Reads the table.
     *
     * @param stated what the file says outside the grid
     *
     */
    Statement read(Grid.Ending ending, StatedFacts stated) {
        Answers answers = statement.answers();
        SortedLines lines = LineSorter.sort(table, ending, roles, leftOut);
        if (lines.dated().size() > FileLimits.ROWS) {
            throw FileLimits.tooManyRows();
        }
        TableNotation notation = new TableNotation(table, roles, lines.dated());
        DateOrder order = statement.choose(
                Answers.DATE_ORDER, DateOrder::id, answers.dateOrder(), () -> notation.dateOrder(stated));
        DecimalMark mark =
                statement.choose(Answers.DECIMAL_MARK, DecimalMark::id, answers.decimalMark(), notation::decimalMark);
        TableAccounts accounts = new TableAccounts(roles, lines, leftOut);
        BookingReader reader = new BookingReader(table, roles, lines.dated(), order, mark, accounts, leftOut);
        TableFacts facts = new TableFacts(table, roles, lines, accounts, order, mark);
        List<Booking> booked =
                FalseRows.removedFrom(BalanceMoves.booked(reader.read(), roles, leftOut), roles, leftOut);
        List<Booking> bookings = UnsignedAmounts.signedByBalance(
                booked, () -> stated.opening() != null ? List.of(stated.opening()) : facts.balances(), leftOut);
        Sign sign = statement.choose(
                Answers.SIGN,
                Sign::id,
                answers.sign(),
                () -> TableSigns.decide(table, roles, bookings, reader.impliedSign()));
        boolean signMatters = bookings.stream().anyMatch(booking -> !booking.directed());
        if (!signMatters && answers.sign() == Sign.OUT_IS_POSITIVE) {
            statement.notice("The file itself marks money in and out, so the answer to sign changed nothing.");
        }

        addSections(FinalAmounts.settle(bookings, sign, leftOut), facts, stated, new EntryMaker(table, roles), sign);
        return statement.build(
                TableLayout.fingerprint(table),
                statement.container() + TableLayout.summary(table, roles, order, mark, signMatters ? sign : null),
                TableLayout.columns(table, roles));
    }

    private void addSections(
            List<Booking> bookings, TableFacts facts, StatedFacts stated, EntryMaker entries, Sign sign) {
        Map<String, List<Booking>> byAccount = new LinkedHashMap<>();
        for (Booking booking : bookings) {
            byAccount
                    .computeIfAbsent(booking.account(), any -> new ArrayList<>())
                    .add(booking);
        }
        boolean alone = byAccount.size() == 1;
        byAccount.forEach((account, own) -> {
            boolean mayBeDebt = sign == Sign.OUT_IS_POSITIVE || table.hasHeading(HeaderTerm.CARD);
            SectionBuilder section = statement
                    .section(account.isEmpty() ? null : account)
                    .state((alone ? stated : stated.forAnyAccount()).or(facts.of(own, alone, mayBeDebt)));
            for (int at = 0; at < own.size(); at++) {
                section.add(entries.entry(own, at)
                        .postedDate(facts.postedDate(own.get(at).line())));
            }
        });
    }
}
