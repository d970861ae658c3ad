package app.tiffin.statement.table;

import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.Heading;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Respells currencies that are typed in full-width letters, in a cell of their own or in a header. This is done to the
 * grid, so that the grid as written still gives the rows that the first release read, which had no currency.
 */
public final class FullWidthCurrencies {

    private static final int LONGEST_CURRENCY = 5;

    private FullWidthCurrencies() {}

    /** The grid with such currencies in plain letters, if it has any. */
    public static Optional<Grid> respelled(Grid grid) {
        List<Line> lines = new ArrayList<>(grid.lines());
        for (int at = 0; at < lines.size(); at++) {
            lines.set(at, respelled(lines.get(at), at < TableFinder.WINDOW));
        }
        return lines.equals(grid.lines()) ? Optional.empty() : Optional.of(grid.with(lines));
    }

    private static Line respelled(Line line, boolean mayBeHeader) {
        Line respelled = line;
        for (int column = 0; column < line.width(); column++) {
            String text = line.text(column);
            if ((mayBeHeader || text.length() <= LONGEST_CURRENCY) && !Cells.isAscii(text)) {
                String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
                if (!plain.equals(text) && gainsCurrency(line, text, plain)) {
                    respelled = respelled.with(column, Cell.of(plain));
                }
            }
        }
        return respelled;
    }

    private static boolean gainsCurrency(Line line, String text, String plain) {
        if (Currencies.isCurrency(plain)) {
            return !Currencies.isCurrency(text);
        }
        return Heading.of(plain).currency() != null
                && Heading.of(text).currency() == null
                && !line.looksLikeTransaction();
    }
}
