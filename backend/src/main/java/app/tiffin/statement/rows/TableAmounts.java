package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.Directions;
import app.tiffin.statement.resolve.PrintedAmount;
import app.tiffin.statement.resolve.PrintedAmount.Direction;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.resolve.Unbooked;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.Flags;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.Sign;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Each line's amount, with what its column, its flag or its mark says about its direction. */
final class TableAmounts {

    private final Roles roles;
    private final Flags flags;
    private final Directions amounts;

    /** Whether it is a brokerage's table whose purchases have no minus, so that the words must tell. */
    private final boolean unsignedTrades;

    private final boolean sentAfterFees;
    private final Directions credits = new Directions(true);
    private final Directions debits = new Directions(true);

    TableAmounts(Table table, Roles roles, List<DatedLine> datedLines, StatementBuilder statement) {
        this.roles = roles;
        flags = roles.flags(table);
        amounts = new Directions(table.heading(roles.column(Role.DIRECTION)).namesDirection());
        List<Line> lines = datedLines.stream()
                .filter(dated -> dated.unbooked() != Unbooked.BALANCE)
                .map(DatedLine::line)
                .toList();
        for (Line line : lines) {
            if (roles.has(Role.AMOUNT)) {
                amounts.add(roles.cell(line, Role.AMOUNT).numeral(), flag(line));
            } else {
                credits.add(roles.cell(line, Role.CREDIT).numeral(), 0);
                debits.add(roles.cell(line, Role.DEBIT).numeral(), 0);
            }
        }
        sentAfterFees =
                Keyword.AFTER_FEES.isIn(table.heading(roles.column(Role.AMOUNT)).text());
        List<Integer> purchases = !table.hasHeading(Keyword.SECURITY) || amounts.areStated()
                ? List.of()
                : lines.stream()
                        .filter(line -> says(line, Keyword.PURCHASE))
                        .flatMap(line ->
                                Stream.ofNullable(roles.cell(line, Role.AMOUNT).numeral()))
                        .map(Numeral::signum)
                        .toList();
        unsignedTrades = purchases.stream().mapToInt(sign -> sign).sum() > 0;
        if (!roles.has(Role.AMOUNT)
                && !roles.has(Role.BALANCE)
                && lines.stream().anyMatch(line -> of(line).direction() == Direction.DOUBTFUL)) {
            statement.warn(
                    "The debit or the credit column has amounts of both signs. They were read by their column, so check for refunds among them.");
        }
    }

    Sign impliedSign() {
        return amounts.impliedSign();
    }

    PrintedAmount of(Line line) {
        if (!roles.has(Role.AMOUNT)) {
            return bySides(line);
        }
        Cell cell = roles.cell(line, Role.AMOUNT);
        if (roles.has(Role.OPPOSITE_AMOUNT)) {
            return new PrintedAmount(cell, 1, roles.cell(line, Role.OPPOSITE_AMOUNT), -1, Direction.BY_SIGN);
        }
        Numeral numeral = cell.numeral();
        if (unsignedTrades && numeral != null) {
            return byAction(line, cell, numeral);
        }
        int factor = numeral == null ? 0 : amounts.factor(numeral, flag(line));
        return factor != 0
                ? PrintedAmount.of(cell, factor, Direction.STATED)
                : PrintedAmount.of(cell, 1, amounts.needFlags() ? Direction.UNKNOWN : Direction.BY_SIGN);
    }

    /** What arrives after fees has had them taken off already. */
    Cell feeOf(Line line) {
        return sentAfterFees && flag(line) > 0 ? Cell.EMPTY : roles.cell(line, Role.FEE);
    }

    /** A broker that signs its withdrawals leaves money in unsigned. */
    private PrintedAmount byAction(Line line, Cell cell, Numeral numeral) {
        int side = numeral.signum() < 0 && !says(line, Keyword.PROCEEDS) ? -1 : sideOf(roles.joined(line, Role.TYPE));
        side = side != 0 ? side : sideOf(roles.joined(line, Role.DESCRIPTION));
        return side == 0 && amounts.areMissing()
                ? PrintedAmount.of(cell, 1, Direction.UNKNOWN)
                : PrintedAmount.going(side < 0 ? -1 : 1, cell);
    }

    private boolean says(Line line, Keyword keyword) {
        return keyword.isIn(roles.joined(line, Role.TYPE) + " " + roles.joined(line, Role.DESCRIPTION));
    }

    private static int sideOf(String action) {
        if (Keyword.PURCHASE.isIn(action) || Keyword.PROCEEDS.isIn(action)) {
            return Keyword.PURCHASE.isIn(action) ? -1 : 1;
        }
        Set<Cue> cues = Cue.within(action);
        return (cues.contains(Cue.EARNING) ? 1 : 0) - (cues.contains(Cue.SPENDING) ? 1 : 0);
    }

    /** An unusual sign reverses a credit, and a debit that is called a refund. Any other is left to the balance. */
    private PrintedAmount bySides(Line line) {
        Cell credit = roles.cell(line, Role.CREDIT);
        Cell debit = roles.cell(line, Role.DEBIT);
        boolean doubtfulCredit = isUnusual(credit, credits) && credits.usualSign() < 0;
        boolean doubtfulDebit =
                isUnusual(debit, debits) && !Cue.within(line.text()).contains(Cue.REFUND);
        return new PrintedAmount(
                credit,
                doubtfulCredit ? 1 : credits.usualSign(),
                debit,
                doubtfulDebit ? debits.usualSign() : -debits.usualSign(),
                doubtfulCredit || doubtfulDebit ? Direction.DOUBTFUL : Direction.STATED);
    }

    private static boolean isUnusual(Cell cell, Directions column) {
        Numeral numeral = cell.numeral();
        return numeral != null && numeral.signum() == -column.usualSign();
    }

    private int flag(Line line) {
        return roles.has(Role.DIRECTION) ? flags.direction(roles.text(line, Role.DIRECTION)) : 0;
    }
}
