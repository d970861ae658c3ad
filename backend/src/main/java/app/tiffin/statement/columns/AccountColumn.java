package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Keyword;

/** Finds the column that names the holder's own account. Without it, a file of several accounts would go to one. */
final class AccountColumn {

    private static final int ROWS_FOR_EACH_NUMBER = 10;

    private AccountColumn() {}

    static void assign(RoleDraft draft) {
        draft.firstFree(column -> isHeaded(column, HeaderTerm.ACCOUNT)
                        && !mayNameFunds(column, draft)
                        && !FundingColumn.is(column, draft.table())
                        && (holdsNames(column) || holdsFewNumbers(column, draft)))
                .or(() -> draft.firstFree(column -> isHeaded(column, HeaderTerm.ACCOUNT, HeaderTerm.ACCOUNT_NUMBER)
                        && leadsWithSeveralNumbers(column, draft)))
                .ifPresent(column -> draft.assign(column, Role.ACCOUNT));
    }

    private static boolean isHeaded(Column column, HeaderTerm... any) {
        return column.heading().exact() && column.heading().has(any);
    }

    /** In a brokerage's table, a "product" is what was traded. */
    private static boolean mayNameFunds(Column column, RoleDraft draft) {
        return draft.table().hasHeading(Keyword.SECURITY)
                && !Keyword.ACCOUNT.isIn(column.heading().text());
    }

    /** Most of the cells must be names, not all: ignoring the column over one odd cell would merge all the accounts. */
    private static boolean holdsNames(Column column) {
        return 2L * column.count(Cells::isWordy) > column.cells().size();
    }

    /** Numbers that change from row to row are the other party's. */
    private static boolean holdsFewNumbers(Column column, RoleDraft draft) {
        boolean namesParties = draft.has(Role.COUNTERPARTY, Role.PAYEE, Role.PAYER);
        int most = column.cells().size() / (namesParties ? ROWS_FOR_EACH_NUMBER : 2);
        return mayHoldOwnNumbers(column, draft) && column.distinctValues() <= Math.max(1, most);
    }

    /** Only a column before the date counts, since the other party's number stands after it. The whole table is
     * searched, because a second account may begin far below the sample. */
    private static boolean leadsWithSeveralNumbers(Column column, RoleDraft draft) {
        int date = draft.with(Role.DATE).orElseThrow().index();
        String first = column.cells().get(0);
        return column.index() < date
                && mayHoldOwnNumbers(column, draft)
                && draft.table().body().stream()
                        .filter(line -> !line.text(column.index()).equals(first))
                        .anyMatch(line -> Cells.hasDigit(line.text(column.index()))
                                && line.cell(date).date() != null);
    }

    /** On a card statement, the numbers are those of one account's cards. */
    private static boolean mayHoldOwnNumbers(Column column, RoleDraft draft) {
        return column.values().size() == column.cells().size() && !draft.table().hasHeading(HeaderTerm.CARD);
    }
}
