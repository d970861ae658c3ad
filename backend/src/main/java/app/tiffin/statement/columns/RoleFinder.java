package app.tiffin.statement.columns;

import app.tiffin.statement.decision.Decision;
import app.tiffin.statement.table.Table;

/**
 * Hands out roles: first dates, then money, then what qualifies the money, and last the text.
 *
 * <p>What the first release chose can be told apart from what was corrected since, because users' budgets hold rows
 * that it sent. So a rule that changes the roles of a file which that release read must be a correction.
 */
public final class RoleFinder {

    /**
     * The roles of a table.
     *
     * @param corrected whether the first release chose otherwise
     */
    public record FoundRoles(Decision<Roles> decision, boolean corrected) {}

    private RoleFinder() {}

    public static FoundRoles find(Table table) {
        RoleDraft draft = draft(table, true);
        return new FoundRoles(draft.decision(), draft.isCorrected());
    }

    public static Roles uncorrected(Table table) {
        return draft(table, false).decision().value();
    }

    private static RoleDraft draft(Table table, boolean correct) {
        RoleDraft draft = new RoleDraft(table);
        DateColumns.assign(draft);
        if (!(correct && AmountsByCurrency.assign(draft)) && !NamedMoney.assign(draft)) {
            UnnamedMoney.assign(draft);
        }
        DirectionColumn.assign(draft);
        CurrencyColumn.assign(draft);
        TextColumns.assign(draft);
        if (correct) {
            BilledAmount.correct(draft);
        }
        return draft;
    }
}
