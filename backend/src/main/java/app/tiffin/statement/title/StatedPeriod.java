package app.tiffin.statement.title;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The first and the last day that a statement says it covers. */
public record StatedPeriod(LocalDate from, LocalDate to) {

    private static final int DAYS_IN_A_YEAR = 366;

    /** Rows are posted up to this long after a day that a title names. */
    private static final int DAYS_AFTER = 35;

    /** A card lists some purchases under a day before its period. */
    private static final double SHARE_OF_MOST = 0.6;

    /** Counts the first day and the last. */
    public long days() {
        return ChronoUnit.DAYS.between(from, to) + 1;
    }

    public boolean exceedsAYear() {
        return days() > DAYS_IN_A_YEAR;
    }

    public boolean holds(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    /** Whether it holds most of so many rows, of which these are the days. */
    public boolean holdsMost(List<LocalDate> days, int rows) {
        return !days.isEmpty() && days.stream().filter(this::holds).count() >= rows * SHARE_OF_MOST;
    }

    /** The end of the twelve months in which its rows fall. */
    public LocalDate latest() {
        return to.plusDays(Math.max(0, Math.min(DAYS_AFTER, (DAYS_IN_A_YEAR - days()) / 2)));
    }
}
