package app.tiffin.match.duplicates;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes the plausible pairs of some rows and some entries. It decides only where to look; {@link PairRule} judges. */
final class PairSearch {

    /** Any more would be crowded out by other rows' better pairs. If these all are, the row is searched for again. */
    private static final int MOST_PAIRS_OF_A_ROW = 8;

    private final List<BankRow> rows;
    private final List<Entry> entries;
    private final PairRule rule;
    private final Comparator<Pair> bestFirst;

    PairSearch(List<BankRow> rows, List<Entry> entries, PairRule rule, Comparator<Pair> bestFirst) {
        this.rows = rows;
        this.entries = entries;
        this.rule = rule;
        this.bestFirst = bestFirst;
    }

    Stream<Pair> byIdentity() {
        Map<String, List<Entry>> index = new HashMap<>();
        entries.forEach(entry -> entry.versions()
                .map(BankRow::identity)
                .distinct()
                .forEach(identity -> index.computeIfAbsent(identity, first -> new ArrayList<>(1))
                        .add(entry)));
        return judged(row -> index.getOrDefault(row.identity(), List.of()).stream());
    }

    Stream<Pair> byAmount() {
        EntryIndex<BigDecimal> index = new EntryIndex<>(entries, BankRow::amount, rule.names());
        return judged(row -> index.likeliestNear(row, row.amount(), Dating.LONGEST_DELAY));
    }

    Stream<Pair> all() {
        EntryIndex<BigDecimal> byAmount = new EntryIndex<>(entries, BankRow::amount, rule.names());
        EntryIndex<Boolean> bySameFile = new EntryIndex<>(
                entries,
                row -> rule.holdings().sameFile().contains(row.statement().importId()),
                rule.names());
        Stream<Pair> whole = judged(row -> Stream.of(
                        byAmount.near(row, row.amount(), Dating.LONGEST_DELAY),
                        byAmount.nearest(row, row.amount()),
                        bySameFile.near(row, false, Dating.USUAL_DELAY),
                        bySameFile.nearest(row, true))
                .flatMap(some -> some));
        return Stream.of(byIdentity(), whole, inParts(byAmount)).flatMap(some -> some);
    }

    private Stream<Pair> judged(Function<BankRow, Stream<Entry>> offered) {
        return rows.stream()
                .flatMap(row -> offered.apply(row)
                        .distinct()
                        .flatMap(entry -> rule.judge(row, entry).stream())
                        .sorted(bestFirst)
                        .limit(MOST_PAIRS_OF_A_ROW));
    }

    /** A budgeting app exports a split purchase as its parts, and the bank shows it whole. Either may come first. */
    private Stream<Pair> inParts(EntryIndex<BigDecimal> byAmount) {
        Stream<Pair> rowsAreParts = ofOnePayeeAndDay(rows, row -> row).flatMap(parts -> {
            BankRow whole = sumOf(parts, row -> row);
            return byAmount.near(whole, whole.amount(), Dating.USUAL_DELAY)
                    .filter(entry -> areOnePurchase(whole, entry))
                    .map(entry -> new Pair(parts, List.of(entry), Match.Basis.PARTS, false, 0));
        });
        Map<BigDecimal, List<BankRow>> rowsByAmount = rows.stream().collect(groupingBy(BankRow::amount));
        Stream<Pair> entriesAreParts = ofOnePayeeAndDay(entries, Entry::origin)
                .flatMap(parts -> rowsByAmount
                        .getOrDefault(sumOf(parts, Entry::origin).amount(), List.of())
                        .stream()
                        .filter(row -> areOnePurchase(
                                row.withAmount(parts.get(0).origin().amount()), parts.get(0)))
                        .map(row -> new Pair(List.of(row), parts, Match.Basis.PARTS, false, 0)));
        return Stream.concat(rowsAreParts, entriesAreParts);
    }

    private boolean areOnePurchase(BankRow row, Entry entry) {
        return row.daysFrom(entry.origin()) <= Dating.USUAL_DELAY
                && rule.judge(row, entry)
                        .filter(pair -> pair.basis().compareTo(Match.Basis.PARTS) < 0)
                        .isPresent();
    }

    /** An app writes the same payee on each part. */
    private static <T> Stream<List<T>> ofOnePayeeAndDay(List<T> items, Function<T, BankRow> rowOf) {
        return items.stream()
                .collect(groupingBy(
                        item -> List.of(
                                rowOf.apply(item).date(), rowOf.apply(item).description()),
                        LinkedHashMap::new,
                        toList()))
                .values()
                .stream()
                .filter(parts -> parts.size() > 1);
    }

    private static <T> BankRow sumOf(List<T> parts, Function<T, BankRow> rowOf) {
        return rowOf.apply(parts.get(0))
                .withAmount(parts.stream().map(rowOf).map(BankRow::amount).reduce(BigDecimal.ZERO, BigDecimal::add));
    }
}
