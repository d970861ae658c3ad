package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import app.tiffin.accounts.AccountBook;
import app.tiffin.accounts.AccountBooks;
import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.BalanceFacts;
import app.tiffin.accounts.BalanceMode;
import app.tiffin.accounts.BankBalance;
import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import app.tiffin.imports.audit.BalanceDates;
import app.tiffin.imports.audit.Books;
import app.tiffin.imports.ledger.BudgetListing;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.SentRow;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.storage.Database;
import app.tiffin.storage.Stamps;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads and writes manual accounts' balances. {@link BankBalance} says what they should be. */
@Singleton
class Balances {

    private final Database database;
    private final AccountBooks books;
    private final AccountStatements statements;
    private final RowRepository rows;
    private final Books ledger;
    private final MonthEndWriter monthEnds;
    private final BalanceDates dates;
    private final Stamps stamps;

    /** The books whose deletes this process began. Any other's may come from a restored backup, and be long past. */
    private final Set<Long> deletingSinceStart = new HashSet<>();

    Balances(
            Database database,
            AccountBooks books,
            AccountStatements statements,
            RowRepository rows,
            Books ledger,
            MonthEndWriter monthEnds,
            BalanceDates dates,
            Stamps stamps) {
        this.ledger = ledger;
        this.monthEnds = monthEnds;
        this.dates = dates;
        this.database = database;
        this.books = books;
        this.statements = statements;
        this.rows = rows;
        this.stamps = stamps;
    }

    /** Gives the account the balance and the month-ends that the facts now call for, and returns it. It must have been fetched afresh. */
    Account settle(Account account, BudgetListing listing, LunchMoney lunchMoney) {
        AccountBook book = read(account, listing, lunchMoney);
        BalanceFacts facts = requireNonNull(book.balance());
        BankBalance bank = bankBalance(book, account, Map.of());
        Balance target = book.target(bank, facts);
        if (!target.isSameAs(account.balance())) {
            store(book, facts.offering(target));
            lunchMoney.setBalance(account, target);
            store(book, facts.holding(target, stamps.next()));
        }
        monthEnds.write(account, bank, lunchMoney);
        return account.with(target);
    }

    /**
     * A delete may or may not move a balance, so each account that holds one of the import's transactions is read first.
     * Returns the change that records the deletes as begun.
     */
    Runnable beforeDeleting(Import anImport, BudgetListing listing, LunchMoney lunchMoney) {
        Map<AccountRef, BigDecimal> sums = new HashMap<>();
        for (AccountStatement statement : statements.findByImportIdOrderById(anImport.id())) {
            if (!statement.ref().synced()) {
                sums.putIfAbsent(statement.ref(), BigDecimal.ZERO);
            }
            listing.find(idsOf(rows.sentBy(statement.importId(), statement.account())), lunchMoney).stream()
                    .filter(found -> found.account() != null && !found.account().synced())
                    .forEach(found ->
                            sums.merge(found.account(), found.transaction().amount(), BigDecimal::add));
        }
        return beforeDeleting(anImport, sums, listing, lunchMoney);
    }

    /** As above, for transactions of these sums. */
    Runnable beforeDeleting(
            Import anImport, Map<AccountRef, BigDecimal> sums, BudgetListing listing, LunchMoney lunchMoney) {
        long budgetId = anImport.planned().budgetId();
        if (!sums.keySet().stream().allMatch(account -> account.synced() || isDeleting(budgetId, account))) {
            lunchMoney.freshAccounts().stream()
                    .filter(account -> !account.ref().synced()
                            && sums.containsKey(account.ref())
                            && !isDeleting(budgetId, account.ref()))
                    .forEach(account -> deletingSinceStart.add(
                            read(account, listing, lunchMoney).id()));
        }
        return () -> sums.forEach((account, sum) -> books.findByBudgetIdAndAccount(budgetId, account.toString())
                .filter(book -> book.balance() != null)
                .ifPresent(book -> store(book, requireNonNull(book.balance()).alsoDeleting(sum))));
    }

