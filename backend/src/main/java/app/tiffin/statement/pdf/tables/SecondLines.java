package app.tiffin.statement.pdf.tables;

import static java.util.Objects.requireNonNull;

import app.tiffin.statement.pdf.page.PageToken;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some banks print each row's value date under its date, and a foreign amount and a rate under its amount. */
final class SecondLines {

    private SecondLines() {}

    /** If the table's dates come in such pairs, only the first line of each keeps its date and its figures. */
    static List<TableLine> asText(List<TableLine> lines) {
        int[] dated = IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).date() != null)
                .toArray();
        Set<TableLine> firsts = new HashSet<>();
        for (int pair = 0; pair < dated.length; pair += 2) {
            int first = dated[pair];
            if (pair + 1 == dated.length
                    || dated[pair + 1] != first + 1
                    || !goesOn(lines.get(first), lines.get(first + 1))) {
                return lines;
            }
            firsts.add(lines.get(first));
        }
        List<TableLine> plain = new ArrayList<>(lines);
        plain.replaceAll(
                line -> firsts.contains(line) ? line : new TableLine(line.printed(), line.header(), null, List.of()));
        return firsts.size() < 2 ? lines : plain;
    }

    /** A row of its own would have a text, and money in the currency of the row above. */
    private static boolean goesOn(TableLine first, TableLine second) {
        if (first.figures().isEmpty() || first.text() == null) {
            return false;
        }
        String own = currencyOf(first.lastFigure());
        return second.figures().stream()
                .map(SecondLines::currencyOf)
                .allMatch(code -> code == null ? second.text() == null : !code.equals(own));
    }

    private static @Nullable String currencyOf(PageToken figure) {
        return requireNonNull(figure.numeral()).currency();
    }
}
