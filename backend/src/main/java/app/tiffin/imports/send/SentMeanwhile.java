package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.model.Fate;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.BatchRepository;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.match.ExternalId;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** What was previewed is what is sent, but for rows that another import has sent since the preview was made. */
@Singleton
public class SentMeanwhile {

    private final ImportRepository imports;
    private final BatchRepository batches;
    private final Rows rows;

    SentMeanwhile(ImportRepository imports, BatchRepository batches, Rows rows) {
        this.imports = imports;
        this.batches = batches;
        this.rows = rows;
    }

    void markDuplicatesIn(Import subject) {
        imports.findByLastSentAtGreaterThanEquals(subject.planned().plannedAt()).forEach(other -> mark(subject, other));
    }

    /** Before an import is deleted, those that have yet to be held against it are. */
    public void markDuplicatesOf(Import leaving) {
        Instant lastSentAt = leaving.lastSentAt();
        imports.findAll().stream()
                .filter(other -> other.preview() != null
                        && other.counts().fresh() + other.counts().possibleDuplicate() > 0)
                .filter(other -> lastSentAt != null
                        && !lastSentAt.isBefore(other.planned().plannedAt()))
                .forEach(other -> mark(other, leaving));
    }

    private void mark(Import subject, Import other) {
        if (other.id().equals(subject.id()) || !other.sharesAnAccountWith(subject)) {
            return;
        }
        Map<RowKey, Integer> generationSent = new HashMap<>();
        rows.forEachPage(
                other.id(),
                page -> page.stream()
                        .filter(row -> row.status() == RowStatus.SENT)
                        .filter(row -> !requireNonNull(row.fate().sentAt())
                                .isBefore(subject.planned().plannedAt()))
                        .forEach(row ->
                                generationSent.put(RowKey.of(row), row.fate().generation())));
        Set<Integer> unsettled = batches.linesOf(subject.id());
        rows.changeAll(subject.id(), row -> {
            Integer generation = generationSent.get(RowKey.of(row));
            boolean open = row.status() == RowStatus.NEW || row.status() == RowStatus.POSSIBLE_DUPLICATE;
            return generation != null && open && !row.fate().overrules(generation) && !unsettled.contains(row.line())
                    ? row.with(Fate.importedBefore(new ExternalId(row.source().identity(), generation)))
                    : row;
        });
    }
}
