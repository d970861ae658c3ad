package app.tiffin.imports.ledger;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.store.DatedIdentity;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.StoredTransaction;
import app.tiffin.match.ExternalId;
import app.tiffin.match.Span;
import app.tiffin.memory.BudgetHistory;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Watches the budget's changes for transactions that a listing of their row's days and account would not show. */
@Singleton
public class DisplacedTransactions {

    private final Database database;
    private final DisplacedRepository stored;
    private final BudgetHistory history;
    private final Ledger ledger;
    private final RowRepository rows;

    DisplacedTransactions(
            Database database, DisplacedRepository stored, BudgetHistory history, Ledger ledger, RowRepository rows) {
        this.database = database;
        this.stored = stored;
        this.history = history;
        this.ledger = ledger;
        this.rows = rows;
    }

    /** Fetches what has changed in the budget since the last time. */
    public void catchUp(LunchMoney lunchMoney) {
        long budgetId = lunchMoney.budget().id();
        Map<Long, Map<String, LocalDate>> daysByStatement = new HashMap<>();
        history.catchUp(lunchMoney, page -> {
            List<DisplacedTransaction> ours = page.stream()
                    .flatMap(each -> asDisplaced(budgetId, each).stream())
                    .toList();
            if (!ours.isEmpty()) {
                List<DisplacedTransaction> displaced = withoutTheirRows(ours, daysByStatement);
                database.change(() -> {
                    stored.deleteByIdIn(
                            ours.stream().map(DisplacedTransaction::id).toList());
                    stored.saveAll(displaced);
                });
            }
        });
    }

    List<DisplacedTransaction> all(long budgetId) {
        return stored.findByBudgetId(budgetId);
    }

    private List<DisplacedTransaction> withoutTheirRows(
            List<DisplacedTransaction> ours, Map<Long, Map<String, LocalDate>> daysByStatement) {
        Set<DisplacedTransaction> left = new HashSet<>(ours);
        ours.stream()
                .filter(each -> each.account() != null)
                .collect(groupingBy(DisplacedTransaction::account))
                .forEach((account, some) -> {
                    Span days = Span.ofDays(some.stream().map(DisplacedTransaction::date));
                    for (AccountStatement statement :
                            ledger.statementsAround(some.get(0).budgetId(), AccountRef.of(account), days)) {
                        Map<String, LocalDate> dayByIdentity =
                                daysByStatement.computeIfAbsent(statement.id(), first -> rowDays(statement));
                        some.stream()
                                .filter(each -> isNear(dayByIdentity.get(each.identity()), each.date()))
                                .forEach(left::remove);
                    }
                });
        return List.copyOf(left);
    }

    private Map<String, LocalDate> rowDays(AccountStatement statement) {
        return rows.identities(statement.importId(), statement.account()).stream()
                .collect(toMap(DatedIdentity::identity, DatedIdentity::date, (one, again) -> one));
    }

    private static boolean isNear(@Nullable LocalDate rowsDay, LocalDate day) {
        return rowsDay != null && Span.around(rowsDay, Ledger.DAYS_AROUND).covers(day);
    }

    private static Optional<DisplacedTransaction> asDisplaced(long budgetId, StoredTransaction stored) {
        return ExternalId.of(stored.transaction())
                .map(id -> new DisplacedTransaction(
                        stored.id(),
                        budgetId,
                        id.identity(),
                        Objects.toString(stored.account(), null),
                        stored.transaction().date()));
    }
}
