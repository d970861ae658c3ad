package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.model.Settling;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.imports.work.Transitions;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.storage.Database;
import app.tiffin.text.Counted;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Deletes the transactions that an import created, a batch at a time. Each step can be taken twice without harm. */
@Singleton
class Undo {

    private final Database database;
    private final RowRepository lines;
    private final Rows rows;
    private final Batches batches;
    private final UndoBalances balances;
    private final Settling settling;
    private final Transitions transitions;
    private final UndoneMeanwhile others;

    Undo(
            Database database,
            RowRepository lines,
            Rows rows,
            Batches batches,
            UndoBalances balances,
            Settling settling,
            Transitions transitions,
            UndoneMeanwhile others) {
        this.database = database;
        this.lines = lines;
        this.rows = rows;
        this.batches = batches;
        this.balances = balances;
        this.settling = settling;
        this.transitions = transitions;
        this.others = others;
    }

    boolean step(Import anImport, LunchMoney lunchMoney) {
        // An insert that landed after the deletes would bring its rows back.
        if (settling.pendingUntil(anImport).isPresent()) {
            return false;
        }
        Optional<Batch> next = batches.first(anImport, Batch.State.DELETING);
        if (next.isPresent()) {
            delete(next.get(), lunchMoney);
        } else if (!begin(anImport, lunchMoney)) {
            balances.putRight(anImport, lunchMoney);
            transitions.ifUnchanged(anImport, () -> {
                balances.forget(anImport);
                others.reopenRowsAfter(anImport);
                transitions.move(
                        anImport,
                        ImportStatus.UNDONE,
                        whatStayed(anImport.counts().sent()));
            });
        }
        return true;
    }

    private boolean begin(Import anImport, LunchMoney lunchMoney) {
        balances.noteBefore(anImport, lunchMoney);
        return database.changeAndGet(() -> {
            for (AccountRef account : anImport.planned().accounts()) {
                List<Integer> sent =
                        lines.linesWithoutMessage(anImport.id(), account.toString(), RowStatus.SENT.name());
                batches.cut(anImport, account, sent, Batch.State.DELETING);
            }
            return batches.any(anImport);
        });
    }

    private void delete(Batch batch, LunchMoney lunchMoney) {
        List<ImportRow> sent = rows.of(batch);
        Map<Long, String> kept =
                lunchMoney.delete(sent.stream().map(Undo::transactionId).toList());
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
        return requireNonNull(row.fate().transactionId());
    }

    private static @Nullable String whatStayed(int kept) {
        return kept == 0
                ? null
                : Counted.rows(kept) + " could not be deleted. Unsplit or ungroup them in Lunch Money, and undo again.";
    }
}
