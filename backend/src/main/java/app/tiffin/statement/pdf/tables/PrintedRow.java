package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.Figure;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One line of a table that has an amount or a balance.
 *
 * @param position of the line in its table
 * @param dated the line that gives its date, which may be an earlier row's; null if the table has no dates
 * @param amount as the table's signs, marks and columns give it; zero on a line that has only a balance
 */
public record PrintedRow(
        int position,
        TableLine line,
        @Nullable TableLine dated,
        BigDecimal amount,
        @Nullable Figure balance) {

    PrintedRow withAmount(BigDecimal other) {
        return new PrintedRow(position, line, dated, other, balance);
    }
}
