package app.tiffin.statement.pdf.page;

import app.tiffin.statement.pdf.text.PlacedWord;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Numeral;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Joins a line's words into dates, numbers and phrases. */
final class PageTokens {

    private static final int MOST_WORDS = 6;

    // In letters' widths.
    private static final float WIDEST_SPACE = 1.15f;
    private static final float FARTHEST_SIGN = 2.5f;
    private static final float FARTHEST_MARK = 12f;

    private static final Pattern CENTS = Pattern.compile(".*[.,]\\d\\d");
    private static final Pattern GROUPED = Pattern.compile(".*\\d[.,'’]\\d{3}");
    private static final Pattern CLOCK = Pattern.compile("\\d{1,2}:\\d\\d(:\\d\\d)?(?i:[ap]m)?|[AP]M");
    private static final Pattern MARK = Pattern.compile("(?i:CR|DR|DB|OD)\\.?|[CDSH]");
    private static final Pattern NO_LETTERS = Pattern.compile("\\P{L}+");
    private static final Pattern BARE_DIGITS = Pattern.compile("[\\d ]+");
    private static final Pattern SIGN = Pattern.compile("[-+−–]");
    private static final Pattern FOOTNOTE = Pattern.compile("[*†‡#^♦⧫]+$");

    private final List<PlacedWord> words;
    private final List<PageToken> tokens = new ArrayList<>();
    private int at;

    private PageTokens(List<PlacedWord> words) {
        this.words = words;
    }

    static List<PageToken> of(List<PlacedWord> words) {
        PageTokens line = new PageTokens(words);
        while (line.at < words.size()) {
            if (!line.takeDate() && !line.takeNumber()) {
                line.takeWord();
            }
        }
        return List.copyOf(line.tokens);
    }

    private boolean takeDate() {
        boolean mayStart = Cells.hasDigit(word(at)) || Dates.month(word(at)) != null || isApart(at);
        for (int end = mayStart ? phraseEnd(at) : at; end > at; end--) {
            PrintedDate date = mayEndDate(end) ? PrintedDate.parse(text(at, end)) : null;
            if (date != null && !takesFromNextDate(end) && !isAmount(end) && !isNumber(end)) {
                int after = end;
                while (after < words.size() && CLOCK.matcher(word(after)).matches()) {
                    after++;
                }
                add(end, date, null, false);
                at = after;
                return true;
            }
        }
        return false;
    }

    private boolean mayEndDate(int end) {
        String last = word(end - 1);
        return Cells.hasDigit(last) || (end - at > 1 && Dates.month(last) != null && Cells.hasDigit(text(at, end)));
    }

    /** "15 Jan 16 Jan" and "Jan 15 Jan 16" are two dates each, and neither is in 2016. */
    private boolean takesFromNextDate(int end) {
        long months = NO_LETTERS
                .splitAsStream(text(at, end))
                .filter(word -> Dates.month(word) != null)
                .count();
        boolean dayBeforeMonth = end - at > 2
                && end < words.size()
                && !isApart(end)
                && word(end - 1).length() <= 2
                && Dates.month(word(end)) != null;
        return months > 1 || dayBeforeMonth;
    }

    /** Digits with no marks between them are a date only at the start of a line. */
    private boolean isNumber(int end) {
        return BARE_DIGITS.matcher(text(at, end)).matches() && tokens.stream().anyMatch(token -> token.date() == null);
    }

    /** "02.10" is a date only at the start of a line, or next to the date there and before the text. */
    private boolean isAmount(int end) {
        if (end - at > 1 || Numeral.parse(word(at)) == null || word(at).endsWith(".")) {
            return false;
        }
        boolean leads = tokens.size() < 2
                && tokens.stream()
                        .allMatch(token -> token.date() != null && !token.text().contains("/"));
        boolean dayAndMonth =
                tokens.isEmpty() && word(at).length() == "02.10".length() && end < words.size() && isApart(end);
        return !dayAndMonth && !(leads && hasWordsFrom(end));
    }

    private boolean hasWordsFrom(int start) {
        return words.subList(start, words.size()).stream()
                .anyMatch(word -> Cells.isWordy(word.text()) && !Currencies.isCurrency(word.text()));
    }

    private boolean takeNumber() {
        for (int end = phraseEnd(at); end > at; end--) {
            String text = text(at, end);
            Numeral numeral = Cells.hasDigit(text) ? Numeral.parse(text.replace("OD", "DR")) : null;
            if (numeral == null || swallowsReference(numeral)) {
                continue;
            }
            boolean alone = isApart(at) && (end == words.size() || isApart(end));
            boolean money = CENTS.matcher(numeral.digits()).matches() || (alone && isWholeMoney(numeral, text));
            if (money || alone) {
                Numeral signed =
                        isMark(end) ? Numeral.parse(text + " " + word(end).replace("OD", "DR")) : null;
                add(signed == null ? end : end + 1, null, signed == null ? numeral : signed, money);
                return true;
            }
        }
        return false;
    }

    private static boolean isWholeMoney(Numeral numeral, String text) {
        return numeral.currency() != null
                || text.contains("$")
                || text.contains("¥")
                || GROUPED.matcher(numeral.digits()).matches();
    }

    /** In "STORE 123 456.78" the space groups no thousands. */
    private boolean swallowsReference(Numeral numeral) {
        return numeral.digits().contains(" ") && numeral.digits().contains(".") && !isApart(at);
    }

    /** A sign or a CR may stand a little way behind its amount, in a narrow column of its own. */
    private boolean isMark(int index) {
        if (index == words.size() || (index + 1 < words.size() && !isApart(index + 1))) {
            return false;
        }
        return (MARK.matcher(word(index)).matches() && gapBefore(index) < FARTHEST_MARK)
                || (SIGN.matcher(word(index)).matches() && gapBefore(index) < FARTHEST_SIGN);
    }

    private void takeWord() {
        PlacedWord word = words.get(at);
        PageToken last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
        if (last != null && last.isText() && !isApart(at)) {
            tokens.set(
                    tokens.size() - 1,
                    PageToken.phrase(last.text() + " " + word.text(), last.left(), word.right(), last.apart()));
        } else {
            tokens.add(PageToken.phrase(word.text(), word.left(), word.right(), isApart(at)));
        }
        at++;
    }

    private void add(int end, @Nullable PrintedDate date, @Nullable Numeral numeral, boolean money) {
        tokens.add(new PageToken(
                text(at, end), words.get(at).left(), words.get(end - 1).right(), isApart(at), date, numeral, money));
        at = end;
    }

    private int phraseEnd(int start) {
        int end = start + 1;
        while (end < words.size() && end - start < MOST_WORDS && !isApart(end)) {
            end++;
        }
        return end;
    }

    private boolean isApart(int index) {
        return index == 0 || gapBefore(index) > WIDEST_SPACE;
    }

    private float gapBefore(int index) {
        PlacedWord before = words.get(index - 1);
        PlacedWord word = words.get(index);
        float letter = Math.max(before.letterWidth(), word.letterWidth());
        return (word.left() - before.right()) / Math.max(word.size() * 0.45f, Math.min(letter, word.size() * 0.6f));
    }

    private String word(int index) {
        return words.get(index).text();
    }

    private String text(int from, int to) {
        String text = to - from == 1
                ? word(from)
                : words.subList(from, to).stream().map(PlacedWord::text).collect(Collectors.joining(" "));
        return Character.isLetterOrDigit(text.charAt(text.length() - 1))
                ? text
                : FOOTNOTE.matcher(text).replaceFirst("");
    }
}
