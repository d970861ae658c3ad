package app.tiffin.match.duplicates;

import static java.util.Comparator.comparing;

import app.tiffin.match.duplicates.DateRelation.RelationKind;
import app.tiffin.match.duplicates.Match.Basis;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Matches rows with candidates of the very same amount, by their days and payees. */
final class MatchByAmount {

    private final MatchesSoFar matchesSoFar;
    private final List<NamedRow> rows;
    private final List<Candidate> candidates;
    private final CandidateIndex index;

    /** It looks only at amounts that occur on both sides. */
    MatchByAmount(MatchesSoFar matchesSoFar, List<NamedRow> rows, List<Candidate> candidates) {
        this.matchesSoFar = matchesSoFar;
        this.rows = rows;
        this.candidates = candidates;
        this.index = new CandidateIndex(candidates, Candidate::isMatched);
    }

    /** Those beyond doubt go first, so that a doubtful row does not take another's transaction. */
    void matchSameDay(Predicate<Candidate> among) {
        matchSameDay(
                true,
                (row, candidate) -> among.test(candidate)
                        && row.hasWordingOf(candidate)
                        && !matchesSoFar.mayBeOtherPartOfDay(row, candidate));
        matchSameDay(
                true, (row, candidate) -> among.test(candidate) && !matchesSoFar.mayBeOtherPartOfDay(row, candidate));
        matchSameDay(false, (row, candidate) -> among.test(candidate) && row.hasWordingOf(candidate));
        matchSameDay(false, (row, candidate) -> among.test(candidate));
    }

    private void matchSameDay(boolean certain, BiPredicate<NamedRow, Candidate> fits) {
        for (DateRelation.DayOf day : DateRelation.DayOf.values()) {
            matchesSoFar.forEachOpen(rows, row -> {
                Candidate found = index.findLike(
                        row,
                        day.in(row.row()),
                        candidate -> isSameDay(row, day, candidate) && fits.test(row, candidate));
                if (found != null) {
                    matchesSoFar.add(row, found, Basis.SAME_DAY, certain);
                }
            });
        }
    }

    /**
     * The posting date is tried first only against a source that uses posting dates. A single typed transaction is not
     * such a source.
     */
    private static boolean isSameDay(NamedRow row, DateRelation.DayOf day, Candidate candidate) {
        DateRelation relation = candidate.relation();
        boolean typedOnce = candidate.isForeign() && candidate.daysToNextEqual() > Repeats.MOST_DAYS_APART;
        boolean dayCounts = day == DateRelation.DayOf.PURCHASE
                || !row.row().hasTwoDates()
                || (relation.rowDay() == day && !typedOnce);
        return dayCounts
                && row.mayBe(candidate)
                && relation.isSameDay(row.row(), candidate)
                && !inShiftedSeries(row, candidate);
    }

    /** With no sign of how the other source dates its rows, the day of posting counts as the row's day too. */
    void matchPostingDay() {
        matchesSoFar.forEachOpen(rows, row -> {
            Candidate found = index.findLike(
                    row,
                    row.row().statementDay(),
                    candidate -> row.mayBe(candidate)
                            && !candidate.relation().isExact()
                            && !inShiftedSeries(row, candidate));
            if (found != null) {
                matchesSoFar.add(row, found, Basis.SAME_DAY, !row.repeatsWith(found));
            }
        });
    }

    /** A row of a transaction's own day takes it from the row of another day that it was matched with before. */
    void takeOverWeakMatches() {
        matchesSoFar.forEachOpen(rows, row -> {
            Candidate found = index.findLike(
                    row,
                    row.row().date(),
                    candidate -> row.mayBe(candidate)
                            && candidate.mayGiveWay()
                            && candidate.ownDate().equals(row.row().date())
                            && candidate.relation().isExact()
                            && !candidate.relation().isSameDay(row.row(), candidate));
            if (found != null) {
                List<KnownRow.KnownRowId> displaced =
                        found.knownRows().stream().map(KnownRow::key).toList();
                matchesSoFar.add(row, found.match(Basis.SAME_DAY, true, displaced));
            }
        });
    }

