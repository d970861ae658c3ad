package app.tiffin.statement.columns;

import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Keyword;

/** A wallet's column that says what paid for a row: a card or a bank, or else the wallet's own balance. */
public final class FundingColumn {

    private FundingColumn() {}

    /** Some wallets call it the account. A budgeting app's accounts may have such names too, but its export has no fees. */
    public static boolean is(Column column, Table table) {
        return Keyword.FUNDING.is(column.heading().text())
                || (column.heading().has(HeaderTerm.ACCOUNT)
                        && table.hasHeading(HeaderTerm.FEE)
                        && column.count(FundingColumn::isOwnBalance) > 0);
    }

    public static boolean isOwnBalance(String source) {
        return Heading.of(source).has(HeaderTerm.BALANCE) || Keyword.OWN_FUNDS.is(source);
    }
}
