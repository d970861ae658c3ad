package app.tiffin.imports.audit;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import app.tiffin.accounts.AccountBooks;
import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.Audit;
import app.tiffin.accounts.BookedRow;
import app.tiffin.accounts.Difference;
import app.tiffin.accounts.Differences;
import app.tiffin.budget.Account;
import app.tiffin.imports.ledger.Rematch;
import app.tiffin.imports.ledger.Timeline;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.match.Span;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Matches some days of an account again, audits them, and stores what it found. It is the one writer of differences. */
@Singleton
public class Auditor {

    private final Database database;
    private final ImportRepository imports;
    private final AccountStatements statements;
    private final AccountBooks accountBooks;
    private final Differences differences;
    private final RowRepository rows;
    private final Rematch rematch;
    private final Books books;

    Auditor(
            Database database,
            ImportRepository imports,
            AccountStatements statements,
            AccountBooks accountBooks,
            Differences differences,
            RowRepository rows,
            Rematch rematch,
            Books books) {
        this.database = database;
        this.imports = imports;
        this.statements = statements;
        this.accountBooks = accountBooks;
        this.differences = differences;
        this.rows = rows;
        this.rematch = rematch;
        this.books = books;
    }

    /**
     * Audits these days, from a listing that has them and {@link Ledger#DAYS_AROUND} or nearly as many on each side.
     *
     * @param settle gives the account its balance once its rows are matched, and returns it as it then is
     * @return false if the user changed a row meanwhile, so that it must be done again
     */
    public synchronized boolean audit(Timeline timeline, Span days, Supplier<Account> settle, long budgetId) {
        if (!matchAgain(timeline, days)) {
            return false;
        }
        Account account = settle.get();
        List<AccountStatement> standing = timeline.statements().stream()
                .filter(each -> each.standing() == AccountStatement.Standing.IMPORTED)
                .toList();
        List<Difference> found = new ArrayList<>();
        List<BookedRow> booked = Books.booked(standing.stream().flatMap(each -> timeline.rowsOf(each).stream()));
        books.coverage(budgetId, account)
                .ifPresent(coverage ->
                        found.addAll(Audit.of(account, coverage, days, booked, timeline.transactionsFor(days))));
        standing.forEach(each -> rows.unreadableLines(each.importId(), each.account())
                .forEach(line -> found.add(Difference.unproved(each, BigDecimal.ZERO, line))));
        if (!account.ref().synced()) {
            Audit.ofBalance(account, books.bankBalance(budgetId, account, Map.of()), timeline.listed())
                    .ifPresent(found::add);
        }
        Set<Long> shown = booked.stream()
                .filter(row -> days.covers(row.bank().date()))
                .flatMap(BookedRow::transactionIds)
                .collect(toSet());
        // A row of these days may have been matched with a transaction of another.
        Predicate<Difference> judged = old -> days.covers(old.date())
                || old.kind() == Difference.DifferenceKind.BALANCE
                || (old.kind() == Difference.DifferenceKind.EXTRA && shown.contains(old.transactionId()));
        database.change(() -> store(account, days, found, judged, budgetId, timeline));
        return true;
    }

    /** An import that has yet to start is matched again when it does. */
    private boolean matchAgain(Timeline timeline, Span days) {
        return timeline.statements().stream()
                .filter(statement -> statement.standing() != AccountStatement.Standing.WITHDRAWN)
                .filter(statement -> imports.findById(statement.importId())
                        .filter(owner ->
                                owner.status() == ImportStatus.READING || owner.status() == ImportStatus.QUEUED)
                        .isEmpty())
                .allMatch(statement -> rematch.statement(timeline, statement, days));
    }

    private void store(
            Account account,
            Span days,
            List<Difference> found,
            Predicate<Difference> judged,
            long budgetId,
            Timeline timeline) {
        String name = account.ref().toString();
        Map<String, Difference> byId = found.stream().collect(toMap(Difference::id, each -> each, (one, again) -> one));
        differences.findByBudgetIdAndAccountOrderByDate(budgetId, name).stream()
                .filter(old -> judged.test(old) || byId.containsKey(old.id()))
                .filter(old -> !byId.remove(old.id(), old))
                .forEach(differences::delete);
        differences.saveAll(byId.values());
        statements.markAudited(budgetId, name, days.from(), days.to(), timeline.listedAt());
        accountBooks.updateSeen(accountBooks.idOf(budgetId, name), account);
    }
}
