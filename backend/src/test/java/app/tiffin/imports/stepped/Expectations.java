package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.budget.AccountRef;
import app.tiffin.lunchmoney.NewTransaction;
import app.tiffin.sandbox.SandboxTransaction;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** What must hold in a schedule's budget whenever the queue is empty. */
record Expectations(SteppedBudget budget, BudgetUser user, AccountRef account, BalanceMode mode) {

    /** Every transaction that Tiffin made is known to the import that made it, and to no other. */
    void assertOwners(Map<Long, UUID> importByTransaction, boolean someAreForgotten) {
        budget.held().stream()
                .filter(each -> importByTransaction.containsKey(each.id()) || !someAreForgotten)
                .forEach(each -> assertThat(importByTransaction.get(each.id()))
                        .as("the import that says it made %s", budget.firstLine(each))
                        .isEqualTo(SteppedBudget.importOf(each)));
    }

    void assertOnlyDeletedRowsOf(Set<UUID> undone) {
        assertThat(budget.quirks.deleted)
                .as("deleted by an undo")
                .allMatch(each -> undone.contains(SteppedBudget.importOf(each)));
    }

    /** A row that was taken out of the account may have been sent again, but need not have been. */
    void assertRows(List<String> wanted, Collection<SandboxTransaction> takenOut) {
        List<String> missing = new ArrayList<>(wanted);
        budget.in(account).stream()
                .forEach(each -> assertThat(missing.remove(budget.firstLine(each)))
                        .as("%s is not doubled", budget.firstLine(each))
                        .isTrue());
        takenOut.forEach(each -> missing.remove(budget.firstLine(each)));
        assertThat(missing).as("rows that are lost").isEmpty();
    }

    /** @param statements the closing balances of which the account may hold one, if any are still imported */
    void assertBalances(List<BigDecimal> statements) {
        budget.balances().forEach((each, balance) -> {
            BigDecimal expected = SteppedBudget.OPENING.amount().add(user.movedBalanceOf(each));
            if (each.equals(account) && mode == BalanceMode.ADJUST) {
                expected = expected.add(sum(budget.quirks.inserted.stream().map(NewTransaction::amount)))
                        .subtract(sum(budget.quirks.deleted.stream().map(SandboxTransaction::amount)));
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
