package app.tiffin.statement.pdf.proof;

import app.tiffin.statement.pdf.proof.BalancePairs.BalancePair;
import app.tiffin.statement.pdf.proof.TableGroup.ProvedBy;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the readings of a run of tables under which an opening balance plus the rows equals a closing one.
 *
 * <p>Given enough tries, some sum would fit by accident. So a proof may depart from the likeliest reading only once or
 * twice, and counts only if no other rows fit with as few departures.
 */
final class BalanceSearch {

    static final int MOST_DEPARTURES = 2;

    private static final int MOST_TABLES_WITH_DEPARTURES = 16;
    private static final int MOST_STEPS = 400_000;

    /** One way to treat a table; with no reading, it is left out. */
    private record TableChoice(@Nullable SignedTable reading, int departures) {}

    private final List<CandidateTable> tables;
    private final BalancePairs pairs;
    private final boolean card;
    private final boolean totalCloses;
    private final Map<Integer, List<BalancePair>> pairsByLastTable = new HashMap<>();
    private final Deque<SignedTable> chosen = new ArrayDeque<>();
    private final List<TableGroup> found = new ArrayList<>();
    private int first;
    private int steps;

    BalanceSearch(List<CandidateTable> tables, BalancePairs pairs, boolean card, boolean totalCloses) {
        this.totalCloses = totalCloses;
        this.tables = tables;
        this.pairs = pairs;
        this.card = card;
    }

    /** The longest proved group that begins with table {@code from} and ends before table {@code to}, if there is one. */
    @Nullable
    TableGroup find(int from, int to, int departures) {
        if (from != first) {
            pairsByLastTable.clear();
        }
        first = from;
        found.clear();
        extend(
                from,
                departures == 0 ? to : Math.min(to, from + MOST_TABLES_WITH_DEPARTURES),
                BigDecimal.ZERO,
                departures);
        int end = found.stream().mapToInt(TableGroup::lastLine).max().orElse(0);
        found.removeIf(group -> group.lastLine() < end);
        boolean unique = found.stream().map(BalanceSearch::rowsOf).distinct().count() == 1;
        return unique && steps <= MOST_STEPS ? found.get(0) : null;
    }

    private void extend(int at, int to, BigDecimal sum, int departures) {
        if (at == to || ++steps > MOST_STEPS) {
            return;
        }
        for (TableChoice choice : choices(at, departures)) {
            SignedTable reading = choice.reading();
            int left = departures - choice.departures();
            if (left >= 0 && reading == null) {
                extend(at + 1, to, sum, left);
            } else if (left >= 0 && reading != null) {
                chosen.addLast(reading);
                check(at, sum.add(reading.sum()));
                extend(at + 1, to, sum.add(reading.sum()), left);
                chosen.removeLast();
            }
        }
    }

    private List<TableChoice> choices(int at, int departures) {
        CandidateTable table = tables.get(at);
        int unexpected = table.mayBeLeftOut() ? 1 : 0;
        List<TableChoice> choices = new ArrayList<>();
        if (at > first) {
            choices.add(new TableChoice(null, 1 - unexpected));
        }
        Set<BigDecimal> sums = new HashSet<>();
        for (SignedTable reading : departures == 0 ? List.of(table.likeliest()) : table.readings()) {
            int cost = unexpected + (sums.isEmpty() ? 0 : 1);
            if (sums.add(reading.sum().stripTrailingZeros())) {
                choices.add(new TableChoice(reading, cost));
                // A sum that fits only if "Checks paid" came in proves nothing. "Payments" go either way, by the kind
                // of account.
                if (!reading.reading().directed()
                        && SignedTable.titledDirection(reading.reading(), true)
                                        * SignedTable.titledDirection(reading.reading(), false)
                                <= 0) {
                    choices.add(new TableChoice(
                            reading.opposite(),
                            cost + (SignedTable.titledDirection(reading.reading(), card) != 0 ? 2 : 1)));
                }
            }
        }
        return choices;
    }

    private void check(int last, BigDecimal sum) {
        CandidateTable start = tables.get(first);
        int end = tables.get(last).table().lastLine();
        for (BalancePair pair : pairsByLastTable.computeIfAbsent(
                last, table -> pairs.around(start.table().firstLine(), end, totalCloses))) {
            if (pair.change().compareTo(sum) == 0) {
                found.add(new TableGroup(
                        List.copyOf(chosen),
                        ProvedBy.BALANCES,
                        pair.opening(),
                        pair.closing(),
                        pair.printsDebt(),
                        start.account()));
                return;
            }
        }
    }

    /** The same for a group and its mirror image, between which other evidence chooses. */
    private static String rowsOf(TableGroup group) {
        boolean mirrored = group.tables().get(0).negated();
        return group.tables().stream()
                .map(table -> table.table().firstLine() + ":"
                        + (mirrored ? table.sum().negate() : table.sum()))
                .collect(Collectors.joining(" "));
    }
}
