package app.tiffin.statement.title;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Keyword;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds an account's number in a title or a cell. */
public final class StatedNumber {

    private static final int FEWEST_DIGITS = 4;
    private static final int LONGEST_TITLE = 200;
    private static final Pattern IBAN = Pattern.compile(
            "\\b[A-Z]{2}\\d{2}(?: ?(?=[A-Z]{0,3}\\d|[A-Z]{4} ?\\d)[A-Z0-9]{4}){2,7}(?: ?\\d[A-Z0-9]{0,2}|[A-Z]\\d{1,2})?\\b");

    /** Digits in groups, of which some may be masked. */
    private static final Pattern NUMBER =
            Pattern.compile("(?<![\\p{L}\\d.,])(?:\\.{2,})?[\\dxX*•][\\dxX*• ./-]*\\d(?![\\p{L}\\d]|,\\d)");

    private StatedNumber() {}

    /** The number that these lines state, an IBAN before any other; null if they state none, or several IBANs. */
    public static @Nullable String in(List<Line> titles) {
        List<String> ibans = titles.stream()
                .flatMap(line -> line.filled().stream())
                .map(StatedNumber::iban)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (!ibans.isEmpty()) {
            return ibans.size() == 1 ? ibans.get(0) : null;
        }
        for (Caption caption : Caption.in(titles)) {
            String number = namesAccount(caption.label()) ? numberOf(caption) : null;
            if (number != null) {
                return number;
            }
        }
        return null;
    }

    /** The number in a text that is known to name an account. */
    public static @Nullable String within(String text) {
        String iban = iban(text);
        if (iban != null) {
            return iban;
        }
        // The shorter numbers beside it are those of the bank and the branch.
        return NUMBER.matcher(Cells.shortened(text, LONGEST_TITLE))
                .results()
                .map(MatchResult::group)
                .filter(StatedNumber::mayBeAnAccount)
                .max(Comparator.comparingInt(String::length))
                .orElse(null);
    }

    private static boolean mayBeAnAccount(String number) {
        boolean isAmount = number.matches("[\\d ]*\\.\\d\\d");
        boolean isDate = number.matches(".*[./-].*")
                && !number.matches(".*\\d{5}.*")
                && !Dates.within(number).isEmpty();
        return !isAmount && !isDate && number.chars().filter(Character::isDigit).count() >= FEWEST_DIGITS;
    }

    static boolean namesAccount(String label) {
        return (Keyword.ACCOUNT.isIn(label) || Keyword.CARD.isIn(label)) && !Cue.mentionsSum(label);
    }

    private static @Nullable String numberOf(Caption caption) {
        String number = Objects.requireNonNullElse(
                within(caption.label()),
                Objects.requireNonNullElse(within(caption.value().text()), ""));
        boolean mayBeYear = number.matches("20[0-9]{2}")
                && Keyword.PERIOD.isIn(caption.line().text());
        return number.isEmpty() || mayBeYear ? null : number;
    }

    private static @Nullable String iban(String text) {
        Matcher iban = IBAN.matcher(Cells.shortened(text, LONGEST_TITLE));
        return iban.find() ? iban.group().replace(" ", "") : null;
    }
}
