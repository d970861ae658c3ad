package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import java.util.EnumSet;
import java.util.List;
import java.util.function.ToIntFunction;

/** Tells a download that stopped in mid-line from a file that merely lacks its last line break. */
final class CutOff {

    private CutOff() {}

    static boolean isCutOff(Table table, Grid.Ending ending, Roles roles) {
        if (ending != Grid.Ending.NO_LINE_BREAK) {
            return ending == Grid.Ending.INSIDE_QUOTES;
        }
        Line last = table.body().get(table.body().size() - 1);
        List<Line> others = table.sample().stream()
                .filter(line -> line.number() != last.number())
                .toList();
        if (others.isEmpty()) {
            return startsLikeRow(last, others, roles)
                    && table.columns().stream()
                            .skip(last.width())
                            .anyMatch(column -> column.heading().isKnown());
        }
        int narrowest = others.stream().mapToInt(Line::width).min().orElseThrow();
        if (last.width() < narrowest) {
            return startsLikeRow(last, others, roles);
        }
        return last.width() == narrowest && (lacksDecimals(last, others, roles) || endsWithinDate(last, others, roles));
    }

    /** {@code 25/03/20} may have been {@code 25/03/2026}, and {@code 2026-03-1} the 14th. */
    private static boolean endsWithinDate(Line last, List<Line> others, Roles roles) {
        int column = last.width() - 1;
        ToIntFunction<Line> lastNumber =
                line -> line.text(column).replaceFirst("(?s).*\\D", "").length();
        return roles.of(column) == Role.DATE
                && others.stream()
                        .allMatch(line -> lastNumber.applyAsInt(line) > lastNumber.applyAsInt(last)
                                && line.text(column).length()
                                        == others.get(0).text(column).length());
    }

    private static boolean startsLikeRow(Line last, List<Line> others, Roles roles) {
        String date = roles.text(last, Role.DATE);
        boolean endsBeforeDate = last.width() <= roles.column(Role.DATE) && last.width() > 1;
        boolean endsWithinDate = !date.isEmpty()
                && (!Cells.hasLetter(date)
                        || others.stream()
                                .anyMatch(line ->
                                        shapeOf(roles.text(line, Role.DATE)).startsWith(shapeOf(date))));
        return roles.cell(last, Role.DATE).date() != null
                || endsWithinDate
                || (endsBeforeDate && Cells.hasDigit(last.text(0)));
    }

    /** {@code -4} at the very end of a file whose every other amount has cents may have been {@code -45.20}. */
    private static boolean lacksDecimals(Line last, List<Line> others, Roles roles) {
        int column = last.width() - 1;
        if (!EnumSet.of(Role.AMOUNT, Role.OPPOSITE_AMOUNT, Role.DEBIT, Role.CREDIT)
                .contains(roles.of(column))) {
            return false;
        }
        String cell = last.text(column);
        List<String> usual = others.stream()
                .map(line -> line.text(column))
                .filter(Cells::hasDigit)
                .toList();
        return usual.size() > 2
                && usual.stream().allMatch(Cells::hasCents)
                && cell.matches("[^\\p{L}]*")
                && !cell.isEmpty()
                && !cell.matches(".*[.,]\\d{2}\\D*|.*[.,]\\d{4}");
    }

    private static String shapeOf(String date) {
        return date.replaceAll("\\d+", "0").replaceAll("\\p{L}", "a");
    }
}
