package app.tiffin.imports.view;

import static java.util.Objects.requireNonNull;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.Coverage;
import app.tiffin.accounts.Gap;
import app.tiffin.accounts.StatementFacts;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.text.Amounts;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Compares imports with the budget as it was last listed. It costs no request. */
@Singleton
public class Reconciliations {

    private record Added(long rowsVersion, List<AccountStatement> statements, Map<String, RowBalance> byAccount) {}

    private static final int MOST_KEPT = 100;

    private final ImportRepository imports;
    private final AccountStatements statements;
    private final Rows rows;

    /** Adding up reads every row of an import, and the page asks after each change. */
    private final Map<UUID, Added> added = new ConcurrentHashMap<>();

    Reconciliations(ImportRepository imports, AccountStatements statements, Rows rows) {
        this.imports = imports;
        this.statements = statements;
        this.rows = rows;
    }

    /** Empty while the file is being read, and for accounts that are still in question. */
    public List<ReconciliationView> of(UUID importId) {
        Import anImport = imports.require(importId);
        List<AccountStatement> own = statements.findByImportIdOrderById(importId);
        Map<String, RowBalance> balances = balances(anImport, own);
        return own.stream()
                .map(statement -> view(anImport, statement, requireNonNull(balances.get(statement.account()))))
                .toList();
    }

    /** The ledger outlasts the import, so it keeps what the rows said last. Call this inside the change that deletes them. */
    public void keepDifferences(Import leaving) {
        List<AccountStatement> own = statements.findByImportIdOrderById(leaving.id());
        Map<String, RowBalance> balances = leaving.stands() ? balances(leaving, own) : Map.of();
        own.forEach(statement -> Optional.ofNullable(balances.get(statement.account()))
                .ifPresent(balance ->
                        statements.updateLastDifference(requireNonNull(statement.id()), balance.difference())));
    }

    Optional<RowBalance> balanceOf(AccountStatement statement) {
        return imports.findById(statement.importId())
                .map(anImport -> balances(anImport, statements.findByImportIdOrderById(anImport.id()))
                        .get(statement.account()));
    }

    private Map<String, RowBalance> balances(Import anImport, List<AccountStatement> own) {
        Added known = added.get(anImport.id());
        if (known != null
                && known.rowsVersion() == anImport.rowsVersion()
                && known.statements().equals(own)) {
            return known.byAccount();
        }
        Map<String, RowBalance> byAccount = new HashMap<>();
        own.forEach(statement -> byAccount.put(statement.account(), new RowBalance(statement, anImport.choices())));
        if (!own.isEmpty()) {
            rows.forEachPage(
                    anImport.id(),
                    page -> page.forEach(
                            row -> Optional.ofNullable(byAccount.get(row.entry().account()))
                                    .ifPresent(balance -> balance.add(row))));
        }
        if (added.size() >= MOST_KEPT) {
            added.clear();
        }
        added.put(anImport.id(), new Added(anImport.rowsVersion(), own, byAccount));
        return byAccount;
    }

    private ReconciliationView view(Import anImport, AccountStatement statement, RowBalance balance) {
        StatementFacts facts = statement.facts();
        Optional<Coverage> before = Coverage.before(facts, othersOfAccount(anImport, statement));
        Gap gap = before.flatMap(coverage -> coverage.gapUntil(facts)).orElse(null);
        LocalDate continues = before.map(Coverage::through)
                .filter(through -> gap == null && through.isBefore(facts.lastDay()))
                .orElse(null);
        String name = anImport.planned().routes().stream()
                .filter(route -> statement.account().equals(route.account()))
                .map(Route::accountName)
                .findFirst()
                .orElse(statement.account());
        return new ReconciliationView(
                statement.account(),
                name,
                balance.currency(),
                facts.firstDay(),
                facts.lastDay(),
                gap,
                continues,
                Amounts.text(balance.difference()),
                balance.onlyInBudget(),
                balance.agrees(),
                Verdicts.of(anImport, name, balance, gap, continues));
    }

    /** The other previews of its bundle will be imported with it. */
    private List<AccountStatement> othersOfAccount(Import anImport, AccountStatement statement) {
        List<AccountStatement> others = new ArrayList<>(statements.imported(statement.budgetId(), statement.account()));
        if (anImport.bundle() != null) {
            statements.plannedBeside(anImport.id(), anImport.bundle()).stream()
                    .filter(other -> other.account().equals(statement.account()))
                    .forEach(others::add);
        }
        return others;
    }
}
