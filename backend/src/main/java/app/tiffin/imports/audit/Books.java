package app.tiffin.imports.audit;

import static io.micronaut.core.util.SupplierUtil.memoized;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.BalanceMode;
import app.tiffin.accounts.BankBalance;
import app.tiffin.accounts.BookedRow;
import app.tiffin.accounts.Contribution;
import app.tiffin.accounts.Coverage;
import app.tiffin.budget.Account;
import app.tiffin.imports.ledger.Ledger;
import app.tiffin.imports.ledger.LedgerRow;
import app.tiffin.imports.store.AmendmentRepository;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.SentRow;
import app.tiffin.match.Span;
import app.tiffin.storage.Latest;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads from the database what the audit and the balance of an account are worked out from. It makes no request. */
@Singleton
public class Books {

    private record Cached(List<AccountStatement> statements, long version, Optional<Coverage> coverage) {}

    private static final int MOST_CACHED = 200;

    private final AccountStatements statements;
    private final ImportRepository imports;
    private final RowRepository rows;
    private final AmendmentRepository amendments;
    private final Ledger ledger;

    /** Adding up may read years of rows, and a bundle's page asks once for each file. */
    private final Map<List<Object>, Cached> coverages = Latest.keeping(MOST_CACHED);

    Books(
            AccountStatements statements,
            ImportRepository imports,
            RowRepository rows,
            AmendmentRepository amendments,
            Ledger ledger) {
        this.statements = statements;
        this.imports = imports;
        this.rows = rows;
        this.amendments = amendments;
        this.ledger = ledger;
    }

    public Optional<Coverage> coverage(long budgetId, Account account) {
        return coverage(account, statements.imported(budgetId, account.ref().toString()));
    }

    /** These may include previews. */
    public Optional<Coverage> coverage(Account account, List<AccountStatement> some) {
        List<Object> key = List.of(account.ref(), some.size());
        long version = imports.changesOfRows();
        Cached cached = coverages.get(key);
        if (cached == null
                || cached.version() != version
                || !cached.statements().equals(some)) {
            cached = new Cached(
                    some,
                    version,
                    Coverage.of(some, account.currency(), days -> rowsOf(some, days.widenedBy(Ledger.DAYS_AROUND))));
            coverages.put(key, cached);
        }
        return cached.coverage();
    }

    public List<BookedRow> rowsOf(List<AccountStatement> some, Span days) {
        return booked(some.stream()
                .filter(each ->
                        each.facts().period().widenedBy(Ledger.DAYS_AROUND).overlaps(days))
                .flatMap(each -> ledger.rowsOf(each, days).stream()));
    }

    static List<BookedRow> booked(Stream<LedgerRow> some) {
        return some.map(LedgerRow::booked).filter(Objects::nonNull).toList();
    }

    /** {@code changedByUser} is for the statements of which more is known than is stored. */
    public BankBalance bankBalance(long budgetId, Account account, Map<AccountStatement, BigDecimal> changedByUser) {
        return new BankBalance(contributions(budgetId, account, changedByUser).toList());
    }

    /** As it would be with these previews committed. */
    public BankBalance bankBalanceWith(Account account, List<AccountStatement> previews) {
        Stream<Contribution> coming = previews.stream()
                .map(each -> new Contribution(
                        each,
                        memoized(() -> movesOf(rows.toBeSentBy(each.importId(), each.account()), each, account)),
                        BigDecimal.ZERO));
        return new BankBalance(Stream.concat(contributions(previews.get(0).budgetId(), account, Map.of()), coming)
                .toList());
    }

    private Stream<Contribution> contributions(
            long budgetId, Account account, Map<AccountStatement, BigDecimal> changedByUser) {
        Set<Long> neverBooked = amendments.deletedByFixes();
        return statements.committed(budgetId, account.ref().toString()).stream()
                .map(each -> new Contribution(
                        each,
                        memoized(() -> movesOf(
                                rows.sentBy(each.importId(), each.account()).stream()
                                        .filter(row -> each.balanceMode() == BalanceMode.ADJUST
                                                || !neverBooked.contains(row.transactionId()))
                                        .toList(),
                                each,
                                account)),
                        changedByUser.getOrDefault(each, each.changedByUser())));
    }

    /** Lunch Money adjusts a balance by whole amounts. */
    private static List<Contribution.Move> movesOf(List<SentRow> sent, AccountStatement statement, Account account) {
        return sent.stream()
                .filter(row -> row.isIn(account.currency()))
                .map(row -> new Contribution.Move(
                        row.identity(),
                        row.postingDay(),
                        statement.balanceMode() == BalanceMode.ADJUST
                                ? row.added()
                                : row.added().subtract(row.offBalance()),
                        row.sentAt()))
                .toList();
    }
}
