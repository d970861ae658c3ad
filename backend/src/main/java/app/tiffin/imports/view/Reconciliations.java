package app.tiffin.imports.view;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;

import app.tiffin.accounts.AccountBook;
import app.tiffin.accounts.AccountBooks;
import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.Coverage;
import app.tiffin.accounts.Gap;
import app.tiffin.accounts.StrayTransaction;
import app.tiffin.imports.audit.AccountStanding;
import app.tiffin.imports.audit.Standings;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.storage.Latest;
import app.tiffin.text.Amounts;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says where an import's accounts stand, or for one that has yet to end, where they will. It costs no request. */
@Singleton
public class Reconciliations {

    private record Added(long rowsVersion, List<AccountStatement> statements, Map<String, RowBalance> byAccount) {}

    private static final int MOST_KEPT = 100;

    private final ImportRepository imports;
    private final AccountStatements statements;
    private final AccountBooks books;
    private final Standings standings;
    private final BalanceForecast balances;
    private final Rows rows;

    /** Adding up reads every row of an import, and the page asks after each change. */
    private final Map<UUID, Added> added = Latest.keeping(MOST_KEPT);

    Reconciliations(
            ImportRepository imports,
            AccountStatements statements,
            AccountBooks books,
            Standings standings,
            BalanceForecast balances,
            Rows rows) {
        this.imports = imports;
        this.statements = statements;
        this.books = books;
        this.standings = standings;
        this.balances = balances;
        this.rows = rows;
    }

    /** Empty while the file is being read, and for accounts that are still in question. */
    public List<ReconciliationView> of(UUID importId) {
        Import anImport = imports.require(importId);
        List<AccountStatement> own = statements.findByImportIdOrderById(importId);
        Map<String, RowBalance> sums = sums(anImport, own);
        return own.stream()
                .map(statement -> view(anImport, statement, requireNonNull(sums.get(statement.account()))))
                .toList();
    }

    private Map<String, RowBalance> sums(Import anImport, List<AccountStatement> own) {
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
        added.put(anImport.id(), new Added(anImport.rowsVersion(), own, byAccount));
        return byAccount;
    }

    private ReconciliationView view(Import anImport, AccountStatement statement, RowBalance sums) {
        Span period = statement.facts().period();
        List<AccountStatement> previews = previewsWith(anImport, statement);
        Optional<AccountBook> book = books.findByBudgetIdAndAccount(statement.budgetId(), statement.account());
        Optional<AccountStanding> standing =
                book.map(AccountBook::seen).flatMap(account -> standings.of(statement.budgetId(), account, previews));
        Prospect prospect = anImport.status() == ImportStatus.DONE
                ? Prospect.of(standing, sums, period)
                : Prospect.onceSent(standing, sums, unshown(sums, previews), statement);
        Optional<Coverage> coverage = standing.map(AccountStanding::coverage);
        Gap gap = coverage.stream()
                .flatMap(each -> each.gaps().stream())
                .filter(each -> each.to().equals(period.from()))
                .findFirst()
                .orElse(null);
        LocalDate continues = gap != null ? null : endBefore(statement, previews);
        String name = anImport.planned().routes().stream()
                .filter(route -> statement.account().equals(route.account()))
                .map(Route::accountName)
                .findFirst()
                .orElse(statement.account());
        BigDecimal balance = previews.isEmpty()
                ? statement.balanceAfter()
                : book.flatMap(known -> balances.of(anImport, known, previews)).orElse(null);
        return new ReconciliationView(
                statement.account(),
                name,
                sums.currency(),
                period.from(),
                period.to(),
                gap,
                continues,
                Amounts.text(prospect.difference()),
                prospect.onlyInBudget(),
                prospect.agrees()
                        && anImport.status() != ImportStatus.UNDONE
                        && anImport.status() != ImportStatus.CANCELLED,
                Verdicts.of(anImport, name, sums, prospect, gap, continues),
                balance == null ? null : Amounts.text(balance),
                sums.rows(RowStatus.NEW),
                sums.rows(RowStatus.SENT),
                sums.rows(RowStatus.POSSIBLE_DUPLICATE),
                sums.rows(RowStatus.INVALID),
                prospect.here(),
                prospect.elsewhere());
    }

    /** Once it is committed, only the audit can tell. */
    private List<StrayTransaction> unshown(RowBalance sums, List<AccountStatement> previews) {
        return sums.unshown().stream()
                .filter(stray -> !previews.isEmpty()
                        && previews.stream()
                                .filter(other -> other.facts()
                                        .period()
                                        .widenedBy(DuplicateMatcher.LONGEST_DELAY)
                                        .covers(stray.date()))
                                .noneMatch(other -> sumsOf(other).shows(stray.id())))
                .toList();
    }

    private RowBalance sumsOf(AccountStatement statement) {
        UUID id = statement.importId();
        return requireNonNull(sums(imports.require(id), statements.findByImportIdOrderById(id))
                .get(statement.account()));
    }

    private @Nullable LocalDate endBefore(AccountStatement statement, List<AccountStatement> previews) {
        return Stream.concat(statements.imported(statement.budgetId(), statement.account()).stream(), previews.stream())
                .filter(other -> other.covers()
                        && other.facts().firstDay().isBefore(statement.facts().firstDay()))
                .map(other -> other.facts().lastDay())
                .max(naturalOrder())
                .filter(statement.facts().lastDay()::isAfter)
                .orElse(null);
    }

    /** A preview, and the others of its bundle and account, which will be imported with it. */
    private List<AccountStatement> previewsWith(Import anImport, AccountStatement statement) {
        if (statement.standing() != AccountStatement.Standing.PLANNED) {
            return List.of();
        }
        return Stream.concat(
                        Stream.ofNullable(anImport.bundle())
                                .flatMap(bundle -> statements.plannedBeside(anImport.id(), bundle).stream()),
                        Stream.of(statement))
                .filter(other -> other.account().equals(statement.account()))
                .sorted(comparing(other -> requireNonNull(other.id())))
                .toList();
    }
}
