package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.section.BalanceChain;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.value.HeaderTerm;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides whether a fee column is charged on top of the amount. Some banks list a fee that it already includes. */
final class FeeColumn {

    private FeeColumn() {}

    static void assign(RoleDraft draft, Column amount) {
        boolean billedWithFees = amount.heading().has(HeaderTerm.NET, HeaderTerm.BILLED)
                || (draft.table().hasHeading(HeaderTerm.CARD) && !draft.has(Role.BALANCE));
        if (!billedWithFees) {
            draft.firstFree(column -> column.heading().has(HeaderTerm.FEE)
                            && column.heading().exact()
                            && (column.isEmpty() || column.holdsNumbers()))
                    .ifPresent(fee -> assign(draft, amount, fee));
        }
    }

    private static void assign(RoleDraft draft, Column amount, Column fee) {
        int lead = holdingSteps(draft, Optional.of(fee)) - holdingSteps(draft, Optional.empty());
        boolean charged = draft.table().body().stream()
                .map(line -> line.cell(fee.index()).numeral())
                .anyMatch(numeral -> numeral != null && !numeral.isZero());
        // Fees that only begin below the sample are weighed against the balance when the rows are read.
        boolean provableLater = draft.has(Role.BALANCE) && !fee.hasAmounts();
        if (lead > 0 || amount.heading().has(HeaderTerm.GROSS) || provableLater || standsAlone(fee, amount)) {
            draft.assign(fee, Role.FEE);
        } else if (lead == 0 && charged) {
            draft.doubt(
                    "Is " + fee.title() + " already part of " + amount.title() + ", or charged on top of it?",
                    fee,
                    Role.FEE);
        }
    }

    /** An amount of zero includes no fee. */
    private static boolean standsAlone(Column fee, Column amount) {
        return fee.hasAmounts() && amount.holdsNumbers() && !amount.hasAmounts();
    }

    private static int holdingSteps(RoleDraft draft, Optional<Column> fee) {
        if (!draft.has(Role.BALANCE)) {
            return 0;
        }
        List<@Nullable BigDecimal> balances =
                draft.with(Role.BALANCE).orElseThrow().numbers();
        List<BigDecimal> amounts = numbers(draft, draft.with(Role.AMOUNT).or(() -> draft.with(Role.CREDIT)));
        List<BigDecimal> debits = numbers(draft, draft.with(Role.DEBIT));
        List<BigDecimal> fees = numbers(draft, fee);
        BalanceChain chain = new BalanceChain();
        for (int row = 0; row < balances.size(); row++) {
            chain.add(
                    "",
                    amounts.get(row)
                            .subtract(debits.get(row).abs())
                            .subtract(fees.get(row).abs()),
                    balances.get(row));
        }
        return chain.mostHolding();
    }

    private static List<BigDecimal> numbers(RoleDraft draft, Optional<Column> column) {
        return column.map(Column::numbersOrZero)
                .orElseGet(() -> Collections.nCopies(draft.table().sample().size(), BigDecimal.ZERO));
    }
}
