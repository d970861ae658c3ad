package app.tiffin.statement.rows;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.resolve.DateOrderFindings;
import app.tiffin.statement.resolve.DecimalMarkFindings;
import app.tiffin.statement.resolve.Notation;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.RowCell;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.resolve.Weighing;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.title.PrintedPeriod;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Language;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds how a table writes its dates and its decimals, with the help of its other columns and its preamble. */
final class TableNotation {

    private static final int USUAL_POSTING_DAYS = 10;
    private static final int SAMPLE = 400;
    private static final Set<String> DAY_FIRST_CURRENCIES =
            Set.of("aud", "brl", "chf", "czk", "dkk", "eur", "gbp", "inr", "nok", "nzd", "pln", "sgd");

    private TableNotation() {}

    static Notation of(
            Table table, Roles roles, List<DatedLine> lines, List<PrintedEntry> entries, StatementBuilder statement) {
        Language language = table.language().orElse(null);
        List<String> currencies = entries.stream()
                .limit(SAMPLE)
                .map(entry -> requireNonNullElse(entry.currency(), ""))
                .toList();
        Consumer<DateOrderFindings> more = findings -> {
            findings.favourOnly(
                    order -> otherDatesAreNear(table, lines, order),
                    Weighing.CLEAR + 1,
                    "nearOtherDates",
                    "Only this way do the table's other dates lie near those of the rows.");
            findings.favourOnly(
                    order -> order == DateOrder.DMY && language == null && DAY_FIRST_CURRENCIES.containsAll(currencies),
                    Weighing.HINT,
                    "currency",
                    "Countries with this currency write the day first.");
        };
        return new Notation(
                DateOrderFindings.choose(entries, PrintedPeriod.in(table.preamble()), language, more, statement),
                DecimalMarkFindings.choose(
                        RowCell.amountsOf(entries), otherMoney(table, roles), language, onlyOf(currencies), statement));
    }

    private static @Nullable String onlyOf(List<String> currencies) {
        return Set.copyOf(currencies).size() == 1 && !currencies.contains("") ? currencies.get(0) : null;
    }

    /** The balance, a rate or a sum in the preamble is written in the same way as the amounts. */
    private static Stream<Numeral> otherMoney(Table table, Roles roles) {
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

    private static boolean otherDatesAreNear(Table table, List<DatedLine> lines, DateOrder order) {
        return table.columns().stream()
                .filter(column -> column.holdsDates()
                        && !column.holdsNumbers()
                        && !column.heading().has(HeaderTerm.OTHER_DATE))
                .allMatch(column -> lines.stream().limit(SAMPLE).allMatch(line -> isNear(line, column, order)));
    }

    private static boolean isNear(DatedLine line, Column column, DateOrder order) {
        WrittenDate own = requireNonNull(line.date().date());
        WrittenDate written = line.line().cell(column.index()).date();
        LocalDate day = own.in(order);
        if (written == null || day == null || own.isCertain()) {
            return true;
        }
        LocalDate other = written.upTo(day.plusDays(USUAL_POSTING_DAYS), order);
        return other != null && Math.abs(ChronoUnit.DAYS.between(day, other)) <= USUAL_POSTING_DAYS;
    }
}
