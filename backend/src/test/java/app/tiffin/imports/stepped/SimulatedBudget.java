package app.tiffin.imports.stepped;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import app.tiffin.budget.Budget;
import app.tiffin.budget.MonthEnd;
import app.tiffin.budget.Transaction;
import app.tiffin.lunchmoney.InsertOutcome;
import app.tiffin.lunchmoney.NewTransaction;
import app.tiffin.lunchmoney.ServerError;
import app.tiffin.lunchmoney.StoredTransaction;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** One budget's transactions, behaving as Lunch Money may under either answer to what its documents leave open. */
final class SimulatedBudget {

    static final AccountRef MANUAL = AccountRef.manual(1);
    static final AccountRef OTHER_MANUAL = AccountRef.manual(2);
    static final AccountRef SYNCED = AccountRef.plaid(1);
    static final Balance OPENING = new Balance(new BigDecimal("1000.00"), Instant.parse("2026-01-01T00:00:00Z"));
    static final ServerError SERVER_ERROR = new ServerError(500, "Undefined binding");

    private static final AtomicLong IDS = new AtomicLong(3_000_000_000L);

    final Budget identity = new Budget(IDS.incrementAndGet(), "Household", "usd", "");
    final Map<Long, SimulatedTransaction> held = new LinkedHashMap<>();
    final Set<Long> split = new HashSet<>();
    final Map<AccountRef, Balance> balances = new HashMap<>(Map.of(MANUAL, OPENING, OTHER_MANUAL, OPENING));
    final Map<YearMonth, MonthEnd> monthEnds = new TreeMap<>();
    boolean remembersDeletedIds;
    boolean deletesMoveBalance;
    boolean syncedDropsIds;
    boolean refusesSplits;
    boolean namesRefusedRows = true;
    BigDecimal refusedAmount = BigDecimal.ZERO;

    /** The errors that such an insert draws, in turn. Null is a cut connection. */
    Supplier<ServerError> serverErrors = () -> SERVER_ERROR;

    /** An insert with such a row stores nothing, and draws an error. */
    Predicate<NewTransaction> drawsServerError = row -> false;

    /** What was inserted and deleted through the API, as it was at that moment. */
    final List<NewTransaction> inserted = new ArrayList<>();

    final List<SimulatedTransaction> deleted = new ArrayList<>();

    private final Set<String> deletedIds = new HashSet<>();

    InsertOutcome insert(UUID importId, List<NewTransaction> rows, boolean moveBalance) {
        Map<String, String> refused = rows.stream()
                .filter(row -> row.amount().compareTo(refusedAmount) == 0)
                .collect(toMap(NewTransaction::externalId, row -> "Not this amount."));
        if (!refused.isEmpty()) {
            return new InsertOutcome.RowsRefused(namesRefusedRows ? refused : Map.of(), "Not this amount.");
        }
        if (rows.stream().anyMatch(drawsServerError)) {
            return new InsertOutcome.Unknown(serverErrors.get());
        }
        Set<String> takenIds = new HashSet<>(deletedIds);
        held.values().forEach(each -> takenIds.add(each.account + " " + each.externalId));
        Map<String, Long> created = new HashMap<>();
        Set<String> skipped = new HashSet<>();
        for (NewTransaction row : rows) {
            if (row.account().synced() || takenIds.add(row.account() + " " + row.externalId())) {
                long id = add(row.account(), row.date(), row.originalName(), row.amount(), row.externalId());
                held.get(id).importId = importId;
                created.put(row.externalId(), id);
                inserted.add(row);
                move(row.account(), moveBalance ? row.amount() : BigDecimal.ZERO);
            } else {
                skipped.add(row.externalId());
            }
        }
        return new InsertOutcome.Answered(created, skipped);
    }

    long add(AccountRef account, LocalDate date, String payee, BigDecimal amount, String externalId) {
        SimulatedTransaction added = new SimulatedTransaction(IDS.incrementAndGet(), account, date, payee, amount);
        added.idWasDropped = syncedDropsIds && account.synced() && externalId != null;
        added.externalId = added.idWasDropped ? null : externalId;
        held.put(added.id, added);
        return added.id;
    }

    Map<Long, String> delete(List<Long> ids) {
        for (long id : ids) {
            SimulatedTransaction gone = split.contains(id) ? null : held.remove(id);
            if (gone != null) {
                deleted.add(gone);
                move(gone.account, deletesMoveBalance ? gone.amount.negate() : BigDecimal.ZERO);
                if (remembersDeletedIds) {
                    deletedIds.add(gone.account + " " + gone.externalId);
                }
            }
        }
        return ids.stream().filter(split::contains).collect(toMap(id -> id, id -> "It has been split."));
    }

    Optional<String> setAmount(long id, BigDecimal amount, boolean moveBalance) {
        return update(id, row -> {
            move(row.account, moveBalance ? amount.subtract(row.amount) : BigDecimal.ZERO);
            row.amount = amount;
        });
    }

    Optional<String> split(long id, List<BigDecimal> parts) {
        return refusesSplits
                ? Optional.of("Not these parts.")
                : update(id, row -> {
                    row.parts = parts;
                    split.add(id);
                });
    }

    boolean unsplit(long id) {
        held.get(id).parts = List.of();
        return split.remove(id);
    }

    /** Returns the reason, if it is refused. */
    Optional<String> update(long id, Consumer<SimulatedTransaction> change) {
        if (!held.containsKey(id) || split.contains(id)) {
            return Optional.of("It is gone or split.");
        }
        change.accept(held.get(id));
        return Optional.empty();
    }

    Balance balance() {
        return balances.get(MANUAL);
    }

    List<StoredTransaction> stored() {
        return held.values().stream().map(SimulatedTransaction::stored).toList();
    }

    List<Transaction> in(AccountRef account) {
        return stored().stream()
                .filter(each -> account.equals(each.account()))
                .map(StoredTransaction::transaction)
                .toList();
    }

    /** Each transaction as the line of a statement that it stands for. */
    List<String> lines() {
        return held.values().stream().map(SimulatedTransaction::line).toList();
    }

    private void move(AccountRef account, BigDecimal by) {
        balances.computeIfPresent(account, (same, balance) -> balance.plus(by));
    }
}
