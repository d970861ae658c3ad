package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.accounts.AccountBook;
import app.tiffin.accounts.AccountBooks;
import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.BankBalance;
import app.tiffin.accounts.MonthEnds;
import app.tiffin.budget.Account;
import app.tiffin.budget.MonthEnd;
import app.tiffin.imports.audit.Books;
import app.tiffin.imports.ledger.Ledger;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Keeps an account's month-ends in Lunch Money as the statements that stand give them. */
@Singleton
record MonthEndWriter(Database database, AccountBooks accountBooks, Books books, Clock clock) {

    void write(Account account, BankBalance bank, LunchMoney lunchMoney) {
        long budgetId = lunchMoney.budget().id();
        AccountBook book = accountBooks
                .findByBudgetIdAndAccount(budgetId, account.ref().toString())
                .orElseThrow();
        SortedMap<YearMonth, BigDecimal> wanted = wanted(book, account, bank).headMap(YearMonth.now(clock));
        Set<YearMonth> months = new TreeSet<>(wanted.keySet());
        book.monthEnds().keySet().forEach(month -> months.add(YearMonth.parse(month)));
        months.removeIf(month -> wanted.containsKey(month) && isSame(wanted.get(month), writtenIn(book, month)));
        if (!months.isEmpty()) {
            lunchMoney.monthEnds(account).ifPresent(held -> change(book, account, months, wanted, held, lunchMoney));
        }
    }

    private SortedMap<YearMonth, BigDecimal> wanted(AccountBook book, Account account, BankBalance bank) {
        List<AccountStatement> followed = bank.followed();
        return books.coverage(account, followed)
                .map(coverage -> MonthEnds.of(
                        coverage,
                        bank.stated(),
                        bank.newestStated()
                                .flatMap(each -> each.facts().laterBalance())
                                .orElse(
                                        book.lacksAStart(bank, coverage.days().from())
                                                ? null
                                                : requireNonNull(book.balance()).ownOnItsDay()),
                        books.rowsOf(followed, coverage.days().widenedBy(Ledger.DAYS_AROUND)),
                        account.currency()))
                .orElseGet(TreeMap::new);
    }

    /** What each month had is stored before it is overwritten. One that the user has changed since Tiffin wrote it stays. */
    private void change(
            AccountBook book,
            Account account,
            Set<YearMonth> months,
            Map<YearMonth, BigDecimal> wanted,
            Map<YearMonth, MonthEnd> held,
            LunchMoney lunchMoney) {
        Map<String, AccountBook.WrittenMonthEnd> before = new HashMap<>(book.monthEnds());
        Map<String, AccountBook.WrittenMonthEnd> after = new HashMap<>(book.monthEnds());
        Map<YearMonth, BigDecimal> toSet = new TreeMap<>();
        List<MonthEnd> toDelete = new ArrayList<>();
        for (YearMonth month : months) {
            BigDecimal now =
                    Optional.ofNullable(held.get(month)).map(MonthEnd::amount).orElse(null);
            AccountBook.WrittenMonthEnd ours =
                    before.computeIfAbsent(month.toString(), first -> new AccountBook.WrittenMonthEnd(now, null));
            BigDecimal target = wanted.getOrDefault(month, ours.before());
            after.compute(
                    month.toString(),
                    (same, old) ->
                            wanted.containsKey(month) ? new AccountBook.WrittenMonthEnd(ours.before(), target) : null);
            boolean theirs = ours.written() != null && !isSame(now, ours.written()) && !isSame(now, ours.before());
            if (!theirs && target != null && !isSame(now, target)) {
                toSet.put(month, target);
            } else if (!theirs && target == null && now != null) {
                toDelete.add(held.get(month));
            }
        }
        long id = requireNonNull(book.id());
        database.change(() -> accountBooks.updateMonthEnds(id, before));
        if (!toSet.isEmpty()) {
            lunchMoney.setMonthEnds(account, toSet);
        }
        toDelete.forEach(lunchMoney::deleteMonthEnd);
        database.change(() -> accountBooks.updateMonthEnds(id, after));
    }

    private static @Nullable BigDecimal writtenIn(AccountBook book, YearMonth month) {
        AccountBook.WrittenMonthEnd ours = book.monthEnds().get(month.toString());
        return ours == null ? null : ours.written();
    }

    private static boolean isSame(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one == null ? other == null : (other != null && one.compareTo(other) == 0);
    }
}
