package app.tiffin.match.duplicates;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.tiffin.match.Span;
import app.tiffin.match.duplicates.Match.Basis;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Matches rows with candidates of a like payee and another amount: a purchase in parts, or one with a tip added. */
final class MatchByPayee {

    private record Change(NamedRow row, Candidate candidate) {
        BigDecimal size() {
            return row.row().amount().subtract(candidate.amount()).abs();
        }
    }

    /** A day with more open candidates than this is compared by exact name alone. */
    private static final int MOST_COMPARED = 16;

    private static final BigDecimal LARGEST_WITH_TIP = new BigDecimal("1.3");

    private final MatchesSoFar matchesSoFar;
    private final List<NamedRow> rows;
    private final Map<LocalDate, List<Candidate>> byDay = new HashMap<>();
    private final Map<LocalDate, Map<String, List<Candidate>>> crowdsByName = new HashMap<>();

    MatchByPayee(MatchesSoFar matchesSoFar, List<NamedRow> rows, List<Candidate> candidates) {
        this.matchesSoFar = matchesSoFar;
        this.rows = rows;
        candidates.stream()
                .filter(candidate -> !candidate.isMatched() && candidate.transaction() != null)
                .forEach(candidate -> byDay.computeIfAbsent(candidate.date(), first -> new ArrayList<>())
                        .add(candidate));
    }

    /** A budgeting app exports a split purchase as its parts, and the bank shows it whole. Either may come first. */
    void matchParts() {
        matchesSoFar.forEachOpen(
                rows,
                row -> alike(row).collect(groupingBy(Candidate::date, TreeMap::new, toList())).values().stream()
                        .filter(parts -> addUpTo(
                                parts.stream().map(Candidate::amount).toList(),
                                row.row().amount()))
                        .findFirst()
                        .ifPresent(parts -> matchesSoFar.addParts(row, parts, false)));
        if (!byDay.isEmpty()) {
            rows.stream()
                    .filter(row -> matchesSoFar.isOpen(row) && nearDays(row).anyMatch(byDay::containsKey))
                    .collect(groupingBy(row -> List.of(row.row().date(), row.names()), LinkedHashMap::new, toList()))
                    .values()
                    .forEach(this::matchAsParts);
        }
    }

    private void matchAsParts(List<NamedRow> parts) {
        List<BigDecimal> amounts =
                parts.stream().map(part -> part.row().amount()).toList();
        if (parts.size() > 1) {
            alike(parts.get(0))
                    .filter(whole -> addUpTo(amounts, whole.amount()))
                    .findFirst()
                    .ifPresent(whole -> parts.forEach(part -> matchesSoFar.addParts(part, List.of(whole), false)));
        }
    }

    private static boolean addUpTo(List<BigDecimal> parts, BigDecimal whole) {
        return parts.size() > 1
                && parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add).compareTo(whole) == 0;
    }

    /** The closest amounts pair first. Where several rows could be one transaction with a tip, each is held. */
    void matchChangedAmount() {
        List<Change> changes = new ArrayList<>();
        matchesSoFar.forEachOpen(
                rows,
                row -> alike(row)
                        .filter(candidate -> mayHaveChanged(row, candidate))
                        .forEach(candidate -> changes.add(new Change(row, candidate))));
        changes.sort(comparing(Change::size));
        changes.forEach(change -> holdIf(!change.candidate().isMatched(), change));
        changes.forEach(change -> holdIf(
                differByATip(change.row().row().amount(), change.candidate().amount()), change));
    }

    private void holdIf(boolean fits, Change change) {
        if (fits && matchesSoFar.isOpen(change.row())) {
            matchesSoFar.add(change.row(), change.candidate(), Basis.CHANGED_AMOUNT, false);
        }
    }

    private boolean mayHaveChanged(NamedRow row, Candidate candidate) {
        BigDecimal now = row.row().amount();
        BigDecimal before = candidate.amount();
        DateRelation relation = candidate.relation();
        boolean signCorrected = now.negate().compareTo(before) == 0 && row.hasWordingOf(candidate);
        if (now.compareTo(before) == 0 || (now.signum() != before.signum() && !signCorrected)) {
            return false;
        }
        if (relation.isSameDay(row.row(), candidate)) {
            return matchesSoFar.coversDayOf(candidate, 0) || differByATip(now, before);
        }
        // On another day, the difference must be the size of a tip, and the old amount must not be one that this payee
        // gets daily.
        return !relation.isExact()
                && !row.repeatsWith(candidate)
                && differByATip(now, before)
                && (relation.kind() == DateRelation.RelationKind.SHIFTED || matchesSoFar.coversDayOf(candidate, 0));
    }

    private static boolean differByATip(BigDecimal one, BigDecimal other) {
        return one.abs().max(other.abs()).compareTo(one.abs().min(other.abs()).multiply(LARGEST_WITH_TIP)) <= 0;
    }

    /** The open candidates of the row's payee, on the days that can be the row's. */
    private Stream<Candidate> alike(NamedRow row) {
        return byDay.isEmpty()
                ? Stream.empty()
                : nearDays(row)
                        .flatMap(day -> toCompare(row, day))
                        .filter(candidate -> !candidate.isMatched() && row.mayBe(candidate))
                        .filter(candidate ->
                                candidate.relation().allows(row.row(), candidate) && row.isLike(candidate));
    }

    private static Stream<LocalDate> nearDays(NamedRow row) {
        return Span.around(row.row().date(), DateRelation.NEAR_DAYS).days();
    }

    private Stream<Candidate> toCompare(NamedRow row, LocalDate day) {
        List<Candidate> all = byDay.getOrDefault(day, List.of());
        if (all.size() <= MOST_COMPARED) {
            return all.stream();
        }
        Map<String, List<Candidate>> byName = crowdsByName.computeIfAbsent(
                day,
                crowded -> all.stream()
                        .collect(groupingBy(each -> each.names().get(0).key())));
        return byName.getOrDefault(row.names().get(0).key(), List.of()).stream().limit(MOST_COMPARED);
    }
}
