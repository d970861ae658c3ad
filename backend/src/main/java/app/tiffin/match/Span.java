package app.tiffin.match;

import app.tiffin.statement.Row;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;

/** The days from a statement's oldest row to its newest, both included. */
public record Span(LocalDate from, LocalDate to) {

    /** There must be at least one row. */
    public static Span of(List<Row> rows) {
        List<LocalDate> days = rows.stream().map(Row::date).toList();
        return new Span(Collections.min(days), Collections.max(days));
    }

    public Span widenedBy(int days) {
        return new Span(from.minusDays(days), to.plusDays(days));
    }

    boolean covers(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }
}
