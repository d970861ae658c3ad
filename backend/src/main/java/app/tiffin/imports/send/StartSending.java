package app.tiffin.imports.send;

import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.BatchRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.work.Transitions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Cuts an import's new rows into batches when its turn has come. */
@Singleton
class StartSending {

    private final SentMeanwhile sentMeanwhile;
    private final RowRepository rows;
    private final BatchRepository queued;
    private final Batches batches;
    private final Transitions transitions;

    StartSending(
            SentMeanwhile sentMeanwhile,
            RowRepository rows,
            BatchRepository queued,
            Batches batches,
            Transitions transitions) {
        this.sentMeanwhile = sentMeanwhile;
        this.rows = rows;
        this.queued = queued;
        this.batches = batches;
        this.transitions = transitions;
    }

    void start(Import subject) {
        transitions.ifUnchanged(subject, () -> {
            sentMeanwhile.markDuplicatesIn(subject);
            Set<Integer> unsettled = queued.linesOf(subject.id());
            for (AccountRef account : subject.planned().accounts()) {
                List<Integer> lines = rows.linesWithoutMessage(subject.id(), account.toString(), RowStatus.NEW.name());
                batches.cut(
                        subject,
                        account,
                        lines.stream().filter(line -> !unsettled.contains(line)).toList(),
                        Batch.State.WAITING);
            }
            transitions.move(subject, ImportStatus.SENDING, null);
        });
    }
}
