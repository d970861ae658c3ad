package app.tiffin.match.duplicates;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import app.tiffin.match.Span;
import app.tiffin.match.duplicates.DateRelation.DayOf;
import app.tiffin.match.duplicates.DateRelation.RelationKind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Learns how each other source dates its rows, from purchases that it and the file both show unmistakably. */
final class DateRelations {

    /** One purchase, as the file's source and another have it. */
    private record Pair(Dated row, Dated known) {}

    private record OwnDay(LocalDate date, @Nullable LocalDate postedDate) implements Dated {}

    private static final int PAIRS_THAT_SHOW_A_HABIT = 4;
    private static final int PAIRS_THAT_SHOW_THE_LONGEST_DELAY = 12;

    /** The share of rows above which the other source counts as a sync or an importer. A person types in far fewer. */
    private static final double SHARE_OF_A_FEED = 0.8;

    private static final String FOREIGN = "";

    private final StatementOutline file;
    private final List<NamedRow> rows;
    private final List<Candidate> candidates;
    private final Map<String, List<KnownRow>> knownBySource;
    private final Map<String, List<Pair>> pairsBySource = new HashMap<>();
    private final List<LocalDate> daysOfDistinctRows = new ArrayList<>();

    private DateRelations(StatementOutline file, List<NamedRow> rows, List<Candidate> candidates) {
        this.file = file;
        this.rows = rows;
        this.candidates = candidates;
        this.knownBySource = candidates.stream().flatMap(Candidate::datedRows).collect(groupingBy(KnownRow::source));
    }

    /** Tells each candidate how its dates compare with the file's. */
    static void learn(
            StatementOutline file, List<NamedRow> rows, List<Candidate> candidates, MatchesSoFar matchesSoFar) {
        DateRelations learned = new DateRelations(file, rows, candidates);
        learned.pairByDistinctAmounts(matchesSoFar);
        learned.pairByTheLedger();
        Map<String, DateRelation> bySource = new HashMap<>(Map.of(file.source(), DateRelation.SAME_SOURCE));
        DateRelation foreign = learned.toForeign();
        candidates.forEach(each -> each.compareBy(source -> bySource.computeIfAbsent(source, learned::to), foreign));
    }

    private void pairByDistinctAmounts(MatchesSoFar matchesSoFar) {
        Map<BigDecimal, List<Candidate>> byAmount =
                candidates.stream().collect(groupingBy(each -> each.ownAmount().stripTrailingZeros()));
        rows.stream()
                .collect(groupingBy(each -> each.row().amount().stripTrailingZeros()))
                .forEach((amount, equal) -> {
                    List<Candidate> found = byAmount.getOrDefault(amount, List.of());
                    if (equal.size() == 1 && found.size() <= 1 && matchesSoFar.isOpen(equal.get(0))) {
                        daysOfDistinctRows.add(equal.get(0).row().date());
                        found.stream()
                                .filter(equal.get(0)::isLike)
                                .forEach(only -> pair(equal.get(0).row(), only));
                    }
                });
    }

    private void pair(BankRow row, Candidate candidate) {
        if (candidate.knownRows().isEmpty()) {
            addIfNear(FOREIGN, row, new OwnDay(candidate.ownDate(), null));
        } else if (candidate.datedRows().noneMatch(this::isFromFilesSource)) {
            candidate.datedRows().forEach(known -> addIfNear(known.source(), row, known));
        }
    }

    private void pairByTheLedger() {
        for (Candidate candidate : candidates) {
            candidate
                    .datedRows()
                    .filter(this::isFromFilesSource)
                    .findFirst()
                    .ifPresent(own -> candidate
                            .datedRows()
                            .filter(known -> !isFromFilesSource(known))
                            .forEach(known -> addIfNear(known.source(), own, known)));
        }
    }

    private boolean isFromFilesSource(KnownRow known) {
        return known.source().equals(file.source());
    }

    private void addIfNear(String source, Dated row, Dated known) {
        if (Math.abs(row.date().toEpochDay() - known.date().toEpochDay()) <= DateRelation.NEAR_DAYS) {
            pairsBySource.computeIfAbsent(source, first -> new ArrayList<>()).add(new Pair(row, known));
        }
    }

    private DateRelation to(String source) {
        List<KnownRow> known = requireNonNull(knownBySource.get(source));
        List<Pair> pairs = pairsBySource.getOrDefault(source, List.of());
        boolean rowsPosted = rows.stream().anyMatch(each -> each.row().postedDate() != null);
        boolean knownPosted = known.stream().anyMatch(each -> each.postedDate() != null);
        Optional<DateRelation> agreeing = agreeing(pairs);
        boolean shown = pairs.size() >= PAIRS_THAT_SHOW_A_HABIT
                || pairs.stream()
                        .anyMatch(
                                pair -> pair.row().hasTwoDates() || pair.known().hasTwoDates());
        if (agreeing.isPresent() && (shown || (rowsPosted && knownPosted))) {
            return agreeing.get();
        }
        List<Span> periods =
                known.stream().map(each -> each.statement().period()).distinct().toList();
        if (agreeing.isPresent() && sharedDays(periods) > DateRelation.NEAR_DAYS) {
            return assumedSame();
        }
        // A statement may begin or end in mid-day, so its first and last day are not counted on.
        List<Span> wholeDays =
                periods.stream().map(period -> period.widenedBy(-1)).toList();
        return shifted(pairs, rowsPosted, knownPosted, day -> wholeDays.stream().anyMatch(days -> days.covers(day)));
    }

