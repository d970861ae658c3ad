package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Numeral.Marker;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gives each line of a table its amount, signed by its column, its mark or its flag. */
final class LineAmounts {

    private final MoneyColumns columns;
    private final DecimalMark mark;
    private final Set<Marker> markers = EnumSet.noneOf(Marker.class);

    /** For each column, how many more of its figures are positive than negative. */
    private final Map<Integer, Integer> positivesOverNegatives = new HashMap<>();

    private final boolean flagged;

    LineAmounts(List<TableLine> lines, MoneyColumns columns, DecimalMark mark) {
        this.columns = columns;
        this.mark = mark;
        for (TableLine line : lines) {
            for (int column : columns.amounts().keySet()) {
                PageToken figure = columns.figure(line, column);
                if (figure != null) {
                    markers.add(markerOf(figure));
                    positivesOverNegatives.merge(
                            column, Figure.of(figure, mark).value().signum(), Integer::sum);
                }
            }
        }
        flagged = columns.amounts().size() == 1
                && markers.equals(Set.of(Marker.NONE))
                && lines.stream().filter(columns::hasAmount).allMatch(line -> flag(line) != 0);
    }

    /** Whether the table itself says which way each amount goes. */
    boolean areDirected() {
        return columns.headed() || flagged || markers.contains(Marker.CREDIT) || markers.contains(Marker.DEBIT);
    }

    boolean areUnsigned() {
        return !flagged && columns.amounts().size() == 1 && markers.equals(Set.of(Marker.NONE));
    }

    BigDecimal of(TableLine line) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Map.Entry<Integer, Integer> column : columns.amounts().entrySet()) {
            PageToken figure = columns.figure(line, column.getKey());
            if (figure != null) {
                // In a column of its own, money out may be printed with a minus or without. The odd one is a reversal.
                int sign = columns.amounts().size() > 1
                        ? column.getValue() * (positivesOverNegatives.getOrDefault(column.getKey(), 0) < 0 ? -1 : 1)
                        : signInOneColumn(figure, line);
                sum = sum.add(Figure.of(figure, mark).value().multiply(BigDecimal.valueOf(sign)));
            }
        }
        return sum;
    }

    /** Where only money in is marked, the rest goes out. */
    private int signInOneColumn(PageToken figure, TableLine line) {
        if (flagged) {
            return flag(line);
        }
        boolean onlyInIsMarked = (markers.contains(Marker.CREDIT) || markers.contains(Marker.PLUS))
                && !markers.contains(Marker.DEBIT)
                && !markers.contains(Marker.MINUS);
        return onlyInIsMarked && markerOf(figure) == Marker.NONE ? -1 : 1;
    }

    /** A word such as "debit" in a column of its own, behind the text or under a heading. */
    private static int flag(TableLine line) {
        for (PageToken token : line.printed().tokens()) {
            if (token.isText() && token.apart() && (line.header() != null || !token.equals(line.text()))) {
                Set<Cue> cues = Cue.of(token.text());
                boolean in = cues.contains(Cue.IN) || token.text().equals("C");
                if (in || cues.contains(Cue.OUT) || token.text().equals("D")) {
                    return in ? 1 : -1;
                }
            }
        }
        return 0;
    }

    private static Marker markerOf(PageToken figure) {
        return Objects.requireNonNull(figure.numeral()).marker();
    }
}
