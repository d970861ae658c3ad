package app.tiffin.accounts;

import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Account;
import app.tiffin.budget.Balance;
import app.tiffin.budget.Transaction;
import app.tiffin.match.ExternalId;
import app.tiffin.match.Span;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds where an account's transactions are not its statements' rows. It owes nothing to any import's status. */
public final class Audit {

    private final AccountStatement any;
    private final Map<Long, Transaction> transactions;

    private Audit(AccountStatement any, Map<Long, Transaction> transactions) {
        this.any = any;
        this.transactions = transactions;
    }

    /**
     * The differences of these days.
     *
     * @param rows of the statements that stand, on and around those days
     * @param transactions by id: the account's on those days, and those of their rows wherever they are now dated
     */
    public static List<Difference> of(
            Account account, Coverage coverage, Span days, List<BookedRow> rows, Map<Long, Transaction> transactions) {
        Audit audit = new Audit(coverage.newest(), transactions);
        List<Purchase> purchases = Purchase.bookedOf(rows, account.currency());
        Set<Long> shown = purchases.stream()
                .flatMap(each -> each.rows().stream())
                .flatMap(BookedRow::transactionIds)
                .collect(toSet());
        Stream<Difference> ofRows = purchases.stream().flatMap(purchase -> audit.of(purchase).stream());
        Stream<Difference> extras = transactions.values().stream()
                .filter(each -> each.isBankLine() && !shown.contains(each.id()) && coverage.mustShow(each.date()))
                .map(each -> Difference.extra(audit.any, each));
        return Stream.concat(ofRows, extras)
                .filter(difference -> days.covers(difference.date()))
                .toList();
    }

    /**
     * Whether the account's balance is not the bank's of that day. One of a later day cannot be judged, and what the user
     * has typed since the bank's day may have moved it.
     */
    public static Optional<Difference> ofBalance(Account account, BankBalance bank, List<Transaction> listed) {
        Balance held = account.balance();
        return bank.newestStated().flatMap(stated -> {
            Balance banks = bank.fromStatements();
            LocalDate day = banks.day().orElseThrow();
            BigDecimal typedSince =
                    sumOfTyped(listed.stream().filter(each -> each.date().isAfter(day)));
            boolean fits = held.amount().compareTo(banks.amount()) == 0
                    || held.amount().compareTo(banks.amount().add(typedSince)) == 0;
            return fits || held.isNewerThan(day)
                    ? Optional.empty()
                    : Optional.of(Difference.balance(stated, day, banks.amount(), held));
        });
    }

    /** The sum of those that the user typed, which is by how much they have moved the balance. */
    public static BigDecimal sumOfTyped(Stream<Transaction> some) {
        return some.filter(each -> each.isBankLine() && !ExternalId.mayBeOurs(each))
                .map(Transaction::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** A transaction stands for its row wherever the user has redated, renamed, split or grouped it. */
    private Optional<Difference> of(Purchase purchase) {
        List<Long> ids = purchase.rows().stream()
                .filter(row -> row.fate() != BookedRow.RowFate.HELD)
                .flatMap(BookedRow::transactionIds)
                .distinct()
                .toList();
        List<Transaction> found =
                ids.stream().map(transactions::get).filter(Objects::nonNull).toList();
        if (found.isEmpty()) {
            return purchase.has(BookedRow.RowFate.LEFT_OUT)
                    ? Optional.empty()
                    : Optional.of(Difference.missing(any, purchase.first().bank()));
        }
        BigDecimal inBudget = found.stream().map(Transaction::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        BookedRow newest = purchase.newest();
        boolean fits = purchase.amount().compareTo(inBudget) == 0
                || purchase.rows().stream().anyMatch(BookedRow::amountIsMeant);
        return fits
                ? Optional.empty()
                : Optional.of(
                        Difference.changed(any, newest.bank().withAmount(purchase.amount()), found.get(0), inBudget));
    }
}
