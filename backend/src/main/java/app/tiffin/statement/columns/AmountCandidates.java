package app.tiffin.statement.columns;

import app.tiffin.statement.table.Column;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Numeral;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The columns that could hold money, judged by their values alone. */
final class AmountCandidates {

    private static final int MOST_COLUMNS = 8;
    private static final int IDENTIFIER_DIGITS = 9;
    private static final int COMPACT_DATE_DIGITS = 8;

    private final RoleDraft draft;
    private final List<Column> columns;

    /**
     * Whole numbers are taken for cheque or card numbers where another column has cents, unless each row fills only one
     * of the two.
     */
    AmountCandidates(RoleDraft draft) {
        this.draft = draft;
        List<Column> numeric = draft.free(AmountCandidates::couldBeMoney);
        List<Column> money = numeric.stream()
                .filter(column -> column.numerals().stream().anyMatch(Numeral::looksLikeMoney))
                .toList();
        boolean hasCents =
                money.stream().anyMatch(column -> column.numerals().stream().allMatch(Numeral::hasMark));
        columns = numeric.stream()
                .filter(column -> !hasCents
                        || money.contains(column)
                        || money.stream()
                                .anyMatch(other ->
                                        areNeighbours(column, other) && AmountSource.complement(column, other)))
                .limit(MOST_COLUMNS)
                .toList();
    }

    List<Column> columns() {
        return columns;
    }

    /** From left to right. */
    List<AmountSource> sources() {
        List<AmountSource> sources = new ArrayList<>();
        for (Column column : columns) {
            if (column.heading().has(HeaderTerm.BALANCE)) {
                continue;
            }
            columns.stream()
                    .filter(other -> other.index() > column.index()
                            && other.index() <= column.index() + 2
                            && AmountSource.complement(column, other))
                    .forEach(other -> sources.add(new AmountSource(column, other)));
            if (column.isMostlyFilled()) {
                sources.add(withEmptyNeighbour(column));
            }
        }
        return sources;
    }

    private static boolean couldBeMoney(Column column) {
        boolean compactDates = column.holdsDates() && column.count(cell -> cell.length() < COMPACT_DATE_DIGITS) == 0;
        return column.holdsNumbers()
                && column.hasAmounts()
                && !column.heading()
                        .has(HeaderTerm.OTHER, HeaderTerm.CARD, HeaderTerm.RATE, HeaderTerm.FOREIGN, HeaderTerm.FEE)
                && !compactDates
                && column.numerals().stream().noneMatch(AmountCandidates::isIdentifier)
                && !isCounter(column);
    }

    private static boolean isIdentifier(Numeral numeral) {
        String digits = numeral.digits();
        return !numeral.looksLikeMoney()
                && (digits.length() > IDENTIFIER_DIGITS || (digits.length() > 1 && digits.charAt(0) == '0'));
    }

    /** Row numbers, and the single digits of instalments. */
    private static boolean isCounter(Column column) {
        List<String> cells = column.cells();
        boolean counts =
                IntStream.range(0, cells.size()).allMatch(row -> cells.get(row).equals(String.valueOf(row + 1)));
        return cells.size() > 1 && (counts || column.count(cell -> cell.length() == 1) == cells.size());
    }

    /** Unsigned amounts beside a column with none may be one side of a pair, in a month that only went one way. */
    private AmountSource withEmptyNeighbour(Column column) {
        boolean unsigned = column.numerals().stream().allMatch(numeral -> numeral.marker() == Numeral.Marker.NONE);
        List<Column> unused = draft.free(other -> areNeighbours(column, other)
                && !other.heading().isKnown()
                && (other.isEmpty() || other.holdsNumbers())
                && !other.hasAmounts()
                && AmountSource.complement(column, other));
        if (!unsigned
                || unused.isEmpty()
                || !draft.free(other -> DirectionColumn.rank(other) > 0).isEmpty()) {
            return new AmountSource(column, null);
        }
        Column neighbour = unused.get(unused.size() - 1);
        return neighbour.index() > column.index()
                ? new AmountSource(column, neighbour)
                : new AmountSource(neighbour, column);
    }

    private static boolean areNeighbours(Column one, Column other) {
        return Math.abs(one.index() - other.index()) == 1;
    }
}
