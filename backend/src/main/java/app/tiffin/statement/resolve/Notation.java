package app.tiffin.statement.resolve;

import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.DecimalMark;

/** How a file writes its dates and its amounts. */
public record Notation(DateOrder order, DecimalMark mark) {

    /** For a format whose dates and amounts can be read in one way only. */
    public static final Notation FIXED = new Notation(DateOrder.YMD, DecimalMark.POINT);
}
