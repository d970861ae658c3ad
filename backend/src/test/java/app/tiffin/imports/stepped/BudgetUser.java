package app.tiffin.imports.stepped;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.sandbox.SandboxTransaction;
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
    final Set<SandboxTransaction> removed = new HashSet<>();

    private final SteppedBudget budget;
    private final Random random;
    private final Map<AccountRef, BigDecimal> movedBalances = new HashMap<>();

    BudgetUser(SteppedBudget budget, Random random) {
        this.budget = budget;
        this.random = random;
    }

    /** @param leaveBalances whether the user puts back any balance that the change has moved */
    void change(SandboxTransaction transaction, boolean leaveBalances) {
        Map<AccountRef, Balance> before = budget.balances();
        long id = transaction.id();
        boolean isSplit = !budget.owner.partsOf(id).isEmpty();
        budget.firstLine(transaction);
        // Lunch Money lets a split transaction be redated, and no more.
        switch (random.nextInt(isSplit ? 2 : 6)) {
            case 0 -> budget.owner.redate(id, transaction.date().minusDays(1 + random.nextInt(4)));
            case 1 -> budget.owner.redate(id, transaction.date().minusYears(1));
            case 2 -> raiseByOne(transaction);
            case 3 -> budget.sandbox.split(id);
            case 4 -> {
                budget.owner.move(id, SandboxBudget.SAVINGS);
                removed.add(transaction);
            }
            default -> {
                budget.delete(List.of(id));
                removed.add(transaction);
            }
        }
        if (leaveBalances) {
            before.forEach(budget::setBalance);
        }
        budget.balances()
                .forEach((account, now) -> movedBalances.merge(
                        account, now.amount().subtract(before.get(account).amount()), BigDecimal::add));
    }

    BigDecimal movedBalanceOf(AccountRef account) {
        return movedBalances.getOrDefault(account, BigDecimal.ZERO);
    }

    private void raiseByOne(SandboxTransaction transaction) {
        budget.owner.setAmount(transaction.id(), transaction.amount().subtract(BigDecimal.ONE));
        budget.balances().forEach((account, balance) -> {
            if (SteppedBudget.nameOf(account).equals(transaction.account())) {
                budget.setBalance(account, balance.plus(BigDecimal.ONE.negate()));
            }
        });
    }
}
