package app.tiffin.sandbox;

import app.tiffin.budget.Balance;
import app.tiffin.budget.MonthEnd;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;

/** Changes a sandbox's budget as its owner would in the app. No change to a transaction moves a balance. */
public record BudgetOwner(SandboxBudget budget) {

    public void skipTransactionIds(long count) {
        budget.store.lastId += count;
    }

    public SandboxTransaction transaction(long id) {
        return budget.store.find(id).orElseThrow();
    }

    public List<SandboxTransaction> partsOf(long id) {
        return budget.store.childrenOf(transaction(id));
    }

    public void redate(long id, LocalDate date) {
        edit(id, draft -> draft.date = date);
    }

    public void move(long id, String account) {
        edit(id, draft -> draft.account = account);
    }

    public void setAmount(long id, BigDecimal amount) {
        edit(id, draft -> draft.amount = amount);
    }

    public void setReviewed(long id, boolean reviewed) {
        edit(id, draft -> draft.reviewed = reviewed);
    }

    public void setExternalId(long id, String externalId) {
        edit(id, draft -> draft.externalId = externalId);
    }

    public void unsplit(long id) {
        partsOf(id).forEach(budget.store::remove);
    }

    public void remove(long id) {
        budget.store.remove(transaction(id));
    }

    public Balance balance(String account) {
        return new Balance(budget.balance(account), budget.account(account).balanceAsOf);
    }

    public void setBalance(String account, Balance balance) {
        budget.account(account).setShownBalance(balance.amount(), balance.asOf());
    }

    public void setMonthEnd(String account, YearMonth month, BigDecimal amount) {
        budget.account(account).monthEnds.put(month, new MonthEnd(budget.nextId(), amount));
    }

    private void edit(long id, Consumer<Draft> change) {
        SandboxTransaction row = transaction(id);
        Draft draft = new Draft(row);
        change.accept(draft);
        budget.store.replace(
                row,
                new SandboxTransaction(
                        id,
                        draft.account,
                        draft.date,
                        draft.amount,
                        row.currency(),
                        row.payee(),
                        row.originalName(),
                        row.notes(),
                        row.categoryId(),
                        row.recurringId(),
                        row.tagIds(),
                        draft.externalId,
                        draft.reviewed,
                        row.source(),
                        row.splitParentId(),
                        row.metadata(),
                        row.createdAt(),
                        budget.store.now()));
    }

    private static final class Draft {
        String account;
        LocalDate date;
        BigDecimal amount;
        String externalId;
        boolean reviewed;

        Draft(SandboxTransaction row) {
            account = row.account();
            date = row.date();
            amount = row.amount();
            externalId = row.externalId();
            reviewed = row.reviewed();
        }
    }
}
