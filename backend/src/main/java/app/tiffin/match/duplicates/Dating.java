package app.tiffin.match.duplicates;

import app.tiffin.match.Span;
import java.time.LocalDate;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/**
 * How a file dates a purchase, beside another source.
 *
 * @param byPosting whether the days of posting are the ones to compare, where a row has two dates
 * @param postsOtherwise whether the two have given one purchase the same day, and two days of posting
 * @param usuallyLater by how many days the file usually has it later than the other source
 * @param mostEarlier and {@code mostLater}: by how many days it may have it earlier, and later
 */
record Dating(boolean byPosting, boolean postsOtherwise, long usuallyLater, long mostEarlier, long mostLater) {

    /** Nearly every purchase is posted within this many days. */
    static final int USUAL_DELAY = 5;

    /** A hotel's, or an order's that is posted when it ships. */
    static final int LONGEST_DELAY = 10;

    private static final int PURCHASES_THAT_SHOW_A_HABIT = 4;

    /** One purchase, as the file's source has it and as the other does. */
    record Sighting(BankRow own, BankRow other) {

        private boolean isPostedTwice() {
            return own.date().equals(other.date())
                    && own.postedDate() != null
                    && other.postedDate() != null
                    && !own.postedDate().equals(other.postedDate());
        }
    }

    static Dating exact(boolean byPosting) {
        return new Dating(byPosting, false, 0, 0, 0);
    }

    /**
     * Where a few sightings show no difference, either source may yet be the later one. If the two often differ, they may do so
     * by more than the sightings show.
     */
    static Dating shownBy(List<Sighting> sightings) {
        boolean byPosting = exact(true).otherDays(sightings) < exact(false).otherDays(sightings);
        boolean postsOtherwise = sightings.stream().anyMatch(Sighting::isPostedTwice);
        boolean many = sightings.size() >= PURCHASES_THAT_SHOW_A_HABIT;
        long[] later = exact(byPosting).delays(sightings).sorted().toArray();
        if (!many
                && exact(byPosting).otherDays(sightings) == 0
                && sightings.stream()
                        .noneMatch(
                                each -> each.own().hasTwoDates() || each.other().hasTwoDates())) {
            return new Dating(byPosting, postsOtherwise, 0, USUAL_DELAY, USUAL_DELAY);
        }
        boolean often = exact(byPosting).otherDays(sightings) * PURCHASES_THAT_SHOW_A_HABIT > sightings.size();
        LongUnaryOperator most = seen -> seen <= 0 ? 0 : often ? USUAL_DELAY : Math.min(seen, USUAL_DELAY);
        return new Dating(
                byPosting,
                postsOtherwise,
                many ? later[later.length / 2] : 0,
                most.applyAsLong(-later[0]),
                most.applyAsLong(later[later.length - 1]));
    }

    /** Whether the two give a purchase the same day. */
    boolean agrees() {
        return mostEarlier == 0 && mostLater == 0;
    }

    long daysLater(BankRow row, BankRow other) {
        return dayOf(row).toEpochDay() - dayOf(other).toEpochDay();
    }

    LocalDate dayOf(BankRow row) {
        return byPosting ? row.statementDay() : row.date();
    }

    /** Whether the two sources have been seen to differ in this direction. */
    boolean allows(long daysLater) {
        return daysLater == 0 || (daysLater < 0 ? mostEarlier : mostLater) > 0;
    }

    /** The days of the file's period on which it may show the other's purchase, if that is this row. */
    Span whereShown(BankRow other, BankRow row) {
        boolean postedLater = !byPosting && row.hasTwoDates();
        return new Span(
                dayOf(other).minusDays(mostEarlier), dayOf(other).plusDays(postedLater ? USUAL_DELAY : mostLater));
    }

    /** The days on which the other source may show the row's purchase. */
    Span whereOtherShows(BankRow row, BankRow other) {
        boolean postedLater = !byPosting && other.hasTwoDates();
        return new Span(dayOf(row).minusDays(mostLater), dayOf(row).plusDays(postedLater ? USUAL_DELAY : mostEarlier));
    }

    private LongStream delays(List<Sighting> sightings) {
        return sightings.stream().mapToLong(each -> daysLater(each.own(), each.other()));
    }

    private long otherDays(List<Sighting> sightings) {
        return delays(sightings).filter(days -> days != 0).count();
    }
}
