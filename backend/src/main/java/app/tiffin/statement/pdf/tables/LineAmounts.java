package app.tiffin.statement.pdf.tables;

import static java.util.Objects.requireNonNull;

import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.resolve.Directions;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.DecimalMark;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each line of a table its amount, signed by its column, its mark or its flag. */
final class LineAmounts {

    private final MoneyColumns columns;
    private final DecimalMark mark;
    private final Map<Integer, Directions> directions = new HashMap<>();
    private final boolean flagged;

    LineAmounts(List<TableLine> lines, MoneyColumns columns, DecimalMark mark) {
        this.columns = columns;
        this.mark = mark;
        flagged = columns.amounts().size() == 1
                && lines.stream().filter(columns::hasAmount).allMatch(line -> flag(line) != 0);
        for (int column : columns.amounts().keySet()) {
            Directions own = new Directions(true);
            for (TableLine line : lines) {
                PageToken figure = columns.figure(line, column);
                own.add(figure == null ? null : figure.numeral(), flagged ? flag(line) : 0);
            }
            directions.put(column, own);
        }
    }

    /** Whether the table itself says which way each amount goes. */
    boolean areDirected() {
        return columns.headed() || directions.values().stream().anyMatch(Directions::areStated);
    }

    boolean areUnsigned() {
        return directions.size() == 1 && directions.values().stream().allMatch(Directions::areMissing);
    }

    BigDecimal of(TableLine line) {
        PageToken fee = columns.figure(line, columns.fee());
        BigDecimal sum = BigDecimal.ZERO;
        for (Map.Entry<Integer, Integer> column : columns.amounts().entrySet()) {
            PageToken figure = columns.figure(line, column.getKey());
            if (figure != null) {
                Directions own = requireNonNull(directions.get(column.getKey()));
                int factor = directions.size() > 1
                        ? column.getValue() * own.usualSign()
                        : own.factor(requireNonNull(figure.numeral()), flagged ? flag(line) : 0);
                BigDecimal value = Figure.of(figure, mark).value();
                sum = factor < 0 ? sum.subtract(value) : sum.add(value);
            }
        }
        // Unsigned amounts are mostly money out, which a fee makes larger.
        BigDecimal cost =
                fee == null ? BigDecimal.ZERO : Figure.of(fee, mark).value().abs();
        return areUnsigned() ? sum.add(cost) : sum.subtract(cost);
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
}
