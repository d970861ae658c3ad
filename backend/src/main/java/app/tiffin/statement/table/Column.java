package app.tiffin.statement.table;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Numeral;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One column of a table, and what a sample of its cells holds. */
public final class Column {

    private final int index;
    private final Heading heading;
    private final List<Cell> parsed;
    private final List<String> cells;
    private final List<String> values;
    private final List<Numeral> numerals;
    private final int dates;
    private final int datesAsNumbers;

    Column(int index, Heading heading, List<Line> sample) {
        this.index = index;
        this.heading = heading;
        parsed = sample.stream().map(line -> line.cell(index)).toList();
        cells = parsed.stream().map(Cell::text).toList();
        values = cells.stream().filter(cell -> !Cells.isBlank(cell)).toList();
        numerals = parsed.stream().map(Cell::numeral).filter(Objects::nonNull).toList();
        dates = (int) parsed.stream().filter(cell -> cell.date() != null).count();
        datesAsNumbers = heading.namesDate() ? count(cell -> Dates.parseNumber(cell) != null) : 0;
    }

    public int index() {
        return index;
    }

    public Heading heading() {
        return heading;
    }

    /** The header in quotes, or the column's number where it has none. */
    public String title() {
        return heading.text().isEmpty() ? "column " + (index + 1) : Cells.quoted(heading.text());
    }

    /** One cell for each line of the sample. */
    public List<String> cells() {
        return cells;
    }

    /** The cells that are not blank. */
    public List<String> values() {
        return values;
    }

    public List<Numeral> numerals() {
        return numerals;
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public boolean isMostlyFilled() {
        return values.size() * 2 >= cells.size();
    }

    public boolean holdsDates() {
        return isMost(dates + datesAsNumbers);
    }

    public boolean holdsDatesAsNumbers() {
        return datesAsNumbers > dates;
    }

    public boolean holdsNumbers() {
        return isMost(numerals.size());
    }

    public boolean holdsCurrencies() {
        return isMost(count(Currencies::isCurrency));
    }

    public boolean holdsWords() {
        return !holdsDates() && !holdsNumbers() && values.stream().anyMatch(Cells::isWordy);
    }

    public boolean hasNegatives() {
        return numerals.stream().anyMatch(numeral -> numeral.marker() == Numeral.Marker.MINUS);
    }

    public boolean hasAmounts() {
        return numerals.stream().anyMatch(numeral -> !numeral.isZero());
    }

    public int distinctValues() {
        return new HashSet<>(values).size();
    }

    public int count(Predicate<String> test) {
        return (int) values.stream().filter(test).count();
    }

    /** One value for each line of the sample, null where there is none, read by this column's own habit. */
    public List<@Nullable BigDecimal> numbers() {
        long commas = DecimalMark.COMMA.provenBy(numerals);
        long points = DecimalMark.POINT.provenBy(numerals);
        boolean groupedByPoints = commas + points == 0 && values.stream().anyMatch(value -> value.contains("."));
        DecimalMark mark = commas > points || groupedByPoints ? DecimalMark.COMMA : DecimalMark.POINT;
        List<@Nullable BigDecimal> numbers = new ArrayList<>();
        for (Cell cell : parsed) {
            Numeral numeral = cell.numeral();
            numbers.add(numeral == null ? null : numeral.value(mark));
        }
        return numbers;
    }

    public List<BigDecimal> numbersOrZero() {
        List<BigDecimal> numbers = new ArrayList<>();
        for (BigDecimal number : numbers()) {
            numbers.add(number == null ? BigDecimal.ZERO : number);
        }
        return numbers;
    }

    private boolean isMost(int count) {
        return count > 0 && count * 2 >= values.size();
    }
}
