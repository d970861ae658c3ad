package app.tiffin.statement.pdf.proof;

import app.tiffin.statement.pdf.tables.PrintedRow;
import app.tiffin.statement.pdf.tables.PrintedTable;
import app.tiffin.statement.pdf.tables.TableReading;
import java.math.BigDecimal;

/** A reading of a table, with its amounts as printed or all negated. */
public record SignedTable(TableReading reading, boolean negated) {

    /** As its marks or its title say; else as printed, but a card's rows are mostly money out. */
    static SignedTable likeliest(TableReading reading, boolean card, boolean cardPrintsChargesPositive) {
        if (reading.directed()) {
            return new SignedTable(reading, false);
        }
        int titled = titledDirection(reading, card);
        return new SignedTable(reading, titled != 0 ? titled != reading.usualSign() : cardPrintsChargesPositive);
    }

    /** The way in which most of its rows go by its title, or 0. A table with a running balance goes both ways. */
    public static int titledDirection(TableReading reading, boolean card) {
        boolean running = reading.rows().stream().anyMatch(row -> row.balance() != null);
        return running ? 0 : reading.table().titledDirection(card);
    }

    public PrintedTable table() {
        return reading.table();
    }

    public BigDecimal amount(PrintedRow row) {
        return negated ? row.amount().negate() : row.amount();
    }

    BigDecimal sum() {
        return negated ? reading.sum().negate() : reading.sum();
    }

    SignedTable opposite() {
        return new SignedTable(reading, !negated);
    }
}
