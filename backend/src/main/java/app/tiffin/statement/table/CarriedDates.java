package app.tiffin.statement.table;

import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Numeral;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives a day's later rows the date that the bank wrote on its first row only, or on a line of its own above them. */
public final class CarriedDates {

    private static final Set<Cue> NO_ROW = Set.of(Cue.BALANCE, Cue.TOTAL, Cue.PENDING, Cue.PENDING_TITLE);

    private final Table table;
    private final List<Integer> dateColumns;
    private final List<Column> moneyColumns;

    /** The lines that take a date, by their numbers. */
    private final Map<Integer, Line> carried = new HashMap<>();

    private int betweenDatedLines;
    private int withBalance;
    private int repeatedDates;
    private int itemisedRows;
    private int daysWithMoreRows;

    private CarriedDates(Table table) {
        this.table = table;
        dateColumns = table.columns().stream()
                .filter(Column::holdsDates)
                .map(Column::index)
                .toList();
        moneyColumns = table.columns().stream()
                .filter(column -> !column.holdsDates() && !column.heading().has(HeaderTerm.BALANCE))
                .filter(column -> column.heading().namesAmount()
                        || (!column.heading().isKnown() && (column.holdsNumbers() || column.isEmpty())))
                .toList();
    }

    /** The grid with a date on each row, if the table in it gives each date once. */
    public static Optional<Grid> completed(Grid grid, Table table) {
        CarriedDates dates = new CarriedDates(table);
        if (dates.dateColumns.isEmpty() || table.body().stream().noneMatch(dates::lacksDate)) {
            return Optional.empty();
        }
        dates.carry();
        if (!dates.isHabit()) {
            return Optional.empty();
        }
        return Optional.of(grid.with(grid.lines().stream()
                .map(line -> dates.carried.getOrDefault(line.number(), line))
                .toList()));
    }

    /**
     * Whether the bank leaves dates out as a rule. A single undated row may be damaged, and rows that add up to the one
     * above may be its parts.
     */
    private boolean isHabit() {
        boolean common =
                (betweenDatedLines > 0 && carried.size() > 1) || (withBalance > 0 && withBalance == carried.size());
        // A page that begins in the middle of a day repeats its date.
        return common && repeatedDates * 2 < daysWithMoreRows && itemisedRows * 2 < daysWithMoreRows;
    }

    private void carry() {
        List<Line> body = table.body();
        Line dated = null;
        List<Line> undated = new ArrayList<>();
        for (Line line : body) {
            if (dateColumns.stream().anyMatch(column -> line.cell(column).date() != null)) {
                if (dated != null) {
                    carryDay(dated, undated, false);
                    boolean isRow =
                            amountOf(line).signum() != 0 && amountOf(dated).signum() != 0;
                    repeatedDates +=
                            isRow && line.text(dateColumns.get(0)).equals(dated.text(dateColumns.get(0))) ? 1 : 0;
                }
                dated = line;
                undated.clear();
            } else if (lacksDate(line)) {
                undated.add(line);
            }
        }
        if (dated != null) {
            carryDay(dated, undated, true);
        }
    }

    private void carryDay(Line dated, List<Line> undated, boolean isLast) {
        BigDecimal own = amountOf(dated);
        BigDecimal sum = own;
        for (Line line : undated) {
            if (isSum(line, sum, isLast)) {
                continue;
            }
            Line completed = line;
            for (int column : dateColumns) {
                completed = completed.with(column, dated.cell(column));
            }
            carried.put(line.number(), completed);
            sum = sum.add(amountOf(line));
            betweenDatedLines += isLast ? 0 : 1;
            withBalance += hasBalance(line) ? 1 : 0;
        }
        if (sum.compareTo(own) != 0) {
            daysWithMoreRows++;
            itemisedRows += own.signum() != 0 && sum.compareTo(own.add(own)) == 0 && undated.size() > 1 ? 1 : 0;
            if (dated.filled().size() == 1) {
                // A line with only the date becomes text, so that it is skipped like any title.
                carried.put(
                        dated.number(),
                        dated.with(
                                dateColumns.get(0),
                                dated.cell(dateColumns.get(0)).asText()));
            }
        }
    }

    private boolean lacksDate(Line line) {
        for (int column : dateColumns) {
            if (!Cells.isBlank(line.text(column))) {
                return false;
            }
        }
        return amountOf(line).signum() != 0
                && line.hasWords()
                && !table.misfits().contains(line.number());
    }

    /** "Total" is also a filling station, so between days it must be the whole text, or add up. */
    private boolean isSum(Line line, BigDecimal sumOfDay, boolean isLast) {
        if (line.texts().stream().anyMatch(text -> !Collections.disjoint(Cue.of(text), NO_ROW))) {
            return true;
        }
        if (line.mentionsSum()) {
            return (isLast && !hasBalance(line))
                    || amountOf(line).abs().compareTo(sumOfDay.abs()) == 0
                    || moneyColumns.stream()
                                    .filter(column -> valueOf(line, column).signum() != 0)
                                    .count()
                            > 1;
        }
        return line.number() == table.body().get(table.body().size() - 1).number() && addsUpAll(line);
    }

    private boolean addsUpAll(Line last) {
        BigDecimal all = table.body().stream().map(this::amountOf).reduce(BigDecimal.ZERO, BigDecimal::add);
        return table.body().size() > 2 && all.compareTo(amountOf(last).add(amountOf(last))) == 0;
    }

    private boolean hasBalance(Line line) {
        return table.columns().stream()
                .anyMatch(column -> column.heading().has(HeaderTerm.BALANCE)
                        && line.cell(column.index()).numeral() != null);
    }

    /** The sum of the line's amounts, with their signs as written. */
    private BigDecimal amountOf(Line line) {
        return moneyColumns.stream().map(column -> valueOf(line, column)).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal valueOf(Line line, Column column) {
        Numeral numeral = line.cell(column.index()).numeral();
        return numeral == null ? BigDecimal.ZERO : numeral.valueOr(DecimalMark.POINT);
    }
}
