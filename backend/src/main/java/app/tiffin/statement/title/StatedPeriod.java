package app.tiffin.statement.title;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The first and the last day that a statement says it covers. */
public record StatedPeriod(LocalDate from, LocalDate to) {

    /** The periods that these lines may state, the shortest first: two dates on one line, or a "from" and a "to". */
    public static List<StatedPeriod> in(List<Line> titles, List<DateOrder> orders) {
        List<List<WrittenDate>> pairs = new ArrayList<>();
        titles.forEach(line -> pairs.add(datesIn(line)));
        List<Caption> captions = Caption.in(titles);
        pairs.add(Stream.of(Keyword.FROM, Keyword.TO)
                .flatMap(end -> captions.stream()
                        .filter(caption -> end.is(caption.label()))
                        .flatMap(caption -> Dates.within(caption.value().text()).stream())
                        .limit(1))
                .toList());
        List<StatedPeriod> periods = new ArrayList<>();
        for (List<WrittenDate> pair : pairs) {
            for (DateOrder order : pair.size() < 2 ? List.<DateOrder>of() : orders) {
                LocalDate from = pair.get(0).in(order);
                LocalDate to = pair.get(1).in(order);
                if (from != null && to != null && !to.isBefore(from)) {
                    periods.add(new StatedPeriod(from, to));
                }
            }
        }
        periods.sort(Comparator.comparingLong(StatedPeriod::days));
        return periods;
    }

    /** Counts the first day and the last. */
    public long days() {
        return ChronoUnit.DAYS.between(from, to) + 1;
    }

    public boolean holds(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    static List<WrittenDate> datesIn(Line line) {
        // Eight bare digits in a title are more often an account's number than a date.
        return line.filled().stream()
                .flatMap(text -> Dates.within(text.replaceAll("\\d{8,}", "#")).stream())
                .toList();
    }
}
