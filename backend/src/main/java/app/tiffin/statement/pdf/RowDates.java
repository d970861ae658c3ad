package app.tiffin.statement.pdf;

import app.tiffin.statement.Answers;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.decision.DateOrderFindings;
import app.tiffin.statement.decision.RowCell;
import app.tiffin.statement.decision.Weighing;
import app.tiffin.statement.pdf.PrintedPeriods.DateRange;
import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.pdf.page.PrintedDate;
import app.tiffin.statement.pdf.proof.TableGroup;
import app.tiffin.statement.pdf.tables.PrintedRow;
import app.tiffin.statement.pdf.tables.TableHeader;
import app.tiffin.statement.pdf.tables.TableLine;
import app.tiffin.statement.section.StatementBuilder;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Language;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the order of day and month for a file's rows, with the periods that it prints as further evidence. */
final class RowDates {

    private static final int SAMPLE = 2_000;
    private static final int STRONG = 2 * Weighing.CLEAR;

    private RowDates() {}

    static DateOrder order(List<TableGroup> groups, PrintedPeriods periods, StatementBuilder statement) {
        return statement.choose(
                Answers.DATE_ORDER, DateOrder::id, statement.answers().dateOrder(), () -> {
                    List<DateRange> ranges = periods.all().stream().distinct().toList();
                    List<PrintedDate> dates =
                            groups.stream().flatMap(RowDates::of).limit(SAMPLE).toList();
                    LocalDate latest = Stream.of(DateOrder.DMY, DateOrder.MDY)
                            .map(order -> RowYears.latestDay(dates, ranges, order))
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(null);
                    DateOrderFindings findings = new DateOrderFindings(
                            groups.stream()
                                    .flatMap(RowDates::datedLines)
                                    .limit(SAMPLE)
                                    .map(line -> cell(line, latest))
                                    .toList(),
                            List.of(),
                            language(groups.get(0)));
                    findings.favourOnly(
                            order -> ranges.stream().allMatch(range -> range.to(order) != null),
                            STRONG,
                            "otherDates",
                            "The statement's other dates exist only in this order.");
                    findings.favourOnly(
                            order -> RowYears.period(dates, ranges, order) != null,
                            STRONG,
                            "period",
                            "Only this way do the rows lie in the statement's period.");
                    findings.favourOnly(
                            order -> RowYears.latestDay(dates, ranges, order) != null,
                            Weighing.CLEAR,
                            "nearOtherDates",
                            "Only this way do the rows lie near the statement's other dates.");
                    return findings.decide();
                });
    }

    /** The dates of the group's rows. */
    static Stream<PrintedDate> of(TableGroup group) {
        return datedLines(group).map(line -> Objects.requireNonNull(dateOf(line).date()));
    }

    /** The day of a date. One with no year falls in the twelve months up to {@code latest}. */
    static LocalDate day(PageToken token, DateOrder order, LocalDate latest, int page) {
        LocalDate day = Objects.requireNonNull(token.date()).upTo(latest, order);
        if (day == null) {
            throw new UnreadableStatementException(
                    "On page " + page + " of the PDF, " + token.text() + " is no date if the others are read "
                            + order.label() + ". Download the transactions as CSV or OFX.");
        }
        return day;
    }

    private static Stream<TableLine> datedLines(TableGroup group) {
        return group.tables().stream()
                .flatMap(table -> table.reading().rows().stream())
                .map(PrintedRow::dated)
                .filter(Objects::nonNull);
    }

    private static PageToken dateOf(TableLine line) {
        return Objects.requireNonNull(line.date());
    }

    private static RowCell cell(TableLine line, @Nullable LocalDate latest) {
        PrintedDate date = Objects.requireNonNull(dateOf(line).date());
        return new RowCell(
                Cell.of(dateOf(line).text())
                        .withDate(
                                date.hasYear() || latest == null
                                        ? date.written()
                                        : date.written().upTo(latest)),
                line.printed().words());
    }

    private static @Nullable Language language(TableGroup group) {
        TableHeader header = group.tables().get(0).reading().table().header();
        return header == null
                ? null
                : Heading.languageOf(header.columns().stream()
                                .map(column -> column.heading().text())
                                .toList())
                        .orElse(null);
    }
}
