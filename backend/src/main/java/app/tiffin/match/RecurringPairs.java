package app.tiffin.match;

import app.tiffin.budget.RecurringItem;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Pairs rows with occurrences one to one: the closest first, and then moves pairs where that lets one more occurrence
 * have a row.
 */
final class RecurringPairs {

    /** A row that could be an item's payment for one day. */
    record PossiblePayment(Row row, RecurringItem item, LocalDate due) {

        long daysOff() {
            return Math.abs(ChronoUnit.DAYS.between(due, row.date()));
        }

        BigDecimal amountOff() {
            return row.amount().subtract(item.amount()).abs();
        }

        private Occurrence occurrence() {
            return new Occurrence(item.id(), due);
        }
    }

    private record Occurrence(long itemId, LocalDate due) {}

    private static final Comparator<PossiblePayment> BEST_FIRST = Comparator.comparing(
                    (PossiblePayment candidate) -> candidate.amountOff().signum())
            .thenComparingLong(PossiblePayment::daysOff)
            .thenComparing(PossiblePayment::amountOff)
            .thenComparing(candidate -> candidate.item.account() == null)
            .thenComparingInt(candidate -> candidate.row.line());

    /** Bounds the search, and with it the stack; a year of weekly payments can shift together. */
    private static final int MOST_SHIFTS = 64;

    private final Map<Occurrence, List<PossiblePayment>> choices = new LinkedHashMap<>();
    private final Map<Integer, PossiblePayment> pairByLine = new HashMap<>();
    private final Set<Occurrence> paid = new HashSet<>();

    RecurringPairs(List<PossiblePayment> candidates) {
        for (PossiblePayment candidate : candidates.stream().sorted(BEST_FIRST).toList()) {
            choices.computeIfAbsent(candidate.occurrence(), none -> new ArrayList<>())
                    .add(candidate);
            if (!pairByLine.containsKey(candidate.row.line()) && paid.add(candidate.occurrence())) {
                pairByLine.put(candidate.row.line(), candidate);
            }
        }
        for (Occurrence occurrence : choices.keySet()) {
            if (!paid.contains(occurrence) && findRow(occurrence, new HashSet<>())) {
                paid.add(occurrence);
            }
        }
    }

    /**
     * An occurrence that the budget already shows is not linked again. It still takes its row, so that the row is not
     * linked to the next occurrence.
     */
    Map<Integer, RecurringItem> itemByLine() {
        return pairByLine.values().stream()
                .filter(pair -> pair.item.missing().contains(pair.due))
                .collect(Collectors.toUnmodifiableMap(pair -> pair.row.line(), PossiblePayment::item));
    }

    boolean isPaid(RecurringItem item, LocalDate due) {
        return paid.contains(new Occurrence(item.id(), due));
    }

    /**
     * Takes a free row, or one whose occurrence can take another row instead, since weekly payments may all be late.
     */
    private boolean findRow(Occurrence occurrence, Set<Integer> tried) {
        for (PossiblePayment candidate : choices.getOrDefault(occurrence, List.of())) {
            int line = candidate.row.line();
            if (tried.size() < MOST_SHIFTS && tried.add(line)) {
                PossiblePayment holder = pairByLine.get(line);
                if (holder == null || findRow(holder.occurrence(), tried)) {
                    pairByLine.put(line, candidate);
                    return true;
                }
            }
        }
        return false;
    }
}
