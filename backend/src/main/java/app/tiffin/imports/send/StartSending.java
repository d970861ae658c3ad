package app.tiffin.imports.send;

import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.plan.MatchAgain;
import app.tiffin.imports.store.BatchRepository;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.work.Transitions;
import app.tiffin.lunchmoney.LunchMoney;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Cuts an import's new rows into batches when its turn has come. */
@Singleton
class StartSending {

    private final MatchAgain matchAgain;
    private final Replacements replacements;
    private final TransferAmendments transfers;
    private final ImportRepository imports;
    private final RowRepository rows;
    private final BatchRepository queued;
    private final Batches batches;
    private final Transitions transitions;

    StartSending(
            MatchAgain matchAgain,
            Replacements replacements,
            TransferAmendments transfers,
            ImportRepository imports,
            RowRepository rows,
            BatchRepository queued,
            Batches batches,
            Transitions transitions) {
        this.matchAgain = matchAgain;
        this.replacements = replacements;
        this.transfers = transfers;
        this.imports = imports;
        this.rows = rows;
        this.queued = queued;
        this.batches = batches;
        this.transitions = transitions;
    }

    boolean mayStart(Import anImport) {
        return !transfers.mustWait(anImport);
    }

    void start(Import anImport, Supplier<LunchMoney> budget) {
        Set<Integer> unsettled = queued.linesOf(anImport.id());
        Runnable storeMatches = matchAgain.prepare(anImport, unsettled, budget);
        transitions.ifUnchanged(anImport, () -> {
            // Rows that changed while the account was listed have not been matched, so it stays queued for another
            // turn.
            if (imports.require(anImport.id()).rowsVersion() == anImport.rowsVersion()) {
                storeMatches.run();
                replacements.requestAll(anImport.id());
                transfers.requestAll(anImport);
                cutBatches(anImport, unsettled);
                transitions.move(anImport, ImportStatus.SENDING, null);
            }
        });
    }

    private void cutBatches(Import anImport, Set<Integer> unsettled) {
        for (AccountRef account : anImport.planned().accounts()) {
            List<Integer> lines = rows.linesWithoutMessage(anImport.id(), account.toString(), RowStatus.NEW.name());
            batches.cut(
                    anImport,
                    account,
                    lines.stream().filter(line -> !unsettled.contains(line)).toList(),
                    Batch.State.WAITING);
        }
    }
}
