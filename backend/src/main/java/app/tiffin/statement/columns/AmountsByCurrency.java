package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Numeral;
import java.util.List;
import java.util.stream.Stream;

/** Finds amounts that have a column, or a pair of columns, for each currency. */
final class AmountsByCurrency {

    private AmountsByCurrency() {}

    /** Returns false, having assigned nothing, unless there are several such currencies and no row has two. */
    static boolean assign(RoleDraft draft) {
        List<Line> body = draft.table().body();
        List<Column> numeric = draft.free(column -> (column.isEmpty() || column.holdsNumbers())
                && !column.heading().has(HeaderTerm.BALANCE, HeaderTerm.FEE, HeaderTerm.RATE, HeaderTerm.FOREIGN));
        List<Column> columns = numeric.size() < 2
                ? List.of()
                : numeric.stream()
                        .filter(column -> column.heading().columnCurrency() != null)
                        .toList();
        if (currenciesOf(columns.stream()) < 2
                || columns.stream()
                                .map(column -> roleOf(column) == Role.AMOUNT)
                                .distinct()
                                .count()
                        > 1) {
            return false;
        }
        int date = draft.with(Role.DATE).orElseThrow().index();
        boolean takeTurns = body.stream()
                .filter(line -> line.cell(date).date() != null)
                .allMatch(line -> currenciesOf(columns.stream().filter(column -> hasAmount(line, column))) < 2);
        if (!takeTurns
                || currenciesOf(columns.stream()
                                .filter(column -> body.stream().anyMatch(line -> hasAmount(line, column))))
                        < 2) {
            return false;
        }
        // Beside a column that every row fills, these are the prices abroad.
        if (draft.firstFree(column -> !columns.contains(column)
                        && column.heading().has(HeaderTerm.AMOUNT)
                        && column.numerals().size() == column.cells().size())
                .isPresent()) {
            return false;
        }
        columns.forEach(column -> draft.assign(column, roleOf(column)));
        List<Column> balances = draft.free(column -> column.heading().has(HeaderTerm.BALANCE) && column.holdsNumbers());
        if (balances.size() == 1 && balances.get(0).heading().currency() == null) {
            draft.assign(balances.get(0), Role.BALANCE);
        }
        draft.corrected("columnForEachCurrency", "Each currency has its own column, and no row fills two.");
        return true;
    }

    private static long currenciesOf(Stream<Column> columns) {
        return columns.map(column -> column.heading().columnCurrency())
                .distinct()
                .count();
    }

    private static boolean hasAmount(Line line, Column column) {
        Numeral numeral = line.cell(column.index()).numeral();
        return numeral != null && !numeral.isZero();
    }

    private static Role roleOf(Column column) {
        Heading heading = column.heading();
        if (heading.has(HeaderTerm.DEBIT) == heading.has(HeaderTerm.CREDIT)) {
            return Role.AMOUNT;
        }
        return heading.has(HeaderTerm.DEBIT) ? Role.DEBIT : Role.CREDIT;
    }
}
