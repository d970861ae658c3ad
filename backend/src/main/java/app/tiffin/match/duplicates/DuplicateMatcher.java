package app.tiffin.match.duplicates;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Transaction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Pairs a statement's rows with what its account has had: it ranks the plausible pairs, and takes them in that order, one
 * to one. {@link PairRule} says which are plausible, and which of those are certain.
 */
public final class DuplicateMatcher {

    /** Nearly every purchase is posted within this many days. */
    public static final int USUAL_DELAY = Dating.USUAL_DELAY;

    /** A row and its match are at most this many days apart, outside a run of equal purchases. */
    public static final int LONGEST_DELAY = Dating.LONGEST_DELAY;

    /** With these, rows of several sorts can fit one entry equally well. Only the user can tell which it is. */
    private static final Set<Match.Basis> AMBIGUOUS = EnumSet.of(Match.Basis.TIP, Match.Basis.AMOUNT);

    private final Comparator<Pair> bestFirst = comparing((Pair pair) -> !isSure(pair))
            .thenComparing(pair -> !isAnswered(pair))
            .thenComparing(pair -> !pair.isAlike())
            .thenComparing(pair -> !isExpectedInTheFile(pair))
            .thenComparing(Pair::basis)
            .thenComparing(pair -> !pair.row().hasAmountOf(pair.other()))
            .thenComparingLong(pair -> Math.abs(pair.daysLate()))
            .thenComparing(pair -> !pair.other().isFromAFile())
            .thenComparing(pair -> pair.daysLate() < 0)
            .thenComparing(pair ->
                    !pair.row().description().equalsIgnoreCase(pair.other().description()))
            .thenComparing(pair ->
                    pair.row().amount().subtract(pair.entry().origin().amount()).abs())
            .thenComparingInt(pair -> Math.abs(pair.row().line() - pair.other().line()));

    private final List<BankRow> rows;
    private final Holdings holdings;
    private final Entries entries;
    private final Set<Entry> taken = new HashSet<>();
    private final Set<Integer> sentLines = new HashSet<>();
    private final Map<Integer, Pair> pairByLine = new HashMap<>();

    private DuplicateMatcher(List<BankRow> rows, Holdings holdings) {
        this.rows = rows;
        this.holdings = holdings;
        this.entries = new Entries(holdings);
    }

    /** The rows are of one statement. Any others of that statement are among the known rows. */
    public static Matches match(List<BankRow> rows, Holdings holdings) {
        return new DuplicateMatcher(rows, holdings).match();
    }

    private Matches match() {
        Set<UUID> own =
                rows.stream().limit(1).map(row -> row.statement().importId()).collect(toSet());
        entries.all().stream()
                .filter(entry -> entry.rows.stream()
                        .anyMatch(row -> own.contains(row.statement().importId())))
                .forEach(taken::add);
        holdings.spokenFor().forEach(key -> taken.addAll(entries.named(key)));
        rows.forEach(row -> entries.madeFrom(row).ifPresent(made -> {
            taken.add(made);
            sentLines.add(row.line());
        }));
        if (!openRows().isEmpty() && !freeEntries().isEmpty()) {
            assign(new PairRule(holdings, new Names(), rows, entries.all()));
        }
        Map<Integer, Match> byLine = new HashMap<>();
        pairByLine.forEach((line, pair) -> byLine.put(line, pair.asMatch(isAnswered(pair))));
        return new Matches(byLine, FreeIdentities.of(rows, byLine, entries.all()), unclaimed());
    }

    /** The transactions that no statement shows, and those that were pending in an overlapping download and have gone from this one. */
    private List<Transaction> unclaimed() {
        Set<StatementOutline> overlapping = taken.stream()
                .flatMap(entry -> entry.rows.stream())
                .map(BankRow::statement)
                .collect(toSet());
        Set<String> keys = freeEntries().stream()
                .filter(entry -> entry.rows.stream()
                        .allMatch(row -> overlapping.contains(row.statement())
                                && row.isDueIn(rows.get(0).statement())))
                .map(entry -> entry.key)
                .collect(toSet());
        return holdings.transactions().stream()
                .filter(each -> keys.contains(EntryKeys.of(each.id())))
                .toList();
    }

