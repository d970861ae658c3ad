package app.tiffin.statement.value;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A cell's text, and the date or the amount that it spells. Each is worked out once, when it is first asked for. */
public final class Cell {

    public static final Cell EMPTY = new Cell("", null, null);

    private final String text;
    private @Nullable WrittenDate date;
    private @Nullable Numeral numeral;
    private boolean dateKnown;
    private boolean numeralKnown;

    private Cell(String text, @Nullable WrittenDate date, @Nullable Numeral numeral) {
        this.text = text;
        this.date = date;
        this.numeral = numeral;
        dateKnown = date != null || text.isEmpty();
        numeralKnown = numeral != null || dateKnown;
    }

    public static Cell of(String text) {
        String tidy = Cells.tidy(text);
        return tidy.isEmpty() ? EMPTY : new Cell(tidy, null, null);
    }

    /** A cell that its format marks as a number, so that no decimal mark applies. */
    public static Cell of(BigDecimal number) {
        String text = number.toPlainString();
        return new Cell(text, null, Numeral.exactly(text));
    }

    /** A cell that its format marks as a date, with the day that it reads there if it is one. */
    public static Cell of(String text, @Nullable LocalDate day) {
        return day == null
                ? of(text).asText()
                : new Cell(text, WrittenDate.certain(day.getYear(), day.getMonthValue(), day.getDayOfMonth()), null);
    }

    /** A figure that is parsed already. */
    public static Cell of(String text, Numeral numeral) {
        return new Cell(text, null, numeral);
    }

    /** The same text, where its place in the file tells more about its date than the text does. */
    public Cell withDate(WrittenDate meant) {
        return new Cell(text, meant, null);
    }

    /** The same text, where it is known to be no date or amount of a row. */
    public Cell asText() {
        Cell plain = new Cell(text, null, null);
        plain.dateKnown = true;
        plain.numeralKnown = true;
        return plain;
    }

    public String text() {
        return text;
    }

    public @Nullable WrittenDate date() {
        if (!dateKnown) {
            date = Dates.parse(text);
            dateKnown = true;
        }
        return date;
    }

    public @Nullable Numeral numeral() {
        if (!numeralKnown) {
            numeral = Numeral.parse(text);
            numeralKnown = true;
        }
        return numeral;
    }

    public boolean isFigure() {
        return numeral() != null || date() != null;
    }

    @Override
    public String toString() {
        return text;
    }
}
