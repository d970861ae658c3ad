package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Keyword;

/** Decides whether a fee column is charged on top of the amount. Some banks list a fee that it already includes. */
final class FeeColumn {

    private FeeColumn() {}

    static void assign(RoleDraft draft, Column amount) {
        boolean billedWithFees = amount.heading().has(HeaderTerm.NET, HeaderTerm.BILLED)
                || (draft.table().hasHeading(Keyword.PRINCIPAL)
                        && !draft.table().hasHeading(Keyword.SECURITY)
                        && amount.heading().has(HeaderTerm.SUM))
                || (draft.table().hasHeading(HeaderTerm.CARD) && !draft.has(Role.BALANCE));
        if (!billedWithFees) {
            draft.firstFree(column -> column.heading().has(HeaderTerm.FEE)
                            && column.heading().exact()
                            && (column.isEmpty() || column.holdsNumbers()))
                    .ifPresent(fee -> assign(draft, amount, fee));
        }
    }

    private static void assign(RoleDraft draft, Column amount, Column fee) {
        int lead = leadOfFee(draft, amount, fee);
        boolean charged = draft.table().body().stream()
                .map(line -> line.cell(fee.index()).numeral())
                .anyMatch(numeral -> numeral != null && !numeral.isZero());
        // Fees that only begin below the sample are weighed against the balance when the rows are read.
        boolean provableLater = draft.has(Role.BALANCE) && !fee.hasAmounts();
        if (lead > 0
                || amount.heading().has(HeaderTerm.GROSS)
                || isSentAfterFees(draft, amount)
                || provableLater
                || standsAlone(fee, amount)) {
            draft.assign(fee, Role.FEE);
        } else if (lead == 0 && charged) {
            draft.doubt(
                    "Is " + fee.title() + " already part of " + amount.title() + ", or charged on top of it?",
                    fee,
                    Role.FEE);
        }
    }

    /** An amount with no sign is what was sent, and not what the account was charged. */
    private static boolean isSentAfterFees(RoleDraft draft, Column amount) {
        return Keyword.AFTER_FEES.isIn(amount.heading().text()) && !amount.hasNegatives() && !draft.has(Role.BALANCE);
    }

    /** An amount of zero includes no fee. */
    private static boolean standsAlone(Column fee, Column amount) {
        return fee.hasAmounts() && amount.holdsNumbers() && !amount.hasAmounts();
    }

    /** How many more steps of the balance hold with the fee on top than without. */
    private static int leadOfFee(RoleDraft draft, Column amount, Column fee) {
        Column balance = draft.with(Role.BALANCE).orElse(null);
        AmountSource source = new AmountSource(
                draft.with(Role.CREDIT).orElse(amount), draft.with(Role.DEBIT).orElse(null));
        return balance == null
                ? 0
                : source.chain(balance, fee).holding()
                        - source.chain(balance, null).holding();
    }
}
