package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Finds the column that names the currency of the amount, which is not that of a foreign price beside it. */
final class CurrencyColumn {

    private CurrencyColumn() {}

    static void assign(RoleDraft draft) {
        Column amount = draft.with(Role.AMOUNT).or(() -> draft.with(Role.DEBIT)).orElseThrow();
        List<Column> candidates = draft.free(column -> column.holdsCurrencies()
                && column.isMostlyFilled()
                && (column.heading().has(HeaderTerm.CURRENCY)
                        || !column.heading().isKnown())
                && !column.heading().has(HeaderTerm.FOREIGN, HeaderTerm.FEE));
        if (amount.heading().currency() != null || candidates.isEmpty()) {
            return;
        }
        Column best = Collections.min(
                candidates,
                Comparator.comparing((Column column) -> !column.heading().has(HeaderTerm.BILLED))
                        .thenComparing(column -> column.heading().has(HeaderTerm.BALANCE))
                        .thenComparing(column -> column.index() != amount.index() + 1)
                        .thenComparingInt(column -> Math.abs(column.index() - amount.index())));
        if (!mayBelongToForeignPrice(draft, best, amount)) {
            draft.assign(best, Role.CURRENCY);
        }
    }

    /** A file with two amounts and one currency column may state only the currency in which the shop charged. */
    private static boolean mayBelongToForeignPrice(RoleDraft draft, Column currency, Column amount) {
        if (currency.heading().has(HeaderTerm.BILLED)) {
            return false;
        }
        List<Column> prices = draft.free(column -> isPrice(column, amount));
        boolean alone = draft.free(column -> column.heading().has(HeaderTerm.CURRENCY) && !column.holdsNumbers())
                        .size()
                <= 1;
        boolean besidePrice = prices.stream().anyMatch(price -> Math.abs(price.index() - currency.index()) == 1);
        return alone && !prices.isEmpty() && (besidePrice || currency.distinctValues() > 1);
    }

    private static boolean isPrice(Column column, Column amount) {
        Heading heading = column.heading();
        if (heading.has(HeaderTerm.FOREIGN)) {
            return heading.has(HeaderTerm.AMOUNT) || column.holdsNumbers();
        }
        boolean plainAmount = heading.has(HeaderTerm.AMOUNT) && !heading.has(HeaderTerm.FEE, HeaderTerm.RATE);
        return plainAmount && (amount.heading().has(HeaderTerm.BILLED) || heading.has(HeaderTerm.CURRENCY));
    }
}
