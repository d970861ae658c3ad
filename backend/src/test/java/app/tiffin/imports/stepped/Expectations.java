package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.budget.AccountRef;
import app.tiffin.lunchmoney.NewTransaction;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** What must hold in a schedule's budget whenever the queue is empty. */
record Expectations(SimulatedBudget budget, BudgetUser user, AccountRef account, BalanceMode mode) {

    /** Every transaction that Tiffin made is known to the import that made it, and to no other. */
    void assertOwners(Map<Long, UUID> importByTransaction, boolean someAreForgotten) {
        budget.held.values().stream()
                .filter(each -> importByTransaction.containsKey(each.id) || !someAreForgotten)
                .forEach(each -> assertThat(importByTransaction.get(each.id))
                        .as("the import that says it made %s", each.firstLine)
                        .isEqualTo(each.importId));
    }

    void assertOnlyDeletedRowsOf(Set<UUID> undone) {
        assertThat(budget.deleted).as("deleted by an undo").allMatch(each -> undone.contains(each.importId));
    }

    /** A row that was taken out of the account may have been sent again, but need not have been. */
    void assertRows(List<String> wanted, Collection<SimulatedTransaction> takenOut) {
        List<String> missing = new ArrayList<>(wanted);
        budget.held.values().stream()
                .filter(each -> each.account.equals(account))
                .forEach(each -> assertThat(missing.remove(each.firstLine))
                        .as("%s is not doubled", each.firstLine)
                        .isTrue());
        takenOut.forEach(each -> missing.remove(each.firstLine));
        assertThat(missing).as("rows that are lost").isEmpty();
    }

    /** @param statements the closing balances of which the account may hold one, if any are still imported */
    void assertBalances(List<BigDecimal> statements) {
        budget.balances.forEach((each, balance) -> {
            BigDecimal expected = SimulatedBudget.OPENING.amount().add(user.movedBalanceOf(each));
            if (each.equals(account) && mode == BalanceMode.ADJUST) {
                expected = expected.add(sum(budget.inserted.stream().map(NewTransaction::amount)))
                        .subtract(sum(budget.deleted.stream().map(row -> row.amount)));
            }
            assertThat(balance.amount())
                    .as("the balance of %s", each)
                    .usingComparator(BigDecimal::compareTo)
                    .isIn(each.equals(account) && !statements.isEmpty() ? statements : List.of(expected));
        });
    }

    private static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
