package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.pdf.page.PrintedLine;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.HeaderTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A line as part of a table.
 *
 * @param header the one that stands above it
 * @param date the one that leads it
 * @param figures the numbers that may stand in a column of money
 */
public record TableLine(
        PrintedLine printed,
        @Nullable TableHeader header,
        @Nullable PageToken date,
        List<PageToken> figures) {

    public static TableLine of(PrintedLine line, @Nullable TableHeader header) {
        return new TableLine(line, header, leadingDate(line, header), figures(line, header));
    }

    PageToken lastFigure() {
        return figures.get(figures.size() - 1);
    }

    /** As {@link PrintedLine#index}. */
    public int index() {
        return printed.index();
    }

    TableLine undated() {
        return new TableLine(printed, header, null, figures);
    }

    TableLine keeping(Predicate<PageToken> test) {
        return new TableLine(printed.with(printed.tokens().stream().filter(test).toList()), header, date, figures);
    }

    public @Nullable PageToken dateUnder(HeaderTerm term) {
        return printed.tokens().stream()
                .filter(token -> token.date() != null
                        && header != null
                        && header.headingOver(token).has(term))
                .findFirst()
                .orElse(null);
    }

    /** Whether a figure other than zero stands apart, and under no heading of text or of foreign money. */
    boolean hasMoneyInColumn() {
        return figures.stream()
                .filter(figure -> figure.apart()
                        && !Objects.requireNonNull(figure.numeral()).isZero())
                .anyMatch(figure -> header == null
                        || !header.headingOver(figure)
                                .has(HeaderTerm.DESCRIPTION, HeaderTerm.DETAILS, HeaderTerm.FOREIGN, HeaderTerm.RATE));
    }

    /** Whether its figures stand in a column for totals, beside the one for amounts. */
    boolean isUnderTotals() {
        return header != null
                && header.columns().stream().anyMatch(column -> column.heading().has(HeaderTerm.AMOUNT))
                && figures.stream()
                        .allMatch(figure -> header.headingOver(figure).has(HeaderTerm.SUM));
    }

    /** The phrase with which its text begins. */
    @Nullable
    PageToken text() {
        return printed.tokens().stream()
                .filter(token -> token.date() == null && !figures.contains(token) && !Cells.isBlank(token.text()))
                .filter(token -> date == null || token.left() > date.left())
                .findFirst()
                .orElse(null);
    }

    /** A number, a tick or a side panel may stand before the date, but no sentence. */
    private static @Nullable PageToken leadingDate(PrintedLine line, @Nullable TableHeader header) {
        List<PageToken> tokens = line.tokens();
        for (int at = 0; at < tokens.size(); at++) {
            PageToken token = tokens.get(at);
            boolean leads = at == 0
                    || (at == 1
                            && !tokens.get(0).money()
                            && !Cells.isWordy(tokens.get(0).text()));
            boolean headed =
                    header != null && token.apart() && header.headingOver(token).namesDate();
            if (token.date() != null && (leads || headed) && !line.startsPeriod(at)) {
                return token;
            }
        }
        return null;
    }

    /** Money inside a sentence does not count as a figure, unless it ends the sentence. */
    private static List<PageToken> figures(PrintedLine line, @Nullable TableHeader header) {
        List<PageToken> tokens = line.tokens();
        List<PageToken> figures = new ArrayList<>(2);
        for (int at = 0; at < tokens.size(); at++) {
            PageToken token = tokens.get(at);
            PageToken next = at + 1 < tokens.size() ? tokens.get(at + 1) : null;
            boolean ends = next == null || next.apart() || !next.isText() || Currencies.isCurrency(next.text());
            if (token.money()
                    ? ends || (token.apart() && at > 0)
                    : token.numeral() != null && isUnderMoney(token, header)) {
                figures.add(token);
            }
        }
        return List.copyOf(figures);
    }

    private static boolean isUnderMoney(PageToken number, @Nullable TableHeader header) {
        int column = header == null ? -1 : header.columnOver(number);
        return header != null && column >= 0 && header.columns().get(column).holdsMoney();
    }
}