    /**
     * Matches runs of equal rows, such as daily fares, that two sources date differently. A row is a duplicate if the
     * other source covers every day that the row could have there, and is held if it covers only some.
     */
    void matchSeries() {
        List<Candidate> shifted = candidates.stream()
                .filter(candidate -> candidate.relation().kind() == RelationKind.SHIFTED)
                .toList();
        if (shifted.isEmpty()) {
            return;
        }
        CandidateIndex all = new CandidateIndex(shifted, candidate -> false);
        List<NamedRow> oldestFirst =
                rows.stream().sorted(comparing(row -> row.row().statementDay())).toList();
        matchesSoFar.forEachOpen(oldestFirst, row -> {
            Candidate free = oldestInSeries(index, row);
            Candidate found = free != null ? free : oldestInSeries(all, row);
            if (found != null
                    && (free != null || !found.isForeign() || found.relation().covers(row.row()))) {
                matchesSoFar.add(
                        row,
                        found,
                        Basis.SERIES,
                        free != null && found.relation().covers(row.row()));
            }
        });
    }

    private static @Nullable Candidate oldestInSeries(CandidateIndex among, NamedRow row) {
        for (int days = -DateRelation.NEAR_DAYS; days <= DateRelation.NEAR_DAYS; days++) {
            Candidate found = among.findLike(
                    row,
                    row.row().statementDay().plusDays(days),
                    candidate -> row.mayBe(candidate)
                            && inShiftedSeries(row, candidate)
                            && candidate.relation().allows(row.row(), candidate));
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static boolean inShiftedSeries(NamedRow row, Candidate candidate) {
        return candidate.relation().kind() == RelationKind.SHIFTED && row.repeatsWith(candidate);
    }

    /** Another source, or a person, may have the same purchase under another date. */
    void matchNearDay() {
        forEachNearDay((row, day) -> {
            Candidate found = index.findLike(
                    row,
                    day,
                    candidate -> row.mayBe(candidate)
                            && !candidate.relation().isExact()
                            && !inShiftedSeries(row, candidate)
                            && !isRepeatOnAnotherDay(row, candidate));
            if (found != null) {
                matchesSoFar.add(row, found, Basis.NEAR_DAY, isBeyondDoubt(row, found));
            }
        });
    }

    /**
     * Whether the candidate is the same purchase made on another day. A transaction that Tiffin sent with the same
     * wording is assumed to come from this source, so its date is exact.
     */
    private boolean isRepeatOnAnotherDay(NamedRow row, Candidate candidate) {
        return candidate.isOursUnrecorded()
                && row.repeatsWith(candidate)
                && row.hasWordingOf(candidate)
                && !matchesSoFar.coversDayOf(candidate, 0);
    }

    private boolean isBeyondDoubt(NamedRow row, Candidate candidate) {
        if (row.repeatsWith(candidate)
                || candidate.isOursUnrecorded()
                || matchesSoFar.mayBeOtherPartOfDay(row, candidate)) {
            return false;
        }
        // A purchase that recurs may have been made again on a day just outside the file.
        boolean fileMustShowIt = matchesSoFar.coversDayOf(candidate, DateRelation.NEAR_DAYS);
        return candidate.relation().allows(row.row(), candidate) && (fileMustShowIt || !row.recursWith(candidate));
    }

    /** The weakest evidence: a row that its source now dates otherwise, and then the amount and the day alone. */
    void matchRest() {
        forEachNearDay((row, day) -> hold(row, index.findLike(row, day, each -> mayBeSame(row, each))));
        forEachNearDay((row, day) -> hold(row, index.find(row, day, each -> mayBeSame(row, each))));
    }

    private void hold(NamedRow row, @Nullable Candidate found) {
        if (found != null) {
            matchesSoFar.add(row, found, Basis.AMOUNT, false);
        }
    }

    private boolean mayBeSame(NamedRow row, Candidate candidate) {
        if (!row.mayBe(candidate)) {
            return false;
        }
        if (candidate.isOursUnrecorded()) {
            return matchesSoFar.coversDayOf(candidate, 0);
        }
        return candidate.relation().allows(row.row(), candidate)
                || (candidate.relation().isExact() && matchesSoFar.coversDayOf(candidate, 1));
    }

    /** The nearest first. Banks book late rather than early, so at each distance the earlier day comes first. */
    private void forEachNearDay(BiConsumer<NamedRow, LocalDate> attempt) {
        for (int step = 0; step <= 2 * DateRelation.NEAR_DAYS; step++) {
            int days = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
            matchesSoFar.forEachOpen(
                    rows, row -> attempt.accept(row, row.row().date().plusDays(days)));
        }
    }
}
