package app.tiffin.statement.columns;

import app.tiffin.statement.Decision;
import app.tiffin.statement.Role;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Flags;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Term;

/** Hands out roles: first dates, then money, then what qualifies the money, and last the text. */
public final class RoleFinder {

    private RoleFinder() {}

    public static Decision<Roles> find(Table table) {
        Draft draft = new Draft(table);
        assignDates(draft);
        if (!NamedMoney.assign(draft)) {
            UnnamedMoney.assign(draft);
        }
        assignDirection(draft);
        CurrencyColumn.assign(draft);
        TextColumns.assign(draft);
        return draft.decision();
    }

    private static void assignDates(Draft draft) {
        Column date = draft.best(RoleFinder::dateRank)
                .orElseThrow(() -> new UnreadableStatementException(
                        "No column holds dates. Download the transactions as CSV, or say what each column holds."));
        draft.assign(date, Role.DATE);
        draft.firstFree(column -> column.heading().has(Term.POSTED_DATE)
                        && column.heading().exact()
                        && column.holdsDates())
                .ifPresent(column -> draft.assign(column, Role.POSTED_DATE));
    }

    /** The day of the purchase comes before the day of booking, and that before the day that interest counts from. */
    private static int dateRank(Column column) {
        Heading heading = column.heading();
        if (!column.holdsDates()) {
            return 0;
        }
        if (!column.isMostlyFilled() || (heading.isKnown() && !heading.namesDate()) || heading.has(Term.OTHER_DATE)) {
            return 1;
        }
        if (heading.has(Term.TRANSACTION_DATE)) {
            return 7;
        }
        if (heading.has(Term.POSTED_DATE)) {
            return 5;
        }
        if (heading.has(Term.DATE)) {
            return heading.exact() ? 6 : 4;
        }
        return heading.has(Term.VALUE_DATE) ? 3 : 2;
    }

    private static void assignDirection(Draft draft) {
        if (draft.has(Role.AMOUNT) && !draft.has(Role.OPPOSITE_AMOUNT)) {
            draft.best(RoleFinder::directionRank).ifPresent(column -> draft.assign(column, Role.DIRECTION));
        }
    }

    private static int directionRank(Column column) {
        Heading heading = column.heading();
        boolean named = (heading.has(Term.DIRECTION) || (heading.has(Term.DEBIT) && heading.has(Term.CREDIT)))
                && !heading.has(Term.AMOUNT);

        Flags flags = Flags.among(column.cells());
        long out = column.cells().stream()
                .filter(cell -> flags.direction(cell) < 0)
                .count();
        long in = column.cells().stream()
                .filter(cell -> flags.direction(cell) > 0)
                .count();
        if (named) {
            return out + in > 0 ? 4 : 0;
        }
        if (heading.isKnown() && !heading.has(Term.TYPE)) {
            return 0;
        }
        if (out > 0 && in > 0) {
            return (out + in) * 3 >= column.cells().size() * 2L ? 3 : 0;
        }
        return out + in == column.cells().size() && column.cells().stream().allMatch(Flags::standsAlone) ? 2 : 0;
    }
}
