package app.tiffin.statement.resolve;

import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Numeral;
import java.math.BigDecimal;

/**
 * An amount before its decimal mark is known: one figure or the sum of two, each with a factor of 1 or -1.
 *
 * @param second empty unless money in and out have a column each
 */
public record PrintedAmount(Cell figure, int factor, Cell second, int secondFactor, Direction direction) {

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
        return new PrintedAmount(figure, factor, Cell.EMPTY, 1, direction);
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
