package app.tiffin.statement.pdf.proof;

import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.WrittenDate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The opening and closing balances that may belong to a run of tables: only the nearest, so that few sums can pass. */
final class BalancePairs {

    private static final int NEAREST = 4;
    private static final int FARTHEST = 40;

    record BalancePair(Figure opening, Figure closing, boolean printsDebt) {

        BigDecimal change() {
            return closing.held(printsDebt).subtract(opening.held(printsDebt));
        }
    }

    private final NavigableMap<Integer, List<StatedSum>> byLine = new TreeMap<>();
    private final boolean card;

    BalancePairs(List<StatedSum> sums, boolean card) {
        this.card = card;
        sums.stream()
                .filter(sum -> sum.mayOpen() || sum.mayClose() || (card && sum.isTotal()))
                .forEach(sum -> byLine.computeIfAbsent(sum.line(), line -> new ArrayList<>())
                        .add(sum));
    }

    /**
     * For the rows on these lines, the likeliest pair first.
     *
     * @param totalCloses whether a total may be the closing balance, as on the last line of some cards' statements
     */
    List<BalancePair> around(int firstLine, int lastLine, boolean totalCloses) {
        List<StatedSum> openings = new ArrayList<>(nearest(before(firstLine), StatedSum::mayOpen));
        openings.addAll(nearest(after(firstLine), StatedSum::isOpening));
        List<StatedSum> closings = new ArrayList<>(nearest(after(lastLine), StatedSum::mayClose));
        closings.addAll(nearest(before(lastLine), sum -> sum.isClosing() || sum.isBare()));
        after(lastLine).limit(totalCloses ? 2 : 0).filter(StatedSum::isTotal).forEach(closings::add);
        List<BalancePair> pairs = new ArrayList<>();
        for (StatedSum opening : openings) {
            for (StatedSum closing : closings) {
                if (areInOrder(opening, closing)) {
                    pairs.add(new BalancePair(opening.figure(), closing.figure(), card));
                    pairs.add(new BalancePair(opening.figure(), closing.figure(), !card));
                }
            }
        }
        return pairs;
    }

    Stream<StatedSum> between(int firstLine, int lastLine) {
        return flat(byLine.subMap(firstLine, false, Math.max(firstLine, lastLine), false));
    }

    Stream<StatedSum> before(int line) {
        return flat(byLine.headMap(line, true).descendingMap());
    }

    private Stream<StatedSum> after(int line) {
        return flat(byLine.tailMap(line, false));
    }

    private static Stream<StatedSum> flat(NavigableMap<Integer, List<StatedSum>> sums) {
        return sums.values().stream().flatMap(List::stream);
    }

    private static List<StatedSum> nearest(Stream<StatedSum> sums, Predicate<StatedSum> test) {
        List<StatedSum> found = new ArrayList<>();
        sums.limit(FARTHEST).filter(test).forEach(sum -> {
            if (found.size() < NEAREST
                    && found.stream().noneMatch(other -> other.figure().equals(sum.figure()))) {
                found.add(sum);
            }
        });
        return found;
    }

    /** Balances labelled neither opening nor closing must be in order. Swapping them would reverse every sign. */
    private static boolean areInOrder(StatedSum opening, StatedSum closing) {
        if (!opening.isBare() || !closing.isBare()) {
            return true;
        }
        WrittenDate first = opening.date();
        WrittenDate last = closing.date();
        if (first != null && last != null && first.hasYear() && last.hasYear()) {
            return Stream.of(DateOrder.DMY, DateOrder.MDY).anyMatch(order -> {
                LocalDate from = first.in(order);
                LocalDate to = last.in(order);
                return from != null && to != null && from.isBefore(to);
            });
        }
        return opening.line() < closing.line();
    }
}
