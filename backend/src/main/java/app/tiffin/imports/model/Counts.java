package app.tiffin.imports.model;

import app.tiffin.imports.model.Delivery.DeliveryState;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.micronaut.serde.annotation.Serdeable;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * How many rows an import has of each status.
 *
 * @param toReplace those of the duplicates that the next commit lets give their amount to their look-alike
 * @param replaced those that have done so
 * @param toSplit those of the new and the sent that are still to be split
 * @param split those that have been
 */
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
        int undone,
        int toReplace,
        int replaced,
        int toSplit,
        int split) {

    public static final Counts NONE = of(List.of());

    public static Counts of(Collection<ImportRow> rows) {
        Map<RowStatus, Integer> byStatus = new EnumMap<>(RowStatus.class);
        rows.forEach(row -> byStatus.merge(row.status(), 1, Integer::sum));
        return new Counts(
                rows.size(),
                byStatus.getOrDefault(RowStatus.NEW, 0),
                byStatus.getOrDefault(RowStatus.DUPLICATE, 0),
                byStatus.getOrDefault(RowStatus.POSSIBLE_DUPLICATE, 0),
                byStatus.getOrDefault(RowStatus.INVALID, 0),
                byStatus.getOrDefault(RowStatus.EXCLUDED, 0),
                byStatus.getOrDefault(RowStatus.SENT, 0),
                byStatus.getOrDefault(RowStatus.FAILED, 0),
                byStatus.getOrDefault(RowStatus.UNDONE, 0),
                (int) rows.stream().filter(ImportRow::waitsToReplace).count(),
                (int) rows.stream()
                        .filter(row -> row.replaces() && row.delivery().state() == DeliveryState.REPLACED)
                        .count(),
                (int) rows.stream().filter(ImportRow::waitsToBeSplit).count(),
                (int) rows.stream()
                        .filter(row -> row.delivery().split() == Delivery.SplitState.SPLIT)
                        .count());
    }

    public Counts plus(Counts other) {
        return plus(1, other);
    }

    public Counts minus(Counts other) {
        return plus(-1, other);
    }

    /** Whether a commit would change something in the budget. */
    public boolean anyToSend() {
        return fresh + toReplace > 0;
    }

    private Counts plus(int times, Counts other) {
        return new Counts(
                total + times * other.total,
                fresh + times * other.fresh,
                duplicate + times * other.duplicate,
                possibleDuplicate + times * other.possibleDuplicate,
                invalid + times * other.invalid,
                excluded + times * other.excluded,
                sent + times * other.sent,
                failed + times * other.failed,
                undone + times * other.undone,
                toReplace + times * other.toReplace,
                replaced + times * other.replaced,
                toSplit + times * other.toSplit,
                split + times * other.split);
    }
}
