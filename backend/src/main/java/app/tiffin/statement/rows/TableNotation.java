package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.decision.DateOrderFindings;
import app.tiffin.statement.decision.DecimalMarkFindings;
import app.tiffin.statement.decision.Decision;
import app.tiffin.statement.decision.RowCell;
import app.tiffin.statement.decision.Weighing;
import app.tiffin.statement.section.StatedFacts;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.title.StatedPeriod;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Language;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds how a table writes its dates and its decimals, with the help of its other columns and its preamble. */
final class TableNotation {

    private static final int USUAL_POSTING_DAYS = 10;
    private static final int SAMPLE = 400;
    private static final List<Role> MONEY = List.of(Role.AMOUNT, Role.OPPOSITE_AMOUNT, Role.DEBIT, Role.CREDIT);
    private static final Set<String> DAY_FIRST_CURRENCIES =
            Set.of("aud", "brl", "chf", "czk", "dkk", "eur", "gbp", "inr", "nok", "nzd", "pln", "sgd");

    private final Table table;
    private final Roles roles;
    private final List<DatedLine> lines;
    private final CurrencyReader currencies;
    private final @Nullable Language language;

    TableNotation(Table table, Roles roles, List<DatedLine> lines) {
        this.table = table;
        this.roles = roles;
        this.lines = lines;
        currencies = new CurrencyReader(table, roles);
        language = table.language().orElse(null);
    }

    Decision<DateOrder> dateOrder(StatedFacts stated) {
        List<DatedLine> ambiguous =
                lines.stream().filter(line -> !line.date().isCertain()).toList();
        DateOrderFindings findings = new DateOrderFindings(
                ambiguous.stream()
                        .map(line -> new RowCell(line.dateCell(), line.description()))
                        .toList(),
                table.sample().stream()
                        .map(line -> roles.cell(line, Role.DATE).date())
                        .filter(Objects::nonNull)
                        .toList(),
                language);
        if (findings.isOpen()) {
            findings.favourOnly(
                    order -> preambleAllows(order, ambiguous.get(0).date()) && otherDatesAreNear(order, ambiguous),
                    Weighing.CLEAR + 1,
                    "otherDates",
                    "Only this way do the file's other dates exist and lie near those of the rows.");
            findings.favourOnly(
                    order -> order == DateOrder.DMY && language == null && hasDayFirstCurrency(),
                    Weighing.HINT,
                    "currency",
                    "Countries with this currency write the day first.");
            if (ambiguous.get(0).date().latest() != null) {
                findings.favourOnly(
                        order -> liesInPeriod(ambiguous, order, stated),
                        Weighing.CLEAR + 1,
                        "period",
                        "Only this way do the rows lie in the statement's period.");
            }
        }
        return findings.decide();
    }

    Decision<DecimalMark> decimalMark() {
        DecimalMarkFindings findings = new DecimalMarkFindings();
        String currency = null;
        for (int at = 0; at < lines.size() && !findings.hasEnough(); at++) {
            DatedLine line = lines.get(at);
            for (Role role : MONEY) {
                Cell cell = roles.cell(line.line(), role);
                Numeral numeral = cell.numeral();
                findings.addAmount(cell, line.description());
                if (currency == null && numeral != null && numeral.isAmbiguous()) {
                    currency = currencies.of(line.line());
                }
            }
        }
        return findings.decide(otherMoney(), language, currency);
    }

    /** The balance, a rate or a sum in the preamble is written in the same way as the amounts. */
    private Stream<Numeral> otherMoney() {
        Stream<Numeral> inColumns = table.columns().stream()
                .filter(column -> column.heading().has(HeaderTerm.RATE, HeaderTerm.FEE, HeaderTerm.FOREIGN)
                        || roles.of(column.index()) == Role.BALANCE)
                .flatMap(column -> column.numerals().stream());
        Stream<Numeral> inPreamble = table.preamble().stream()
                .flatMap(line -> line.cells().stream())
                .filter(cell -> Cells.hasCents(cell.text()))
                .map(Cell::numeral)
                .filter(Objects::nonNull);
        return Stream.concat(inColumns, inPreamble);
    }

    private boolean liesInPeriod(List<DatedLine> ambiguous, DateOrder order, StatedFacts stated) {
        LocalDate from = stated.from();
        LocalDate to = stated.to();
        List<StatedPeriod> periods = from != null && to != null
                ? List.of(new StatedPeriod(from, to))
                : StatedPeriod.in(table.preamble(), List.of(order));
        return periods.stream()
                .anyMatch(period -> ambiguous.stream()
                        .map(line -> line.date().in(order))
                        .allMatch(day ->
                                day != null && (period.holds(day) || period.holds(day.plusDays(USUAL_POSTING_DAYS)))));
    }

    private boolean hasDayFirstCurrency() {
        return table.sample().stream().allMatch(line -> {
            String code = currencies.of(line);
            return code != null && DAY_FIRST_CURRENCIES.contains(code);
        });
    }

    private boolean preambleAllows(DateOrder order, WrittenDate usual) {
        return table.preamble().stream()
                .flatMap(line -> line.texts().stream())
                .flatMap(cell -> Arrays.stream(cell.split("[ :]", -1)))
                .map(Dates::parse)
                .allMatch(date -> date == null || date.dotted() != usual.dotted() || date.in(order) != null);
    }

    private boolean otherDatesAreNear(DateOrder order, List<DatedLine> ambiguous) {
        return table.columns().stream()
                .filter(column -> column.holdsDates()
                        && !column.holdsNumbers()
                        && !column.heading().has(HeaderTerm.OTHER_DATE))
                .allMatch(column -> ambiguous.stream().limit(SAMPLE).allMatch(line -> isNear(line, column, order)));
    }

    private static boolean isNear(DatedLine line, Column column, DateOrder order) {
        WrittenDate written = line.line().cell(column.index()).date();
        LocalDate day = line.date().in(order);
        if (written == null || day == null) {
            return true;
        }
        LocalDate other = written.in(order);
        return other != null && Math.abs(ChronoUnit.DAYS.between(day, other)) <= USUAL_POSTING_DAYS;
    }
}
