package app.tiffin.accounts;

import app.tiffin.match.Span;
import app.tiffin.text.Words;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Many banks put the end of an account's number into the names of its files, beside the date. */
final class FileNumbers {

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** Six digits are a date or a time, and so is a year with or without more around it. */
    private static final Pattern DATE_OR_TIME =
            Pattern.compile("\\d{6}|(?:\\d{4})?(?:19|20)\\d\\d(?:\\d{2}|\\d{4}|\\d{8,})?");

    private static final int FEWEST_DIGITS = 4;
    private static final int DAYS_UNTIL_DOWNLOAD = 45;

    private FileNumbers() {}

    /** The same for all of a bank's files. A browser's "(1)" is no part of it. */
    static String shapeOf(String fileName) {
        return Words.fold(DIGITS.matcher(baseOf(fileName)).replaceAll(" ")).replace(" ", "");
    }

    static Optional<String> in(String fileName, Span period) {
        return DIGITS.matcher(baseOf(fileName))
                .results()
                .map(MatchResult::group)
                .filter(digits -> digits.length() >= FEWEST_DIGITS
                        && !DATE_OR_TIME.matcher(digits).matches())
                .filter(digits -> !isMonthOf(digits, period))
                .findFirst();
    }

    private static boolean isMonthOf(String digits, Span period) {
        return Stream.of(
                        period.from(),
                        period.to(),
                        period.to().plusDays(DAYS_UNTIL_DOWNLOAD / 2),
                        period.to().plusDays(DAYS_UNTIL_DOWNLOAD))
                .flatMap(day -> Stream.of("yyMM", "MMyy")
                        .map(form ->
                                DateTimeFormatter.ofPattern(form, Locale.ROOT).format(day)))
                .anyMatch(digits::equals);
    }

    private static String baseOf(String fileName) {
        return fileName.substring(fileName.lastIndexOf('/') + 1);
    }
}
