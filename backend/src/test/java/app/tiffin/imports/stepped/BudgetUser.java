package app.tiffin.imports.stepped;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Edits, moves, splits and deletes transactions in Lunch Money, and remembers what that did. */
final class BudgetUser {

    /** The transactions that the user moved to another account, or deleted. */
    final Set<SimulatedTransaction> removed = new HashSet<>();

    private final SimulatedBudget budget;
    private final Random random;
    private final Map<AccountRef, BigDecimal> movedBalances = new HashMap<>();

    BudgetUser(SimulatedBudget budget, Random random) {
        this.budget = budget;
        this.random = random;
    }

    /** @param leaveBalances whether the user puts back any balance that the change has moved */
    void change(SimulatedTransaction transaction, boolean leaveBalances) {
        Map<AccountRef, Balance> before = Map.copyOf(budget.balances);
        switch (random.nextInt(6)) {
            case 0 -> transaction.date = transaction.date.minusDays(1 + random.nextInt(4));
            case 1 -> transaction.date = transaction.date.minusYears(1);
            case 2 -> budget.setAmount(transaction.id, transaction.amount.subtract(BigDecimal.ONE), true);
            case 3 -> budget.split.add(transaction.id);
            case 4 -> {
                transaction.account = SimulatedBudget.OTHER_MANUAL;
                removed.add(transaction);
            }
            default -> {
                if (budget.delete(List.of(transaction.id)).isEmpty()) {
                    budget.deleted.remove(transaction);
                    removed.add(transaction);
                }
            }
        }
        if (leaveBalances) {
            budget.balances.putAll(before);
        }
        budget.balances.forEach((account, now) -> movedBalances.merge(
                account, now.amount().subtract(before.get(account).amount()), BigDecimal::add));
    }

    BigDecimal movedBalanceOf(AccountRef account) {
        return movedBalances.getOrDefault(account, BigDecimal.ZERO);
    }
}
