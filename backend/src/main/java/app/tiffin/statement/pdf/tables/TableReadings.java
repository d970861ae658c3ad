package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.resolve.BalanceFits;
import app.tiffin.statement.resolve.BalanceFits.Fit;
import app.tiffin.statement.resolve.BalanceFits.OpenStep;
import app.tiffin.statement.value.DecimalMark;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lists the ways in which a table can be read, the likeliest first. */
public final class TableReadings {

    private static final int MOST_UNDATED_AT_THE_END = 3;
    private static final int MOST_SIGNINGS = 8;

    private TableReadings() {}

    public static List<TableReading> of(PrintedTable table, DecimalMark mark) {
        List<TableReading> readings = new ArrayList<>();
        for (MoneyColumns columns : MoneyColumns.candidates(table)) {
            LineAmounts amounts = new LineAmounts(table.lines(), columns, mark);
            for (List<PrintedRow> rows : withAndWithoutUndated(rows(table, columns, amounts, mark))) {
                if (amounts.areUnsigned()) {
                    signedByBalances(rows)
                            .forEach(signed -> add(TableReading.of(table, signed, false, true), readings));
                }
                add(TableReading.of(table, rows, amounts.areDirected(), false), readings);
            }
        }
        return readings;
    }

    /** Once for each way to sign the rows before the first balance, if those are few. */
    private static List<List<PrintedRow>> signedByBalances(List<PrintedRow> rows) {
        List<OpenStep> steps = rows.stream()
                .map(row -> new OpenStep(
                        row.amount(),
                        true,
                        row.balance() == null ? null : row.balance().value()))
                .toList();
        List<Fit> fits = BalanceFits.of(steps);
        if (fits.size() > MOST_SIGNINGS
                || rows.stream().filter(row -> row.balance() != null).count() < 2) {
            return List.of();
        }
        return fits.stream()
                .map(fit -> IntStream.range(0, rows.size())
                        .mapToObj(at -> rows.get(at).withAmount(fit.amounts().get(at)))
                        .toList())
                .toList();
    }

    private static void add(TableReading reading, List<TableReading> readings) {
        if (reading.rows().stream().anyMatch(row -> row.amount().signum() != 0)
                && readings.stream().noneMatch(other -> other.rows().equals(reading.rows()))) {
            readings.add(reading);
        }
    }

    private static List<PrintedRow> rows(
            PrintedTable table, MoneyColumns columns, LineAmounts amounts, DecimalMark mark) {
        List<TableLine> lines = table.lines();
        boolean datesFollow = datesFollow(table, columns);
        List<PrintedRow> rows = new ArrayList<>();
        TableLine dated = null;
        for (int at = 0; at < lines.size(); at++) {
            TableLine line = lines.get(at);
            boolean secondDate = line.figures().isEmpty() && at > 0 && isStackedUnder(lines.get(at - 1), line);
            dated = line.date() != null && !secondDate ? line : dated;
            PageToken balance = columns.figure(line, columns.balance());
            TableLine own = datesFollow && line.date() == null ? nextDated(lines, at) : dated;
            if ((balance != null || columns.hasAmount(line)) && (own != null || !table.isDated())) {
                rows.add(new PrintedRow(
                        at, line, own, amounts.of(line), balance == null ? null : Figure.of(balance, mark)));
            }
        }
        return rows;
    }

    /** Some banks print the day of posting right under the day of the transaction, before the amount's line. */
    private static boolean isStackedUnder(TableLine above, TableLine line) {
        return above.date() != null
                && above.figures().isEmpty()
                && above.printed().isWithin(1.3f, line.printed());
    }

    /** Whether each date stands lower than its amount, as one does in the middle of a tall row. */
    private static boolean datesFollow(PrintedTable table, MoneyColumns columns) {
        List<TableLine> anchors = table.lines().stream()
                .filter(line -> line.date() != null || columns.hasAmount(line))
                .toList();
        return !anchors.isEmpty()
                && anchors.get(0).date() == null
                && anchors.get(anchors.size() - 1).date() != null
                && anchors.stream()
                                        .filter(line -> line.date() != null && columns.hasAmount(line))
                                        .count()
                                * 2
                        < anchors.stream().filter(line -> line.date() != null).count();
    }

    private static @Nullable TableLine nextDated(List<TableLine> lines, int from) {
        return lines.subList(from, lines.size()).stream()
                .filter(line -> line.date() != null)
                .findFirst()
                .orElse(null);
    }

    /** An undated amount is a row where a date is given once a day. Elsewhere it is a detail, or a bare total. */
    private static List<List<PrintedRow>> withAndWithoutUndated(List<PrintedRow> all) {
        List<PrintedRow> dated = new ArrayList<>();
        int lastDated = -1;
        for (int at = 0; at < all.size(); at++) {
            PrintedRow row = all.get(at);
            if (at == 0
                    || row.dated() == null
                    || !row.dated().equals(all.get(at - 1).dated())) {
                dated.add(row);
                lastDated = at;
            } else if (row.amount().compareTo(BigDecimal.ZERO) == 0) {
                dated.add(row);
            }
        }
        boolean onceADay = dated.size() < lastDated + 1;
        List<List<PrintedRow>> variants = new ArrayList<>();
        for (int end = all.size(); end > lastDated && all.size() - end <= MOST_UNDATED_AT_THE_END; end--) {
            variants.add(all.subList(0, end));
        }
        variants.add(onceADay ? variants.size() : 0, dated);

        return variants;
    }
}