    boolean isDeleting(long budgetId, AccountRef account) {
        return books.findByBudgetIdAndAccount(budgetId, account.toString())
                .map(AccountBook::balance)
                .map(BalanceFacts::deleting)
                .isPresent();
    }

    /** Takes note of what the account holds, and of whether the user has had a hand in that. An undo takes a move back by
     * what its transactions have become, so it always looks at those. */
    private AccountBook read(Account account, BudgetListing listing, LunchMoney lunchMoney) {
        long budgetId = lunchMoney.budget().id();
        long id = database.changeAndGet(() -> books.idOf(budgetId, account.ref().toString()));
        AccountBook book = books.findById(id).orElseThrow();
        BalanceFacts known = book.balance();
        Balance held = account.balance();
        Balance asSet = dates.asSet(account, lunchMoney).balance();

        BankBalance stored = bankBalance(book, account, Map.of());
        Map<AccountStatement, BigDecimal> changed = new HashMap<>();
        boolean deleted = known != null && known.deleting() != null;
        if (!deleted) {
            boolean moved = stored.hasMoved(known, asSet);
            statements.committed(budgetId, book.account()).stream()
                    .filter(each -> moved
                            || (each.balanceMode() == BalanceMode.ADJUST
                                    && each.standing() == AccountStatement.Standing.WITHDRAWN))
                    .forEach(each -> changed.put(each, changedByUser(each, account, listing, lunchMoney)));
        }

        BankBalance bank = changed.isEmpty() ? stored : bankBalance(book, account, changed);
        BalanceFacts facts = deleted
                ? afterDeleting(book, requireNonNull(known), held)
                : bank.having(known, asSet, stamps.next()).holding(held, stamps.next());
        database.change(() -> {
            changed.forEach((statement, sum) -> statements.updateChangedByUser(requireNonNull(statement.id()), sum));
            store(book, facts);
        });
        return books.findById(id).orElseThrow();
    }

    /** If the deletes cannot explain the balance, and someone may have set it meanwhile, it is theirs. */
    private BalanceFacts afterDeleting(AccountBook book, BalanceFacts known, Balance held) {
        Balance before = known.written();
        boolean justBegun = deletingSinceStart.remove(book.id());
        boolean explained = held.isSameAs(before)
                || held.amount().compareTo(before.amount().subtract(requireNonNull(known.deleting()))) == 0
                || (justBegun && held.hasDateOf(before));
        Instant now = stamps.next();
        return explained
                ? known.afterDeletes().holding(held, now)
                : new BalanceFacts(held, null, now, held, now, null, null);
    }

    private BigDecimal changedByUser(
            AccountStatement statement, Account account, BudgetListing listing, LunchMoney lunchMoney) {
        List<SentRow> sent = rows.sentBy(statement.importId(), statement.account()).stream()
                .filter(row -> row.isIn(account.currency())
                        && row.transactionId() != null
                        && row.sentAt().isBefore(listing.takenAt()))
                .toList();
        return listing.find(idsOf(sent), lunchMoney).stream()
                .map(found -> found.transaction().amount())
                .reduce(
                        sent.stream().map(SentRow::added).reduce(BigDecimal.ZERO, BigDecimal::subtract),
                        BigDecimal::add);
    }

    private BankBalance bankBalance(
            AccountBook book, Account account, Map<AccountStatement, BigDecimal> changedByUser) {
        return ledger.bankBalance(book.budgetId(), account, changedByUser);
    }

    private static Set<Long> idsOf(List<SentRow> sent) {
        return sent.stream()
                .map(SentRow::transactionId)
                .filter(Objects::nonNull)
                .collect(toSet());
    }

    private void store(AccountBook book, BalanceFacts facts) {
        database.change(() -> books.updateBalance(requireNonNull(book.id()), facts));
    }
}
