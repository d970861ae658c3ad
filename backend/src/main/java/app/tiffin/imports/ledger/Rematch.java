package app.tiffin.imports.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.StrayTransaction;
import app.tiffin.budget.Account;
import app.tiffin.imports.model.Delivery;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.Obstacle;
import app.tiffin.imports.model.RowPair;
import app.tiffin.imports.store.BatchRepository;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.match.duplicates.Matches;
import app.tiffin.memory.Rule;
import app.tiffin.memory.RuleBook;
import app.tiffin.memory.Rules;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** Matches stored rows again, after the budget or the ledger may have changed. It is the one way that a stored pair changes by itself. */
@Singleton
public class Rematch {

    private final Database database;
    private final Ledger ledger;
    private final DisplacedTransactions displaced;
    private final AccountStatements statements;
    private final ImportRepository imports;
    private final BatchRepository batches;
    private final Rows rows;
    private final Rules rules;

    Rematch(
            Database database,
            Ledger ledger,
            DisplacedTransactions displaced,
            AccountStatements statements,
            ImportRepository imports,
            BatchRepository batches,
            Rows rows,
            Rules rules) {
        this.database = database;
        this.ledger = ledger;
        this.displaced = displaced;
        this.statements = statements;
        this.imports = imports;
        this.batches = batches;
        this.rows = rows;
        this.rules = rules;
    }

    public Timeline timeline(Account account, Span days, BudgetListing listing, LunchMoney lunchMoney) {
        return new Timeline(
                account,
                days,
                ledger,
                listing,
                displaced.all(lunchMoney.budget().id()),
                lunchMoney);
    }

    /** Matches all of an import's rows, and returns the version that they then have. Empty if the user changed one meanwhile. */
    public OptionalLong whole(Import anImport, BudgetListing listing, LunchMoney lunchMoney) {
        OptionalLong version = OptionalLong.of(anImport.rowsVersion());
        for (AccountStatement statement : statements.findByImportIdOrderById(anImport.id())) {
            Optional<Account> account = lunchMoney.accounts().stream()
                    .filter(each -> each.ref().equals(statement.ref()))
                    .findFirst();
            if (account.isPresent() && version.isPresent()) {
                version = match(
                        timeline(account.get(), ledger.daysAround(statement), listing, lunchMoney),
                        statement,
                        Span.ALL_TIME,
                        version.getAsLong());
            }
        }
        return version;
    }

    /**
     * Matches the statement's rows of these days, but for those that the queue holds.
     *
     * @return false, with nothing stored, if the user changed a row meanwhile
     */
    public boolean statement(Timeline timeline, AccountStatement statement, Span days) {
        return match(timeline, statement, days, versionOf(statement)).isPresent();
    }

    /** The rows of a deleted import never change by themselves. */
    private long versionOf(AccountStatement statement) {
        return imports.findById(statement.importId()).map(Import::rowsVersion).orElse(0L);
    }

    private OptionalLong match(Timeline timeline, AccountStatement statement, Span days, long version) {
        UUID id = statement.importId();
        Set<Integer> onTheirWay = batches.linesOf(id);
        timeline.reread(statement);
        List<LedgerRow> open = timeline.rowsOf(statement).stream()
                .filter(row -> days.covers(row.bank().date())
                        && !onTheirWay.contains(row.bank().line()))
                .toList();
        if (open.isEmpty()) {
            return OptionalLong.of(version);
        }
        List<BankRow> bankRows = open.stream().map(LedgerRow::bank).toList();
        Matches matches = DuplicateMatcher.match(
                bankRows,
                timeline.holdingsFor(
                        statement,
                        bankRows,
                        imports.findById(id).map(imports::sentBefore).orElse(Set.of())));
        NavigableSet<Integer> changed = open.stream()
                .filter(row -> isChanged(row, matches))
                .map(row -> row.bank().line())
                .collect(toCollection(TreeSet::new));
        List<StrayTransaction> strays = statement.standing() == AccountStatement.Standing.PLANNED
                ? statement.straysAfter(days, matches.unclaimed())
                : statement.onlyInBudget();
        if (changed.isEmpty() && strays.equals(statement.onlyInBudget())) {
            return OptionalLong.of(version);
        }
        timeline.reread(statement);
        RuleBook book = new RuleBook(rules.findByBudgetIdOrderByIdDesc(statement.budgetId()));
        return database.changeAndGet(() -> {
            if (versionOf(statement) != version) {
                return OptionalLong.empty();
            }
            rows.change(id, changed, row -> underRules(book, row).matchedAs(matches));
            statements.updateOnlyInBudget(requireNonNull(statement.id()), strays);
            return OptionalLong.of(versionOf(statement));
        });
    }

    /** A row keeps its look-alike as the user saw it, once it has been sent beside that or has replaced its amount. */
    private static boolean isChanged(LedgerRow row, Matches matches) {
        int line = row.bank().line();
        RowPair found = RowPair.of(matches.byLine().get(line));
        boolean overruled =
                row.bank().sentAs() != null && found == null && row.bank().tie().key() == null;
        boolean replaced =
                row.delivery().state() == Delivery.DeliveryState.REPLACED && found != null && found.answered();
        return !(overruled || replaced || Objects.equals(row.pair(), found))
                || matches.freeIdentityByLine().containsKey(line);
    }

    /** A row that has lost its match follows the rules as they are now. */
    private static ImportRow underRules(RuleBook book, ImportRow row) {
        BigDecimal amount = row.entry().amount();
        boolean excluded = row.obstacle() == null
                && amount != null
                && book
                        .matching(
                                row.source().description(),
                                row.source().merchant(),
                                amount,
                                row.entry().account())
                        .stream()
                        .anyMatch(Rule::exclude);
        return excluded ? row.withObstacle(Obstacle.RULE) : row;
    }
}
