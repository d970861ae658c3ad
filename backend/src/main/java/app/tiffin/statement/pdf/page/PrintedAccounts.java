package app.tiffin.statement.pdf.page;

import app.tiffin.statement.title.StatedNumber;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The accounts that a file prints, by their lines: a number behind or under a label, and an opening balance's currency. */
public final class PrintedAccounts {

    private static final int LONGEST_LABEL = 50;
    private static final float LABEL_REACH = 2f;

    private final NavigableMap<Integer, PrintedAccount> byLine = new TreeMap<>();

    public PrintedAccounts(List<PrintedLine> outside) {
        PrintedLine above = null;
        for (PrintedLine line : outside) {
            byLine.put(
                    line.index(),
                    above(line.index()).then(new PrintedAccount(numberOn(line, above), currencyOn(line))));
            above = line;
        }
    }

    public PrintedAccount above(int line) {
        Map.Entry<Integer, PrintedAccount> entry = byLine.floorEntry(line);
        return entry == null ? PrintedAccount.UNKNOWN : entry.getValue();
    }

    /** The one currency of a line that opens an account's part: with its balance, or with the word for currency. */
    public static @Nullable String currencyOn(PrintedLine line) {
        List<String> codes = Stream.of(line.text().split("[^A-Z€£]+", -1))
                .filter(code -> !code.isEmpty())
                .map(Currencies::within)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (codes.size() != 1) {
            return null;
        }
        Heading label = Heading.of(line.words());
        boolean opens =
                !Collections.disjoint(PageCue.of(line.words()), Set.of(PageCue.OPENING, PageCue.BROUGHT_FORWARD))
                        || (label.exact()
                                && label.has(HeaderTerm.CURRENCY)
                                && !label.has(HeaderTerm.FOREIGN)
                                && !line.has(PageToken::money));
        return opens ? codes.get(0) : null;
    }

    private static @Nullable String numberOn(PrintedLine line, @Nullable PrintedLine above) {
        String label = "";
        for (PageToken token : line.tokens()) {
            String number = token.isText() && Cells.hasDigit(token.text()) ? StatedNumber.within(token.text()) : null;
            if (number != null
                    && (isLabel(label + token.text().split("[0-9]", 2)[0]) || isUnderLabel(token, line, above))) {
                return number;
            }
            label = token.isText() && !Cells.hasDigit(token.text()) ? token.text() + " " : "";
        }
        return null;
    }

    private static boolean isUnderLabel(PageToken token, PrintedLine line, @Nullable PrintedLine above) {
        return above != null
                && !Cells.isWordy(token.text().replaceAll("[Xx]", ""))
                && above.isWithin(LABEL_REACH, line)
                && above.phraseOver(token).stream()
                        .anyMatch(label -> !Cells.hasDigit(label.text()) && isLabel(label.text()));
    }

    /** The word must be among the last few, since a sentence may mention an account and then give a phone number. */
    private static boolean isLabel(String text) {
        List<String> words = List.of(text.replaceAll("[Xx*•]{2,}", "").strip().split(" +", -1));
        return text.length() <= LONGEST_LABEL
                && PageCue.within(String.join(" ", words.subList(Math.max(0, words.size() - 3), words.size())))
                        .contains(PageCue.ACCOUNT);
    }
}
