package app.tiffin.imports.stepped;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import app.tiffin.budget.Budget;
import app.tiffin.budget.Transaction;
import app.tiffin.lunchmoney.InsertOutcome;
import app.tiffin.lunchmoney.NewTransaction;
import app.tiffin.text.Amounts;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** One budget's transactions, behaving as Lunch Money may under either answer to what its documents leave open. */
final class SimulatedBudget {

    static final AccountRef MANUAL = AccountRef.manual(1);
    static final AccountRef SYNCED = AccountRef.plaid(1);
    static final Balance OPENING = new Balance(new BigDecimal("1000.00"), Instant.parse("2026-01-01T00:00:00Z"));

    private static final AtomicLong IDS = new AtomicLong(3_000_000_000L);

    record Held(AccountRef account, Transaction transaction) {}

    final Budget identity = new Budget(IDS.incrementAndGet(), "Household", "usd");
    final Map<Long, Held> held = new LinkedHashMap<>();
    final Set<Long> split = new HashSet<>();
    Balance balance = OPENING;
    boolean remembersDeletedIds;
    boolean deletesMoveBalance;
    boolean syncedDropsIds;
    boolean namesRefusedRows = true;
    BigDecimal refusedAmount = BigDecimal.ZERO;

    private final Set<String> takenIds = new HashSet<>();

    InsertOutcome insert(List<NewTransaction> rows, boolean moveBalance) {
        Map<String, String> refused = rows.stream()
                .filter(row -> row.amount().compareTo(refusedAmount) == 0)
                .collect(toMap(NewTransaction::externalId, row -> "Not this amount."));
        if (!refused.isEmpty()) {
            return new InsertOutcome.Refused(namesRefusedRows ? refused : Map.of(), "Not this amount.");
        }
        Map<String, Long> created = new HashMap<>();
        Set<String> skipped = new HashSet<>();
        for (NewTransaction row : rows) {
            if (row.account().synced() || takenIds.add(row.externalId())) {
                created.put(
                        row.externalId(),
                        add(row.account(), row.date(), row.originalName(), row.amount(), row.externalId()));
                move(row.account(), moveBalance ? row.amount() : BigDecimal.ZERO);
            } else {
                skipped.add(row.externalId());
            }
        }
        return new InsertOutcome.Answered(created, skipped);
    }

    long add(AccountRef account, LocalDate date, String payee, BigDecimal amount, String externalId) {
        long id = IDS.incrementAndGet();
        boolean dropped = syncedDropsIds && account.synced() && externalId != null;
        held.put(
                id,
                new Held(
                        account,
                        new Transaction(
                                id,
                                date,
                                amount,
                                "usd",
                                payee,
                                payee,
                                dropped ? null : externalId,
                                dropped,
                                null,
                                null,
                                false,
                                Transaction.Kind.WHOLE,
                                Instant.EPOCH)));
        return id;
    }

    Map<Long, String> delete(List<Long> ids) {
        for (long id : ids) {
            Held gone = split.contains(id) ? null : held.remove(id);
            if (gone != null && !gone.account().synced()) {
                move(
                        gone.account(),
                        deletesMoveBalance ? gone.transaction().amount().negate() : BigDecimal.ZERO);
                if (!remembersDeletedIds) {
                    takenIds.remove(gone.transaction().externalId());
                }
            }
        }
        return ids.stream().filter(split::contains).collect(toMap(id -> id, id -> "It has been split."));
    }

    List<Transaction> in(AccountRef account) {
        return held.values().stream()
                .filter(each -> each.account().equals(account))
                .map(Held::transaction)
                .toList();
    }

    /** Each transaction as the line of a statement that it stands for. */
    List<String> lines() {
        return held.values().stream()
                .map(Held::transaction)
                .map(each -> each.date() + "," + each.payee() + "," + Amounts.text(each.amount()))
                .toList();
    }

    private void move(AccountRef account, BigDecimal by) {
        if (!account.synced()) {
            balance = new Balance(balance.amount().add(by), balance.asOf());
        }
    }
}
