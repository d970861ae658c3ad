package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import java.util.Optional;

/** Finds the amount, the fee and the balance by their headers. */
final class NamedMoney {

    private static final int PLAIN = 4;
    private static final int IN_OWN_CURRENCY = 6;

    private NamedMoney() {}

    /** Returns false, having assigned nothing, if no header names an amount. */
    static boolean assign(RoleDraft draft) {
        Optional<Column> amount = draft.best(NamedMoney::amountRank);
        Optional<Column> debit = draft.best(column -> sideRank(column, HeaderTerm.DEBIT, HeaderTerm.CREDIT));
        Optional<Column> credit = draft.best(column -> sideRank(column, HeaderTerm.CREDIT, HeaderTerm.DEBIT));
        if (debit.isPresent() && credit.isPresent() && pairWins(debit.get(), credit.get(), amount)) {
            draft.assign(debit.get(), Role.DEBIT);
            draft.assign(credit.get(), Role.CREDIT);
        } else if (amount.isPresent()
                && (amount.get().hasAmounts()
                        || debit.or(() -> credit).filter(Column::hasAmounts).isEmpty())) {
            assignAmount(draft, amount.get());
        } else if (!assignOneSide(draft, debit.or(() -> credit))) {
            return false;
        }
        draft.best(NamedMoney::balanceRank).ifPresent(column -> draft.assign(column, Role.BALANCE));
        draft.with(Role.AMOUNT).or(() -> draft.with(Role.DEBIT)).ifPresent(column -> FeeColumn.assign(draft, column));
        return true;
    }

    /** Debit and credit state the direction, so they win unless they are mostly empty or in a foreign currency. */
    private static boolean pairWins(Column debit, Column credit, Optional<Column> amount) {
        int filled = debit.numerals().size() + credit.numerals().size();
        if (amount.isEmpty()) {
            return filled > 0;
        }
        boolean amountIsBilled =
                rank(amount.get().heading()) >= IN_OWN_CURRENCY && rank(debit.heading()) < IN_OWN_CURRENCY;
        return filled * 2 >= debit.cells().size()
                && !(amountIsBilled && amount.get().hasNegatives());
    }

    private static void assignAmount(RoleDraft draft, Column amount) {
        draft.assign(amount, Role.AMOUNT);
        for (Column rival : draft.free(column -> amountRank(column) == amountRank(amount))) {
            if (rival.hasAmounts() && !rival.cells().equals(amount.cells())) {
                draft.doubtAmount(
                        rival,
                        PricedColumn.pair(draft.table(), amount, rival).get(1).codes());
            }
        }
    }

    /** Only debit or only credit is named. The other may have an unknown header; if not, this is the only amount. */
    private static boolean assignOneSide(RoleDraft draft, Optional<Column> named) {
        if (named.isEmpty() || named.get().isEmpty()) {
            return false;
        }
        Column side = named.get();
        Optional<Column> partner =
                draft.firstFree(column -> !column.heading().has(HeaderTerm.BALANCE, HeaderTerm.OTHER, HeaderTerm.FEE)
                        && column.hasAmounts()
                        && AmountSource.complement(side, column));
        boolean isDebit = side.heading().has(HeaderTerm.DEBIT);
        draft.assign(side, partner.isEmpty() ? Role.AMOUNT : isDebit ? Role.DEBIT : Role.CREDIT);
        partner.ifPresent(column -> draft.assign(column, isDebit ? Role.CREDIT : Role.DEBIT));
        return true;
    }

    private static int amountRank(Column column) {
        Heading heading = column.heading();
        boolean oneSided = heading.has(HeaderTerm.DEBIT) != heading.has(HeaderTerm.CREDIT);
        if (!heading.namesAmount()
                || (oneSided && !(heading.exact() && heading.has(HeaderTerm.AMOUNT)))
                || !column.holdsNumbers()
                || isOtherMoney(heading)) {
            return 0;
        }
        if (column.numerals().stream().filter(numeral -> !numeral.isZero()).count() * 2
                < column.cells().size()) {
            return 1;
        }
        return heading.has(HeaderTerm.NET) && heading.exact() ? IN_OWN_CURRENCY + 3 : rank(heading);
    }

    private static int sideRank(Column column, HeaderTerm side, HeaderTerm otherSide) {
        Heading heading = column.heading();
        return heading.has(side) && !heading.has(otherSide) && holdsMoney(column) && !isOtherMoney(heading)
                ? rank(heading)
                : 0;
    }

    private static int rank(Heading heading) {
        if (heading.has(HeaderTerm.BILLED)) {
            return IN_OWN_CURRENCY + 2;
        }
        int rank = heading.exact() ? PLAIN : PLAIN - 1;
        if (heading.has(HeaderTerm.SUM, HeaderTerm.DIRECTION) && !heading.has(HeaderTerm.AMOUNT)) {
            rank = 2;
        }
        return heading.currency() != null && rank > 2 ? rank + 2 : rank;
    }

    private static boolean isOtherMoney(Heading heading) {
        boolean identifier =
                heading.has(HeaderTerm.OTHER, HeaderTerm.CARD) && !heading.has(HeaderTerm.AMOUNT, HeaderTerm.BILLED);
        return heading.has(HeaderTerm.FOREIGN, HeaderTerm.BALANCE, HeaderTerm.FEE, HeaderTerm.RATE)
                || (!heading.exact() && (identifier || heading.namesDate()));
    }

    private static int balanceRank(Column column) {
        Heading heading = column.heading();
        if (!heading.has(HeaderTerm.BALANCE)
                || !column.holdsNumbers()
                || heading.has(HeaderTerm.FOREIGN, HeaderTerm.OTHER)) {
            return 0;
        }
        return heading.exact() ? 2 : 1;
    }

    private static boolean holdsMoney(Column column) {
        return column.isEmpty() || column.holdsNumbers();
    }
}