    /** The cheap searches go first. They take only pairs that would come first among all, and leave few rows for the last. */
    private void assign(PairRule rule) {
        take(rows.stream().flatMap(row -> kept(row, rule).stream()));
        take(search(rule).byIdentity().filter(pair -> isSure(pair) && pair.basis() == Match.Basis.IDENTITY));
        takeUntilNoneIsLeft(() -> search(rule).byAmount().filter(DuplicateMatcher::isSure));
        List<Pair> plausible = takeUntilNoneIsLeft(() -> search(rule).all().filter(this::isWorthHaving));
        holdRivals(plausible);
    }

    /** A match that was settled stands, whatever the user has made of the transaction since. */
    private Optional<Pair> kept(BankRow row, PairRule rule) {
        Tie tie = row.tie();
        List<Entry> found = tie.kind() == Tie.TieKind.MATCHED ? entries.named(requireNonNull(tie.key())) : List.of();
        boolean stands = !found.isEmpty()
                && found.stream().noneMatch(entry -> entry.isDeleted() || rule.isImpossible(row, entry));
        return stands
                ? Optional.of(new Pair(List.of(row), found, requireNonNull(tie.basis()), true, 0))
                : Optional.empty();
    }

    /** Returns the pairs of the first search. */
    private List<Pair> takeUntilNoneIsLeft(Supplier<Stream<Pair>> search) {
        List<Pair> first = take(search.get());
        List<Pair> found = first;
        while (!found.isEmpty()) {
            found = take(search.get());
        }
        return first;
    }

    private List<Pair> take(Stream<Pair> pairs) {
        List<Pair> ranked = pairs.sorted(bestFirst).toList();
        for (Pair pair : ranked) {
            boolean isOnePart = pair.certain() && pair.basis() == Match.Basis.PARTS;
            if (pair.rows().stream().allMatch(this::isOpen)
                    && (isOnePart || Collections.disjoint(taken, pair.entries()))) {
                taken.addAll(pair.entries());
                pair.rows().forEach(row -> pairByLine.put(row.line(), pair));
            }
        }
        return ranked;
    }

    /** An entry that is in doubt holds one row of each sort that fits it in the same way. */
    private void holdRivals(List<Pair> plausible) {
        Map<Entry, List<Pair>> inDoubt = pairByLine.values().stream()
                .filter(pair -> !pair.certain() && AMBIGUOUS.contains(pair.basis()))
                .collect(groupingBy(Pair::entry, toCollection(ArrayList::new)));
        for (Pair pair : plausible) {
            List<Pair> held = inDoubt.get(pair.entry());
            if (held != null
                    && isOpen(pair.row())
                    && held.get(0).basis() == pair.basis()
                    && held.stream().noneMatch(pair::isEqualPurchase)) {
                held.add(pair);
                pairByLine.put(pair.row().line(), pair);
            }
        }
    }

    /** No new doubt is raised about a row that has been sent or decided. One that was answered keeps its entry from equal rows. */
    private boolean isWorthHaving(Pair pair) {
        return pair.certain()
                || isAnswered(pair)
                || pair.rows().stream()
                        .noneMatch(row -> row.sentAs() != null || row.tie().isDecided());
    }

    /** A deleted transaction gives way to one that the user may have typed in its place. */
    private static boolean isSure(Pair pair) {
        return pair.certain() && !pair.entry().isDeleted();
    }

    private static boolean isExpectedInTheFile(Pair pair) {
        return !pair.entry().isDeleted()
                && pair.row().statement().period().covers(pair.other().statementDay());
    }

    private boolean isAnswered(Pair pair) {
        String key = pair.row().tie().key();
        return key != null
                && pair.row().tie().byUser()
                && (key.equals(pair.entry().key) || entries.named(key).equals(pair.entries()));
    }

    private PairSearch search(PairRule rule) {
        List<BankRow> open = openRows();
        List<Entry> free = open.isEmpty() ? List.of() : freeEntries();
        return new PairSearch(free.isEmpty() ? List.of() : open, free, rule, bestFirst);
    }

    private List<BankRow> openRows() {
        return rows.stream().filter(this::isOpen).toList();
    }

    private List<Entry> freeEntries() {
        return entries.all().stream().filter(entry -> !taken.contains(entry)).toList();
    }

    private boolean isOpen(BankRow row) {
        return !pairByLine.containsKey(row.line()) && !sentLines.contains(row.line());
    }
}
