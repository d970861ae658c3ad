package app.tiffin.statement.pdf;

import app.tiffin.statement.pdf.page.PrintedDate;
import app.tiffin.statement.pdf.page.PrintedLine;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The periods, days and months that a file prints with a year, outside its tables. */
final class PrintedPeriods {

    private static final Pattern MONTH_AND_YEAR =
            Pattern.compile("(\\p{L}{3,})\\.?,? (?:de |\\d{1,2} ?[-–] ?\\d{1,2},? )?(20\\d\\d)\\b");

    /** A single day or a month has no start. */
    record DateRange(@Nullable WrittenDate start, boolean startHasYear, WrittenDate end) {

        @Nullable
        LocalDate to(DateOrder order) {
            return end.in(order);
        }

        @Nullable
        LocalDate from(DateOrder order) {
            LocalDate to = to(order);
            if (start == null || to == null) {
                return null;
            }
            LocalDate from = (startHasYear ? start : start.upTo(to)).in(order);
            return from == null || from.isAfter(to) ? null : from;
        }
    }

    private final NavigableMap<Integer, List<DateRange>> byLine = new TreeMap<>();

    PrintedPeriods(List<PrintedLine> outside) {
        for (PrintedLine line : outside) {
            List<DateRange> ranges = new ArrayList<>();
            for (int at = 0; at < line.tokens().size(); at++) {
                PrintedDate date = line.tokens().get(at).date();
                if (date != null && date.hasYear()) {
                    PrintedDate start = line.periodStart(at);
                    ranges.add(new DateRange(
                            start == null ? null : start.written(), start != null && start.hasYear(), date.written()));
                }
            }
            if (ranges.isEmpty()) {
                addInsideWords(line.text(), ranges);
            }
            if (!ranges.isEmpty()) {
                byLine.put(line.index(), ranges);
            }
        }
    }

    List<DateRange> between(int firstLine, int lastLine) {
        return byLine.subMap(Math.min(firstLine, lastLine), true, lastLine, true).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    List<DateRange> all() {
        return between(0, Integer.MAX_VALUE);
    }

    /** Dates that touch a bracket or a colon, and a month with its year. */
    private static void addInsideWords(String text, List<DateRange> ranges) {
        if (!Cells.hasDigit(text)) {
            return;
        }
        Dates.within(text).stream()
                .filter(date -> date.form() != WrittenDate.DateForm.SHORT)
                .forEach(date -> ranges.add(new DateRange(null, false, date)));
        Matcher month = MONTH_AND_YEAR.matcher(text);
        while (ranges.isEmpty() && month.find()) {
            WrittenDate end = Dates.parse("28 " + month.group(1) + " " + month.group(2));
            if (end != null) {
                ranges.add(new DateRange(null, false, end));
            }
        }
    }
}
