package app.tiffin.statement.pdf.tables;

import static java.util.Objects.requireNonNull;

import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.pdf.page.PrintedLine;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.HeaderTerm;
import java.util.Objects;

/**
 * Where a table's dates and texts stand, as one of its dated lines shows.
 *
 * @param model that line
 * @param textLeft where the text began on the last line that had any
 */
record TableShape(TableLine model, float textLeft) {

    private static final float DATE_TOLERANCE = 1.5f;
    private static final float LARGER = 1.1f;

    static TableShape of(TableLine dated) {
        return new TableShape(dated, Float.NaN).with(dated);
    }

    /** The shape once this line is in the table too. */
    TableShape with(TableLine line) {
        PageToken text = line.text();
        return new TableShape(
                line.date() != null && !line.figures().isEmpty() ? line : model, text == null ? textLeft : text.left());
    }

    int page() {
        return model.printed().page();
    }

    /** Whether the date that leads the line is a row's, and not one inside a text. */
    boolean takesDateOf(TableLine line) {
        PageToken date = Objects.requireNonNull(line.date());
        boolean alike = Objects.requireNonNull(date.date()).resembles(Objects.requireNonNull(date().date()));
        float tolerance = DATE_TOLERANCE * line.printed().size();
        if (line.figures().isEmpty()) {
            return alike && date.linesUpWith(date(), tolerance);
        }
        boolean headed = line.header() != null
                && date.apart()
                && line.header().headingOver(date).namesDate();
        // Odd and even pages may have different margins.
        return headed
                || (alike && page() != line.printed().page())
                || model.printed()
                        .has(token -> token.date() != null && token.apart() && date.linesUpWith(token, tolerance));
    }

    /** A row may be dated the 30th of February. It is still a row, whose date is then a problem. */
    TableLine withImpossibleDate(TableLine line) {
        PageToken first = line.printed().first();
        if (line.date() != null
                || line.figures().isEmpty()
                || first.overlap(date()) <= 0
                || !spelling(first).equals(spelling(date()))) {
            return line;
        }
        PageToken dated = first.asDate(requireNonNull(date().date()).impossible());
        return TableLine.of(line.printed().replacing(first, dated), line.header());
    }

    private static String spelling(PageToken date) {
        return date.text().replaceAll("\\d+", "0").replaceAll("\\p{L}+", "a");
    }

    /** Whether an undated line keeps to the columns of text and money. */
    boolean holds(TableLine line) {
        PrintedLine printed = line.printed();
        if (!line.figures().isEmpty()) {
            // It may begin with a date that could not be read, and must not take the date of the row above.
            boolean undatable = Character.isDigit(printed.first().text().charAt(0))
                    && printed.first().overlap(date()) > 0;
            return !undatable && isInside(printed.first(), line);
        }
        // A year or a time may stand under the date.
        PageToken words = printed.tokens().stream()
                .filter(token -> Cells.isWordy(token.text()))
                .findFirst()
                .orElse(null);
        return printed.size() <= model.printed().size() * LARGER
                && !isBeside(printed)
                && (words == null || isInside(words, line));
    }

    boolean linesUp(PrintedLine line) {
        float left = line.first().left();
        float tolerance = line.size() / 2;
        return Math.abs(textLeft - left) < tolerance
                || model.printed().has(token -> token.isText() && Math.abs(token.left() - left) < tolerance);
    }

    /** Whether the line lies wholly to the right of the table. */
    boolean isBeside(PrintedLine line) {
        PageToken text = model.text();
        if (model.figures().isEmpty()
                || (text != null && text.left() > model.figures().get(0).left() && linesUp(line))) {
            return false;
        }
        return line.first().left() > model.lastFigure().right();
    }

    private boolean isInside(PageToken first, TableLine line) {
        boolean headed = line.header() != null
                && line.header().columns().stream()
                        .anyMatch(column -> column.heading().has(HeaderTerm.DESCRIPTION, HeaderTerm.DETAILS)
                                && !column.heading().namesDate()
                                && Math.abs(column.place().left() - first.left())
                                        < line.printed().size());
        boolean textFirst = model.printed().first().isText()
                && Cells.isWordy(model.printed().first().text())
                && linesUp(line.printed());
        return first.left() > date().right() || headed || textFirst;
    }

    private PageToken date() {
        return Objects.requireNonNull(model.date());
    }
}
