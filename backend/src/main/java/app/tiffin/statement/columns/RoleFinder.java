package app.tiffin.statement.columns;

import app.tiffin.statement.resolve.Decision;
import app.tiffin.statement.table.Table;

/** Hands out roles: first dates, then money, then what qualifies the money, and last the text. */
public final class RoleFinder {

    private RoleFinder() {}

    public static Decision<Roles> find(Table table) {
        RoleDraft draft = new RoleDraft(table);
        DateColumns.assign(draft);
        if (!AmountsByCurrency.assign(draft) && !NamedMoney.assign(draft)) {
            UnnamedMoney.assign(draft);
        }
        DirectionColumn.assign(draft);
        CurrencyColumn.assign(draft);
        TextColumns.assign(draft);
        BilledAmount.correct(draft);
        return draft.decision();
    }
}
