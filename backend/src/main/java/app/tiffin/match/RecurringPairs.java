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

/** Pairs rows with occurrences one to one: the closest first, then shifting pairs where that pays one more bill. */
final class RecurringPairs {

    /** A row that could be an item's payment for one day. */
    record Candidate(Row row, RecurringItem item, LocalDate due) {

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

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparing(
                    (Candidate candidate) -> candidate.amountOff().signum())
            .thenComparingLong(Candidate::daysOff)
            .thenComparing(Candidate::amountOff)
            .thenComparing(candidate -> candidate.item.account() == null)
            .thenComparingInt(candidate -> candidate.row.line());

    /** Bounds the search, and with it the stack; a year of weekly payments can shift together. */
    private static final int MOST_SHIFTS = 64;

    private final Map<Occurrence, List<Candidate>> choices = new LinkedHashMap<>();
    private final Map<Integer, Candidate> pairByLine = new HashMap<>();
    private final Set<Occurrence> paid = new HashSet<>();

    RecurringPairs(List<Candidate> candidates) {
        for (Candidate candidate : candidates.stream().sorted(BEST_FIRST).toList()) {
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

    /** An occurrence that the budget shows links no second row. It still takes its own, lest that pass for the next. */
    Map<Integer, RecurringItem> itemByLine() {
        return pairByLine.values().stream()
                .filter(pair -> pair.item.missing().contains(pair.due))
                .collect(Collectors.toUnmodifiableMap(pair -> pair.row.line(), Candidate::item));
    }

    boolean isPaid(RecurringItem item, LocalDate due) {
        return paid.contains(new Occurrence(item.id(), due));
    }

    /** Takes a free row, or one whose occurrence can do with another: weekly payments may all run late. */
    private boolean findRow(Occurrence occurrence, Set<Integer> tried) {
        for (Candidate candidate : choices.getOrDefault(occurrence, List.of())) {
            int line = candidate.row.line();
            if (tried.size() < MOST_SHIFTS && tried.add(line)) {
                Candidate holder = pairByLine.get(line);
                if (holder == null || findRow(holder.occurrence(), tried)) {
                    pairByLine.put(line, candidate);
                    return true;
                }
            }
        }
        return false;
    }
}
