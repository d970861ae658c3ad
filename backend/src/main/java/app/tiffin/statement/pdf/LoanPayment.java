package app.tiffin.statement.pdf;

import static java.util.Objects.requireNonNull;

import app.tiffin.statement.RowPart.PartKind;
import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.pdf.tables.PrintedTable;
import app.tiffin.statement.pdf.tables.TableHeader;
import app.tiffin.statement.pdf.tables.TableLine;
import app.tiffin.statement.resolve.PrintedPart;
import app.tiffin.statement.resolve.Wording;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.DecimalMark;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A loan's balance follows the principal, so that is what its sums prove. The payment is all its parts together. */
record LoanPayment(BigDecimal amount, List<PrintedPart> parts) {

    static boolean isListedIn(PrintedTable table) {
        TableHeader header = table.header();
        return header != null
                && Stream.of(PartKind.PRINCIPAL, PartKind.INTEREST)
                        .allMatch(kind -> header.columns().stream()
                                .anyMatch(column ->
                                        PrintedPart.ofLoan(column.place().text()) == kind))
                && table.lines().stream().anyMatch(line -> partsOf(line).size() > 1);
    }

    /** Empty unless the proved amount is the line's principal. */
    static Optional<LoanPayment> around(BigDecimal proved, TableLine line, DecimalMark mark) {
        Map<PartKind, PageToken> figures = partsOf(line);
        Function<PageToken, BigDecimal> size =
                figure -> Figure.of(figure, mark).value().abs();
        PageToken principal = figures.get(PartKind.PRINCIPAL);
        if (principal == null || figures.size() < 2 || size.apply(principal).compareTo(proved.abs()) != 0) {
            return Optional.empty();
        }
        BigDecimal whole = figures.values().stream().map(size).reduce(BigDecimal.ZERO, BigDecimal::add);
        List<PrintedPart> parts = figures.entrySet().stream()
                .map(each -> new PrintedPart(
                        each.getKey(),
                        Cell.of(size.apply(each.getValue())),
                        1,
                        new Wording("").notes(headingOf(each.getValue(), line))))
                .toList();
        return Optional.of(new LoanPayment(proved.signum() < 0 ? whole.negate() : whole, parts));
    }

    private static Map<PartKind, PageToken> partsOf(TableLine line) {
        Map<PartKind, PageToken> figures = new EnumMap<>(PartKind.class);
        for (PageToken figure : line.figures()) {
            PartKind kind = PrintedPart.ofLoan(headingOf(figure, line));
            if (kind != null && !requireNonNull(figure.numeral()).isZero()) {
                figures.put(kind, figure);
            }
        }
        return figures;
    }

    private static String headingOf(PageToken figure, TableLine line) {
        TableHeader header = line.header();
        int column = header == null ? -1 : header.columnOf(figure);
        return header == null || column < 0
                ? ""
                : header.columns().get(column).place().text();
    }
}
