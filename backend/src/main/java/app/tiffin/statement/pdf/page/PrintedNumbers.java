package app.tiffin.statement.pdf.page;

import app.tiffin.statement.title.StatedNumber;
import app.tiffin.statement.value.Cells;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The account numbers that a file prints behind or under a label, by their lines. */
public final class PrintedNumbers {

    private static final int LONGEST_LABEL = 50;
    private static final int KNOWN_DIGITS = 4;
    private static final float LABEL_REACH = 2f;

    private final NavigableMap<Integer, String> byLine = new TreeMap<>();

    public PrintedNumbers(List<PrintedLine> outside) {
        PrintedLine above = null;
        for (PrintedLine line : outside) {
            String label = "";
            for (PageToken token : line.tokens()) {
                String number =
                        token.isText() && Cells.hasDigit(token.text()) ? StatedNumber.within(token.text()) : null;
                if (number != null
                        && (isLabel(label + token.text().split("[0-9]", 2)[0]) || isUnderLabel(token, line, above))) {
                    byLine.putIfAbsent(line.index(), number);
                }
                label = token.isText() && !Cells.hasDigit(token.text()) ? token.text() + " " : "";
            }
            above = line;
        }
    }

    /** Whether both are known and cannot be one account's. An IBAN holds the shorter number. */
    public static boolean differ(@Nullable String one, @Nullable String other) {
        return one != null && other != null && !holdsEnd(one, other) && !holdsEnd(other, one);
    }

    /** The last number above the line, or null. */
    public @Nullable String above(int line) {
        Map.Entry<Integer, String> entry = byLine.floorEntry(line);
        return entry == null ? null : entry.getValue();
    }

    private static boolean holdsEnd(String whole, String part) {
        String digits = part.replaceAll("\\D", "");
        return whole.replaceAll("\\D", "").contains(digits.substring(Math.max(0, digits.length() - KNOWN_DIGITS)));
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
