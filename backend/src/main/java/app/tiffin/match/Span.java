package app.tiffin.match;

import java.time.LocalDate;
import java.util.LongSummaryStatistics;
import java.util.stream.Stream;

/** The days from one to another, both included. */
public record Span(LocalDate from, LocalDate to) {

    public static final Span ALL_TIME = new Span(LocalDate.MIN, LocalDate.MAX);

    /** There must be at least one day. */
    public static Span ofDays(Stream<LocalDate> days) {
        LongSummaryStatistics range = days.mapToLong(LocalDate::toEpochDay).summaryStatistics();
        return new Span(LocalDate.ofEpochDay(range.getMin()), LocalDate.ofEpochDay(range.getMax()));
    }

    /** A day, and so many days on each side of it. */
    public static Span around(LocalDate day, int days) {
        return new Span(day.minusDays(days), day.plusDays(days));
    }

    /** A negative number narrows it. */
    public Span widenedBy(int days) {
        return new Span(from.minusDays(days), to.plusDays(days));
    }

    /** From the first day of either to the last day of either. */
    public Span joinedWith(Span other) {
        return ofDays(Stream.of(from, to, other.from, other.to));
    }

    public boolean covers(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    public boolean covers(Span other) {
        return covers(other.from) && covers(other.to);
    }

    public boolean overlaps(Span other) {
        return !from.isAfter(other.to) && !other.from.isAfter(to);
    }

    public Stream<LocalDate> days() {
        return from.datesUntil(to.plusDays(1));
    }
}
