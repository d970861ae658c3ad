package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Deletes the transactions that an import created, a batch at a time. */
@Singleton
class DeleteSentRows {

    private final Database database;
    private final RowRepository repository;
    private final Rows rows;
    private final Batches batches;

    DeleteSentRows(Database database, RowRepository repository, Rows rows, Batches batches) {
        this.database = database;
        this.repository = repository;
        this.rows = rows;
        this.batches = batches;
    }

    /** Returns false when none is left but those that Lunch Money would not delete. */
    boolean step(Import anImport, LunchMoney lunchMoney) {
        Optional<Batch> next = batches.first(anImport, Batch.State.DELETING).or(() -> cutBatches(anImport));
        next.ifPresent(batch -> delete(batch, lunchMoney));
        return next.isPresent();
    }

    private Optional<Batch> cutBatches(Import anImport) {
        database.change(() -> {
            for (AccountRef account : anImport.planned().accounts()) {
                List<Integer> sent =
                        repository.linesWithoutMessage(anImport.id(), account.toString(), RowStatus.SENT.name());
                batches.cut(anImport, account, sent, Batch.State.DELETING);
            }
        });
        return batches.first(anImport, Batch.State.DELETING);
    }

    private void delete(Batch batch, LunchMoney lunchMoney) {
        List<ImportRow> sent = rows.of(batch);
        Map<Long, String> kept = lunchMoney.delete(
                sent.stream().map(DeleteSentRows::transactionId).toList());
        database.change(() -> {
            rows.change(
                    sent,
                    row -> kept.containsKey(transactionId(row))
                            ? row.as(RowStatus.SENT, "It could not be deleted: " + kept.get(transactionId(row)))
                            : row.as(RowStatus.UNDONE, null));
            batches.replace(batch);
        });
    }

    private static long transactionId(ImportRow row) {
        return requireNonNull(row.outcome().transactionId());
    }
}
