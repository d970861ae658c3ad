package app.tiffin.statement.title;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import java.util.ArrayList;
import java.util.List;

/** A label and its value, from a line above or below a table's rows. */
public record Caption(Line line, String label, Cell value) {

    /** Each cell with the next, with what follows its own colon, and with the cell below if its line has only labels. */
    public static List<Caption> in(List<Line> lines) {
        List<Caption> captions = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            Line line = lines.get(at);
            Line next = at + 1 < lines.size() ? lines.get(at + 1) : null;
            boolean headsNext = next != null
                    && next.number() == line.number() + 1
                    && line.holdsOnlyWords()
                    && line.filled().size() > 1
                    && !line.text().contains(":");
            for (int column = 0; column < line.width(); column++) {
                String label = line.text(column);
                int colon = label.lastIndexOf(':');
                if (colon > 0 && colon < label.length() - 1) {
                    captions.add(new Caption(line, label.substring(0, colon), Cell.of(label.substring(colon + 1))));
                } else if (Cells.hasLetter(label)) {
                    captions.add(new Caption(line, label, after(line, column)));
                    if (headsNext && next != null) {
                        captions.add(new Caption(line, label, next.cell(column)));
                    }
                }
            }
        }
        return captions;
    }

    /** A cell with a label of its own is no value. */
    private static Cell after(Line line, int column) {
        return line.cells().stream()
                .skip(column + 1L)
                .filter(cell -> !Cells.isBlank(cell.text()) && !Currencies.isCurrency(cell.text()))
                .findFirst()
                .filter(cell -> !cell.text().contains(": "))
                .orElse(Cell.EMPTY);
    }
}
