package app.tiffin.imports.send;

import app.tiffin.imports.model.Extras;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Rows;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A row that was left out for its twin is new again once an undo has deleted that twin. */
@Singleton
class UndoneMeanwhile {

    private static final List<ImportStatus> YET_TO_SEND =
            List.of(ImportStatus.NEEDS_INPUT, ImportStatus.READY, ImportStatus.QUEUED, ImportStatus.PAUSED);

    private final ImportRepository imports;
    private final Rows rows;

    UndoneMeanwhile(ImportRepository imports, Rows rows) {
        this.imports = imports;
        this.rows = rows;
    }

    void reopenRowsAfter(Import undone) {
        // A plan under way may have listed the account before the deletes, so it starts again.
        imports.findByStatusOrderByCreatedAt(ImportStatus.READING)
                .forEach(other -> imports.updateChoices(other.id(), other.choices(), other.revision() + 1));
        YET_TO_SEND.stream()
                .flatMap(status -> imports.findByStatusOrderByCreatedAt(status).stream())
                .filter(other -> other.sharesAnAccountWith(undone) && !other.isBeingUndone())
                .forEach(other -> reopen(other, undone));
    }

    private void reopen(Import subject, Import undone) {
        Set<Long> deleted = new HashSet<>();
        Set<RowKey> vacated = new HashSet<>();
        rows.forEachPage(
                undone.id(),
                page -> page.stream()
                        .filter(row -> row.status() == RowStatus.UNDONE)
                        .forEach(row -> {
                            deleted.add(row.fate().transactionId());
                            vacated.add(RowKey.of(row));
                        }));
        rows.changeAll(subject.id(), row -> {
            Extras.Lookalike twin = row.extras().lookalike();
            boolean leftOut = row.status() == RowStatus.DUPLICATE || row.status() == RowStatus.POSSIBLE_DUPLICATE;
            boolean twinGone = twin == null ? vacated.contains(RowKey.of(row)) : deleted.contains(twin.id());
            return leftOut && twinGone ? row.withoutTwin() : row;
        });
    }
}
