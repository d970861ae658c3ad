package app.tiffin.match.duplicates;

import app.tiffin.match.Span;
import java.time.LocalDate;
import java.util.Collections;
import java.util.function.Predicate;

/**
 * How the file's dates compare with those of another source: one may give the day of a purchase, and the other the day
 * on which it was posted.
 *
 * @param rowDay which of a row's dates is compared
 * @param knownDay which of the other source's
 * @param fewestDays and {@code mostDays}: how much later the row's day can be than the other's, for one purchase
 * @param covered whether the other source shows all the rows of a day
 */
record DateRelation(
        RelationKind kind, DayOf rowDay, DayOf knownDay, int fewestDays, int mostDays, Predicate<LocalDate> covered) {

    /** How far the day that a bank shows may be from the day that a person, a sync or another export has. */
    static final int NEAR_DAYS = 5;

    static final DateRelation SAME_SOURCE = exact(RelationKind.SAME_SOURCE, DayOf.PURCHASE, DayOf.PURCHASE);

    /** The best known first. */
    enum RelationKind {
        SAME_SOURCE,
        /** Both give the same day for a purchase. */
        SAME_DATES,
        /** One is later than the other by a varying number of days, or may be. */
        SHIFTED,
        /** Nothing shows a shift, though a single row may be off. */
        ASSUMED_SAME
    }

    enum DayOf {
        POSTING,
        PURCHASE;

        LocalDate in(Dated dated) {
            return this == POSTING ? dated.statementDay() : dated.date();
        }
    }

    static DateRelation exact(RelationKind kind, DayOf rowDay, DayOf knownDay) {
        return new DateRelation(kind, rowDay, knownDay, 0, 0, day -> false);
    }

    static DateRelation assumedSame(DayOf rowDay) {
        return new DateRelation(RelationKind.ASSUMED_SAME, rowDay, DayOf.PURCHASE, -NEAR_DAYS, NEAR_DAYS, day -> false);
    }

    /** Whether rows with different dates are certainly different purchases. */
    boolean isExact() {
        return kind == RelationKind.SAME_SOURCE || kind == RelationKind.SAME_DATES;
    }

    /** Equal rows with different posting dates are different rows. */
    boolean isSameDay(Dated row, Dated known) {
        if (isExact() && row.hasTwoDates() && known.hasTwoDates()) {
            return row.days().equals(known.days());
        }
        return switch (kind) {
            case SAME_SOURCE -> row.date().equals(known.date()) && !arePostedApart(row, known);
            case SAME_DATES -> daysLater(row, known) == 0;
            case SHIFTED, ASSUMED_SAME -> !Collections.disjoint(row.days(), known.days());
        };
    }

    /** Whether the two days can be those of one purchase. */
    boolean allows(Dated row, Dated known) {
        if (isExact()) {
            return isSameDay(row, known);
        }
        long later = daysLater(row, known);
        return kind == RelationKind.ASSUMED_SAME || (later >= fewestDays && later <= mostDays);
    }

    /** The days on which the other source may have this row. */
    private Span daysToLookAt(Dated row) {
        LocalDate day = rowDay.in(row);
        return new Span(day.minusDays(mostDays), day.minusDays(fewestDays));
    }

    /** Whether the other source must have this row, on one day or another. */
    boolean covers(Dated row) {
        return daysToLookAt(row).days().allMatch(covered);
    }

    long daysLater(Dated row, Dated known) {
        return rowDay.in(row).toEpochDay() - knownDay.in(known).toEpochDay();
    }

    static boolean arePostedApart(Dated one, Dated other) {
        return one.postedDate() != null
                && other.postedDate() != null
                && !one.statementDay().equals(other.statementDay());
    }
}
