package app.tiffin.imports.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;

/** How many rows an import has of each status. */
@Serdeable
public record Counts(
        int total,
        @JsonProperty("new") int fresh,
        int duplicate,
        int possibleDuplicate,
        int invalid,
        int excluded,
        int sent,
        int failed,
        int undone) {

    public static final Counts NONE = new Counts(0, 0, 0, 0, 0, 0, 0, 0, 0);

    public Counts plus(Collection<ImportRow> rows) {
        return moved(rows, 1);
    }

    public Counts minus(Collection<ImportRow> rows) {
        return moved(rows, -1);
    }

    private Counts moved(Collection<ImportRow> rows, int each) {
        Map<RowStatus, Integer> change = new EnumMap<>(RowStatus.class);
        rows.forEach(row -> change.merge(row.outcome().status(), each, Integer::sum));
        return new Counts(
                total + each * rows.size(),
                fresh + change.getOrDefault(RowStatus.NEW, 0),
                duplicate + change.getOrDefault(RowStatus.DUPLICATE, 0),
                possibleDuplicate + change.getOrDefault(RowStatus.POSSIBLE_DUPLICATE, 0),
                invalid + change.getOrDefault(RowStatus.INVALID, 0),
                excluded + change.getOrDefault(RowStatus.EXCLUDED, 0),
                sent + change.getOrDefault(RowStatus.SENT, 0),
                failed + change.getOrDefault(RowStatus.FAILED, 0),
                undone + change.getOrDefault(RowStatus.UNDONE, 0));
    }
}
