package app.tiffin.statement.pdf.page;

import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Letters;
import app.tiffin.statement.value.Numeral;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * All the lines of a PDF, and what holds for the whole of it.
 *
 * @param card whether it speaks as the statement of a card does
 */
public record Printout(List<PrintedLine> lines, DecimalMark decimalMark, boolean card) {

    private static final int OPENING_LINES = 250;
    private static final int TITLE_LINES = 8;
    private static final int LONGEST_LABEL = 45;
    private static final int FEWEST_CARD_LABELS = 2;

    public static Printout of(List<PrintedLine> lines) {
        // Only labels count: the small print of any account may speak of cards.
        long cardLabels = phrases(lines, OPENING_LINES).stream()
                .filter(text ->
                        text.length() <= LONGEST_LABEL && PageCue.within(text).contains(PageCue.CARD))
                .map(Letters::key)
                .distinct()
                .count();
        return new Printout(lines, decimalMark(lines), cardLabels >= FEWEST_CARD_LABELS);
    }

    /** Whether its title calls it an invoice or the like, and nothing calls it a statement. */
    public boolean isBill() {
        return phrases(lines, TITLE_LINES).stream()
                        .anyMatch(text -> PageCue.within(text).contains(PageCue.BILL))
                && phrases(lines, TITLE_LINES).stream()
                        .noneMatch(text -> PageCue.within(text).contains(PageCue.STATEMENT));
    }

    private static List<String> phrases(List<PrintedLine> lines, int count) {
        return lines.stream()
                .limit(count)
                .flatMap(line -> line.tokens().stream())
                .filter(PageToken::isText)
                .map(PageToken::text)
                .toList();
    }

    private static DecimalMark decimalMark(List<PrintedLine> lines) {
        List<Numeral> amounts = lines.stream()
                .flatMap(line -> line.tokens().stream())
                .filter(PageToken::money)
                .map(token -> Objects.requireNonNull(token.numeral()))
                .toList();
        long points = DecimalMark.POINT.provenBy(amounts);
        long commas = DecimalMark.COMMA.provenBy(amounts);
        if (points != commas) {
            return points > commas ? DecimalMark.POINT : DecimalMark.COMMA;
        }
        // Every mark has three digits behind it. They are thousands, unless the currency has three decimals.
        boolean dotted = amounts.stream().anyMatch(amount -> amount.digits().contains("."));
        boolean thousandths = lines.stream()
                .limit(OPENING_LINES)
                .flatMap(line -> Arrays.stream(line.text().split("[^A-Z]+", -1)))
                .map(Currencies::code)
                .anyMatch(code -> code != null && Currencies.hasThreeDecimals(code));
        return dotted == thousandths ? DecimalMark.POINT : DecimalMark.COMMA;
    }
}
