package app.tiffin.imports.audit;

import app.tiffin.accounts.AccountBook;
import app.tiffin.accounts.AccountBooks;
import app.tiffin.accounts.Audit;
import app.tiffin.accounts.BalanceFacts;
import app.tiffin.budget.Account;
import app.tiffin.budget.Balance;
import app.tiffin.budget.Transaction;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.storage.Latest;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Lunch Money may give a balance today's date when a typed transaction moves it. That would read as a balance that the
 * user has set, and outrank the bank's.
 */
@Singleton
public class BalanceDates {

    private record Change(BalanceFacts from, Balance to) {}

    private static final int MOST_CACHED = 200;

    private final AccountBooks accountBooks;
    private final Books books;

    /** Each answer costs a request, and every file of a bundle asks. */
    private final Map<Change, Boolean> typed = Latest.keeping(MOST_CACHED);

    BalanceDates(AccountBooks accountBooks, Books books) {
        this.accountBooks = accountBooks;
        this.books = books;
    }

    /** The account, with the day on which its balance was last set and not merely moved. */
    public Account asSet(Account account, LunchMoney lunchMoney) {
        long budgetId = lunchMoney.budget().id();
        Balance held = account.balance();
        return accountBooks
                .findByBudgetIdAndAccount(budgetId, account.ref().toString())
                .map(AccountBook::balance)
                .filter(known -> known.isRedatedAndMovedIn(held))
                .filter(known -> books.bankBalance(budgetId, account, Map.of()).followsTheBank()
                        && isTyped(account, known, lunchMoney))
                .map(known ->
                        account.with(new Balance(held.amount(), known.written().asOf())))
                .orElse(account);
    }

    private boolean isTyped(Account account, BalanceFacts known, LunchMoney lunchMoney) {
        Change change = new Change(known, account.balance());
        Boolean answer = typed.get(change);
        if (answer == null) {
            List<Transaction> added = new ArrayList<>();
            lunchMoney.changedTransactions(known.writtenAt(), stored -> {
                if (account.ref().equals(stored.account()) && stored.createdAt().isAfter(known.writtenAt())) {
                    added.add(stored.transaction());
                }
            });
            answer = known.written()
                            .amount()
                            .add(Audit.sumOfTyped(added.stream()))
                            .compareTo(account.balance().amount())
                    == 0;
            typed.put(change, answer);
        }
        return answer;
    }
}
