package app.tiffin.accounts;

import app.tiffin.budget.Account;
import app.tiffin.budget.Balance;
import app.tiffin.budget.Transaction;
import app.tiffin.match.ExternalId;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.DuplicateMatcher;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds where an account's transactions are not its statements' rows. It owes nothing to any import's status. */
public final class Audit {

    /** A person may type a purchase a day or two late. A sync may date it by its posting. */
    private static final int DAYS_TYPED_LATE = 2;

    private final Account account;
    private final AccountStatement any;
    private final Coverage coverage;
    private final Map<Long, Transaction> transactions;

    private Audit(Account account, AccountStatement any, Coverage coverage, Map<Long, Transaction> transactions) {
        this.account = account;
        this.any = any;
        this.coverage = coverage;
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
        Audit audit = new Audit(account, coverage.newest(), coverage, transactions);
        Set<Long> shown = new HashSet<>();
        for (BookedRow row : rows) {
            shown.addAll(row.matchedIds());
            Optional.ofNullable(row.bank().sentAs()).ifPresent(shown::add);
        }
        Stream<Difference> ofRows =
                Purchase.allOf(rows, account.currency()).stream().flatMap(purchase -> audit.of(purchase).stream());
        Stream<Difference> extras = transactions.values().stream()
                .filter(each -> each.isBankLine() && !shown.contains(each.id()) && audit.mustBeShown(each))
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
            BigDecimal typedSince = listed.stream()
                    .filter(each -> each.isBankLine() && each.date().isAfter(day) && !ExternalId.mayBeOurs(each))
                    .map(Transaction::amount)
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            boolean fits = held.amount().compareTo(banks.amount()) == 0
                    || held.amount().compareTo(banks.amount().add(typedSince)) == 0;
            return fits || held.isNewerThan(day)
                    ? Optional.empty()
                    : Optional.of(Difference.balance(stated, day, banks.amount(), held));
        });
    }

    /** A transaction stands for its row wherever the user has redated, renamed, split or grouped it. */
    private Optional<Difference> of(Purchase purchase) {
        List<Long> ids = purchase.rows().stream()
                .filter(row -> row.fate() != BookedRow.RowFate.HELD)
                .flatMap(row -> Stream.concat(
                        row.matchedIds().stream(), Stream.ofNullable(row.bank().sentAs())))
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

    /** Near the edge of what is covered, a neighbouring statement could show it. */
    private boolean mustBeShown(Transaction transaction) {
        int before = account.ref().synced() ? DuplicateMatcher.USUAL_DELAY : DAYS_TYPED_LATE;
        Span shownOn = new Span(
                transaction.date().minusDays(before), transaction.date().plusDays(DuplicateMatcher.USUAL_DELAY));
        return coverage.periods().stream().anyMatch(period -> period.covers(shownOn));
    }
}
