package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Batch.State;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowPair;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.model.SettlingTime;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.imports.store.SentRow;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.StoredTransaction;
import app.tiffin.match.ExternalId;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Looks in the budget for rows whose insert had no clear outcome. It waits until the import has nothing else in flight,
 * so that one listing of the account serves all such rows. The listing covers all dates, since the user may have
 * changed one.
 */
@Singleton
class ReadBack {

    private static final Set<State> IN_DOUBT = Set.of(State.SETTLING, State.SKIPPED, State.UNCHECKED);

    private final Database database;
    private final Rows rows;
    private final Batches batches;
    private final SettlingTime settling;
    private final RowRepository repository;

    ReadBack(Database database, Rows rows, Batches batches, SettlingTime settling, RowRepository repository) {
        this.database = database;
        this.rows = rows;
        this.batches = batches;
        this.settling = settling;
        this.repository = repository;
    }

    boolean isDue(Import anImport) {
        return batches.first(anImport, State.IN_FLIGHT).isEmpty()
                && !due(anImport).isEmpty();
    }

    void readBack(Import anImport, LunchMoney lunchMoney) {
        due(anImport).stream().collect(groupingBy(Batch::account)).forEach((account, inDoubt) -> {
            AccountContents contents = list(anImport, AccountRef.of(account), lunchMoney);
            inDoubt.forEach(batch -> settle(batch, contents));
        });
    }

    private AccountContents list(Import anImport, AccountRef account, LunchMoney lunchMoney) {
        List<Transaction> listed = new ArrayList<>();
        Set<Long> created = new HashSet<>();
        lunchMoney.storedTransactions(account, stored -> {
            if (ExternalId.mayBeOurs(stored.transaction())) {
                listed.add(stored.transaction());
            }
            if (wasCreatedBy(anImport, stored)) {
                created.add(stored.id());
            }
        });
        if (listed.stream().anyMatch(Transaction::postedWithoutId)) {
            // Lunch Money's specification says in one place that a synced account keeps no external ids.
            Set<Long> ofOtherRows = repository.sentTo(account.toString()).stream()
                    .map(SentRow::transactionId)
                    .collect(toCollection(HashSet::new));
            rows.forEachPage(
                    anImport.id(),
                    page -> page.stream()
                            .flatMap(row -> Stream.ofNullable(row.pair()))
                            .forEach(pair -> ofOtherRows.addAll(pair.transactionIds())));
            listed.removeIf(each -> each.postedWithoutId() && ofOtherRows.contains(each.id()));
        }
        return new AccountContents(listed, created);
    }

    /**
     * An external id is the same in every import of a row, so it does not show which import created a transaction.
     * Where no import's id was stored with it, its age is the best evidence left.
     */
    private static boolean wasCreatedBy(Import anImport, StoredTransaction stored) {
        return stored.importId() == null
                ? stored.createdAt().isAfter(anImport.createdAt())
                : stored.importId().equals(anImport.id().toString());
    }

    private List<Batch> due(Import anImport) {
        List<Batch> inDoubt = batches.in(anImport.id(), IN_DOUBT);
        boolean mayStillLand =
                inDoubt.stream().anyMatch(batch -> batch.state() != State.SKIPPED && settling.mayStillLand(batch));
        return mayStillLand ? List.of() : inDoubt;
    }

    private void settle(Batch batch, AccountContents contents) {
        List<ImportRow> inDoubt = rows.of(batch);
        Map<String, Transaction> present = contents.find(inDoubt);
        List<ImportRow> created = new ArrayList<>();
        List<ImportRow> older = new ArrayList<>();
        List<ImportRow> missing = new ArrayList<>();
        for (ImportRow row : inDoubt) {
            Transaction found = present.get(row.externalId().toString());
            if (found == null) {
                missing.add(row);
            } else {
                (contents.wasCreatedByThisImport(found.id()) ? created : older).add(row);
            }
        }
        database.change(() -> {
            rows.markSent(
                    created,
                    present.entrySet().stream()
                            .collect(toMap(
                                    Map.Entry::getKey, each -> each.getValue().id())));
            rows.change(
                    older,
                    row -> row.withPair(RowPair.own(
                            requireNonNull(present.get(row.externalId().toString())))));
            if (batch.state() == State.SKIPPED) {
                // The skip pointed at a deleted row, whose id Lunch Money remembers.
                rows.change(missing, row -> row.with(row.delivery().nextGeneration()));
                batches.replace(batch, batch.missing(missing).part(missing, State.WAITING));
            } else if (batch.state() == State.UNCHECKED) {
                // The rest stay new, so the import is queued again and they are matched against the account as it is.
                batches.replace(batch);
            } else {
                batches.halve(batch.missing(failThoseAtFault(missing)));
            }
        });
    }

    /** Returns the others. */
    private List<ImportRow> failThoseAtFault(List<ImportRow> missing) {
        return rows.change(missing, FailingRows::failedIfAtFault).stream()
                .filter(row -> row.status() != RowStatus.FAILED)
                .toList();
    }
}
