package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Term;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Finds the column that names the currency of the amount, which is not that of a foreign price beside it. */
final class CurrencyColumn {

    private CurrencyColumn() {}

    static void assign(Draft draft) {
        Column amount = draft.with(Role.AMOUNT).or(() -> draft.with(Role.DEBIT)).orElseThrow();
        List<Column> candidates = draft.free(column -> column.holdsCurrencies()
                && column.isMostlyFilled()
                && (column.heading().has(Term.CURRENCY) || !column.heading().isKnown())
                && !column.heading().has(Term.FOREIGN, Term.FEE));
        if (amount.heading().currency() != null || candidates.isEmpty()) {
            return;
        }
        Column best = Collections.min(
                candidates,
                Comparator.comparing((Column column) -> !column.heading().has(Term.BILLED))
                        .thenComparing(column -> column.heading().has(Term.BALANCE))
                        .thenComparing(column -> column.index() != amount.index() + 1)
                        .thenComparingInt(column -> Math.abs(column.index() - amount.index())));
        if (!mayBelongToForeignPrice(draft, best, amount)) {
            draft.assign(best, Role.CURRENCY);
        }
    }

    /** A file with two amounts and one currency column may state only the currency in which the shop charged. */
    private static boolean mayBelongToForeignPrice(Draft draft, Column currency, Column amount) {
        if (currency.heading().has(Term.BILLED)) {
            return false;
        }
        List<Column> prices = draft.free(column -> isPrice(column, amount));
        boolean alone = draft.free(column -> column.heading().has(Term.CURRENCY) && !column.holdsNumbers())
                        .size()
                <= 1;
        boolean besidePrice = prices.stream().anyMatch(price -> Math.abs(price.index() - currency.index()) == 1);
        return alone && !prices.isEmpty() && (besidePrice || currency.distinctValues() > 1);
    }

    private static boolean isPrice(Column column, Column amount) {
        Heading heading = column.heading();
        if (heading.has(Term.FOREIGN)) {
            return heading.has(Term.AMOUNT) || column.holdsNumbers();
        }
        boolean plainAmount = heading.has(Term.AMOUNT) && !heading.has(Term.FEE, Term.RATE);
        return plainAmount && (amount.heading().has(Term.BILLED) || heading.has(Term.CURRENCY));
    }
}
