package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.AccountRef;
import app.tiffin.imports.ledger.Listings;
import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Delivery.DeliveryState;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Deletes the transactions that an import created, and takes back its amendments. Any step can be taken twice. */
@Singleton
class Undo {

    private final Database database;
    private final RowRepository repository;
    private final Rows rows;
    private final Batches batches;
    private final RevertAmendments amendments;
    private final Balances balances;
    private final Listings listings;

    Undo(
            Database database,
            RowRepository repository,
            Rows rows,
            Batches batches,
            RevertAmendments amendments,
            Balances balances,
            Listings listings) {
        this.database = database;
        this.repository = repository;
        this.rows = rows;
        this.batches = batches;
        this.amendments = amendments;
        this.balances = balances;
        this.listings = listings;
    }

    /** Returns false when nothing is left but what Lunch Money would not take back. */
    boolean step(Import anImport, LunchMoney lunchMoney) {
        Optional<Batch> next = batches.first(anImport, Batch.State.DELETING).or(() -> cutBatches(anImport, lunchMoney));
        next.ifPresent(batch -> delete(batch, lunchMoney));
        return next.isPresent() || amendments.step(anImport, lunchMoney);
    }

    private Optional<Batch> cutBatches(Import anImport, LunchMoney lunchMoney) {
        Map<AccountRef, List<Integer>> lines = new LinkedHashMap<>();
        anImport.planned()
                .accounts()
                .forEach(account -> lines.put(account, repository.linesToDelete(anImport.id(), account.toString())));
        lines.values().removeIf(List::isEmpty);
        if (!lines.isEmpty()) {
            Runnable noteDeletes = balances.beforeDeleting(anImport, listings.of(anImport, lunchMoney), lunchMoney);
            database.change(() -> {
                noteDeletes.run();
                lines.forEach((account, some) -> batches.cut(anImport, account, some, Batch.State.DELETING));
            });
        }
        return batches.first(anImport, Batch.State.DELETING);
    }

    private void delete(Batch batch, LunchMoney lunchMoney) {
        List<ImportRow> sent = rows.of(batch);
        Map<Long, String> kept =
                lunchMoney.delete(sent.stream().map(Undo::transactionId).toList());
        database.change(() -> {
            rows.change(
                    sent,
                    row -> kept.containsKey(transactionId(row))
                            ? row.delivered(
                                    DeliveryState.KEPT, "It could not be deleted: " + kept.get(transactionId(row)))
                            : row.delivered(DeliveryState.UNDONE, null));
            batches.replace(batch);
        });
    }

    private static long transactionId(ImportRow row) {
        return requireNonNull(row.delivery().transactionId());
    }
}
