package app.tiffin.statement.resolve;

import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Numeral;
import java.math.BigDecimal;
import java.util.List;

/** An amount before its decimal mark is known: the sum of some figures, each added or subtracted. */
public record PrintedAmount(List<Term> terms, Direction direction) {

    /** The factor is 1 or -1. */
    public record Term(Cell figure, int factor) {}

    /** How much the file says about which way the money went. */
    public enum Direction {
        /** A column, a flag or a mark says it, so that money out is negative. */
        STATED,
        /** As stated, unless the balances add up only the other way. */
        DOUBTFUL,
        /** Only the sign says it, and banks differ in what that means. */
        BY_SIGN,
        /** The amount has no sign, and lacks the flag that the others have. */
        UNKNOWN
    }

    public static PrintedAmount of(Cell figure, int factor, Direction direction) {
        return new PrintedAmount(List.of(new Term(figure, factor)), direction);
    }

    /** The first figure, which outside tables is the only one. */
    public Cell figure() {
        return terms.get(0).figure;
    }

    /** For a format that leaves nothing open. Money out is negative. */
    public static PrintedAmount stated(BigDecimal amount) {
        return of(Cell.of(amount), 1, Direction.STATED);
    }

    /** The size of the figure, going this way whatever its own sign. */
    public static PrintedAmount going(int side, Cell figure) {
        Numeral numeral = figure.numeral();
        return of(figure, numeral != null && numeral.signum() < 0 ? -side : side, Direction.STATED);
    }
}
