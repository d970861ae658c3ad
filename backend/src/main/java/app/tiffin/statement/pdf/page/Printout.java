package app.tiffin.statement.pdf.page;

import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Letters;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    public static Printout of(List<PrintedLine> lines, DecimalMark mark, boolean knownToOwe) {
        // Only labels count: the small print of any account may speak of cards.
        long cardLabels = phrases(lines, OPENING_LINES).stream()
                .filter(text ->
                        text.length() <= LONGEST_LABEL && PageCue.within(text).contains(PageCue.CARD))
                .map(Letters::key)
                .distinct()
                .count();
        return new Printout(lines, mark, knownToOwe || cardLabels >= FEWEST_CARD_LABELS);
    }

    /** Whether its title calls it an invoice or the like, and nothing calls it a statement. A card's statement may be a tax invoice too. */
    public boolean isBill() {
        return !card
                && phrases(lines, TITLE_LINES).stream()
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

    /** The currency that the file names first. One with three decimals comes before any other. */
    public static @Nullable String currencyIn(List<PrintedLine> lines) {
        return lines.stream()
                .limit(OPENING_LINES)
                .flatMap(line -> Stream.of(line.text().split("[^A-Z\\p{Sc}]+", -1)))
                .flatMap(word -> Stream.ofNullable(Currencies.within(word)))
                .min(Comparator.comparing(code -> !Currencies.hasThreeDecimals(code)))
                .orElse(null);
    }
}
