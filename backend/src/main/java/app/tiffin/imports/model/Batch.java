package app.tiffin.imports.model;

import app.tiffin.budget.AccountRef;
import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of one account that travel in one request. These records are the queue.
 *
 * @param lines ascending
 * @param unknownSince when a request with these rows last ended without an answer; they may be in the budget
 */
@MappedEntity
public record Batch(
        @Id @GeneratedValue @Nullable Long id,
        UUID importId,
        String account,
        @TypeDef(type = DataType.JSON) List<Integer> lines,
        State state,
        @Nullable Instant unknownSince) {

    public enum State {
        /** To be sent. */
        WAITING,
        /** Its request may have left. */
        IN_FLIGHT,
        /** To be looked for in the budget, once its request can no longer land. */
        SETTLING,
        /** Skipped as repeats: to be looked for in the budget, as the skip may point at deleted rows. */
        SKIPPED,
        /** Was in the queue when Tiffin started. The database may be a restored backup, and these rows sent since it was made. */
        UNCHECKED,
        /** To be deleted by an undo. */
        DELETING
    }

    public Batch in(State next) {
        return new Batch(id, importId, account, lines, next, unknownSince);
    }

    public boolean isSynced() {
        return AccountRef.of(account).synced();
    }

    public Batch unknownAt(Instant now, State next) {
        return new Batch(id, importId, account, lines, next, now);
    }

    /** A new batch with some of these rows, and the same knowledge of whether they may have been sent. */
    public Batch part(List<ImportRow> rows, State next) {
        return new Batch(
                null, importId, account, rows.stream().map(ImportRow::line).toList(), next, unknownSince);
    }

    /** This batch, cut down to rows that are now known not to be in the budget. */
    public Batch missing(List<ImportRow> rows) {
        return new Batch(
                id, importId, account, rows.stream().map(ImportRow::line).toList(), State.WAITING, null);
    }

    /** Two new batches, or one where there is a single row. */
    public List<Batch> halves() {
        int half = lines.size() / 2;
        return Stream.of(lines.subList(0, half), lines.subList(half, lines.size()))
                .filter(some -> !some.isEmpty())
                .map(some -> new Batch(null, importId, account, some, state, unknownSince))
                .toList();
    }
}
