package app.tiffin.statement.columns;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.Numeral;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of amounts, and the currency of each.
 *
 * @param codes the column beside it that names the currencies
 * @param sizes one for each line of the sample, without its sign
 * @param currencies likewise, empty where the file states none
 */
record PricedColumn(Column amounts, @Nullable Column codes, List<BigDecimal> sizes, List<String> currencies) {

    /** Two columns of amounts. Where each has a column of currencies, both have it on the same side. */
    static List<PricedColumn> pair(Table table, Column one, Column other) {
        for (int side : List.of(1, -1)) {
            Column ones = codesAt(table, one.index() + side);
            Column others = codesAt(table, other.index() + side);
            if (ones != null && others != null) {
                return List.of(of(table, one, ones), of(table, other, others));
            }
        }
        // A column of currencies that stands between the two follows the first.
        Column first = one.index() < other.index() ? one : other;
        Function<Column, PricedColumn> priced = column -> {
            Column after = codesAt(table, column.index() + 1);
            boolean beforeIsTaken = column.index() == first.index() + 2;
            return of(table, column, after != null || beforeIsTaken ? after : codesAt(table, column.index() - 1));
        };
        return List.of(priced.apply(one), priced.apply(other));
    }

    /** How many currencies it is known to hold. */
    long currencyCount() {
        return currencies.stream().filter(code -> !code.isEmpty()).distinct().count();
    }

    private static PricedColumn of(Table table, Column amounts, @Nullable Column codes) {
        List<String> currencies = new ArrayList<>();
        for (Line line : table.sample()) {
            Numeral numeral = line.cell(amounts.index()).numeral();
            String code = numeral != null && numeral.currency() != null
                    ? numeral.currency()
                    : amounts.heading().currency();
            code = code != null || codes == null ? code : Currencies.code(line.text(codes.index()));
            currencies.add(requireNonNullElse(code, ""));
        }
        List<BigDecimal> sizes =
                amounts.numbersOrZero().stream().map(BigDecimal::abs).toList();
        return new PricedColumn(amounts, codes, sizes, currencies);
    }

    private static @Nullable Column codesAt(Table table, int index) {
        return index >= 0
                        && index < table.columns().size()
                        && table.columns().get(index).holdsCurrencies()
                ? table.columns().get(index)
                : null;
    }
}