    private DateRelation toForeign() {
        List<Pair> pairs = pairsBySource.getOrDefault(FOREIGN, List.of());
        Optional<DateRelation> agreeing = agreeing(pairs);
        long onOtherDays = pairs.stream()
                .filter(pair ->
                        Collections.disjoint(pair.row().days(), pair.known().days()))
                .count();
        if (pairs.size() >= PAIRS_THAT_SHOW_A_HABIT && 2 * onOtherDays > pairs.size()) {
            Span paired = Span.ofDays(pairs.stream().map(pair -> pair.row().date()));
            if (pairs.size()
                    >= SHARE_OF_A_FEED
                            * daysOfDistinctRows.stream().filter(paired::covers).count()) {
                return shifted(
                        pairs,
                        false,
                        false,
                        Span.ofDays(pairs.stream().map(pair -> pair.known().date()))::covers);
            }
        }
        boolean byPosting =
                agreeing.filter(exact -> exact.rowDay() == DayOf.POSTING).isPresent()
                        && pairs.stream().anyMatch(pair -> pair.row().hasTwoDates());
        return byPosting ? DateRelation.assumedSame(DayOf.POSTING) : assumedSame();
    }

    /**
     * With no unmistakable purchase to compare, uses whichever of the rows' dates matches more of the account's
     * amounts.
     */
    private DateRelation assumedSame() {
        if (rows.stream().noneMatch(each -> each.row().hasTwoDates())) {
            return DateRelation.assumedSame(DayOf.PURCHASE);
        }
        Set<List<Object>> held = candidates.stream()
                .map(each -> List.<Object>of(each.ownDate(), each.ownAmount().stripTrailingZeros()))
                .collect(toSet());
        ToLongFunction<DayOf> found = day -> rows.stream()
                .filter(each -> held.contains(
                        List.of(day.in(each.row()), each.row().amount().stripTrailingZeros())))
                .count();
        return DateRelation.assumedSame(
                found.applyAsLong(DayOf.POSTING) > found.applyAsLong(DayOf.PURCHASE) ? DayOf.POSTING : DayOf.PURCHASE);
    }

    /** The choice of dates under which every pair is of one day. */
    private static Optional<DateRelation> agreeing(List<Pair> pairs) {
        return Arrays.stream(DayOf.values())
                .flatMap(rowDay -> Arrays.stream(DayOf.values())
                        .map(knownDay -> DateRelation.exact(RelationKind.SAME_DATES, rowDay, knownDay)))
                .filter(exact -> pairs.stream().allMatch(pair -> exact.daysLater(pair.row(), pair.known()) == 0))
                .findFirst();
    }

    /** Nothing is posted before it happens, so a source that states posting dates is never the earlier one. */
    private DateRelation shifted(
            List<Pair> pairs, boolean rowsPosted, boolean knownPosted, Predicate<LocalDate> covered) {
        DateRelation byPosting = DateRelation.exact(RelationKind.SAME_DATES, DayOf.POSTING, DayOf.POSTING);
        LongSummaryStatistics seen = pairs.stream()
                .mapToLong(pair -> byPosting.daysLater(pair.row(), pair.known()))
                .summaryStatistics();
        boolean seenLater = seen.getMax() > 0;
        boolean seenEarlier = seen.getMin() < 0;
        boolean mayBeLater = seenLater || (!seenEarlier && (rowsPosted || !knownPosted));
        boolean mayBeEarlier = seenEarlier || (!seenLater && (knownPosted || !rowsPosted));
        int longest = longestDelay(pairs, byPosting);
        return new DateRelation(
                RelationKind.SHIFTED,
                DayOf.POSTING,
                DayOf.POSTING,
                mayBeEarlier ? -longest : 0,
                mayBeLater ? longest : 0,
                covered);
    }

    /** The longest delay seen plus one day, if enough pairs have been seen. */
    private int longestDelay(List<Pair> pairs, DateRelation byPosting) {
        LongStream ofPairs = pairs.stream().mapToLong(pair -> Math.abs(byPosting.daysLater(pair.row(), pair.known())));
        LongStream ofPostings = Stream.<Dated>concat(
                        rows.stream().map(NamedRow::row), candidates.stream().flatMap(Candidate::datedRows))
                .filter(Dated::hasTwoDates)
                .mapToLong(
                        each -> each.statementDay().toEpochDay() - each.date().toEpochDay());
        LongSummaryStatistics delays = LongStream.concat(ofPairs, ofPostings).summaryStatistics();
        return delays.getCount() < PAIRS_THAT_SHOW_THE_LONGEST_DELAY
                ? DateRelation.NEAR_DAYS
                : (int) Math.min(DateRelation.NEAR_DAYS, Math.max(1, delays.getMax() + 1));
    }

    private long sharedDays(List<Span> periods) {
        return file.period()
                .days()
                .filter(day -> periods.stream().anyMatch(period -> period.covers(day)))
                .count();
    }
}
