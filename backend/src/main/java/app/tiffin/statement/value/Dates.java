package app.tiffin.statement.value;

import app.tiffin.statement.value.WrittenDate.DateForm;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the date in a cell. A time or a zone is dropped, so the day stays the one that the bank shows. */
public final class Dates {

    /** The day that a spreadsheet counts its dates from. */
    public static final LocalDate SPREADSHEET_EPOCH = LocalDate.of(1899, 12, 30);

    private static final int SHORTEST = 6;
    private static final int LONGEST = 64;
    private static final int LONGEST_TITLE = 300;
    private static final int MOST_WORDS = 5;
    private static final int BUDDHIST_ERA = 543;
    private static final int MINGUO_ERA = 1911;

    private static final Pattern COMPACT =
            Pattern.compile("(\\d{8})(?:[T ;]?[0-2]\\d[0-5]\\d(?:[0-5]\\d(?:\\.\\d+)?)?Z?(?:\\[.*])?)?");
    private static final Pattern SERIAL = Pattern.compile("([3-6]\\d{4})(?:[.,]\\d+)?");
    private static final Pattern JAPANESE_ERA = Pattern.compile("(R|令和|H|平成) ?(\\d{1,2})(?=[./年])");
    private static final Pattern WORD_BREAK =
            Pattern.compile("[\\s:;()\\[\\]~–]+|(?<=[./]\\d{4}|[./]\\d\\d)-(?=\\d+[./])");
    private static final Pattern TOKEN = Pattern.compile("[0-9]+|[\\p{L}\\p{M}]+");

    private static final Map<String, Integer> MONTHS = new HashMap<>();
    private static final Set<String> FILLERS = new HashSet<>();

    static {
        for (WordListLine list : WordListLine.read("months.txt")) {
            for (String word : list.words()) {
                if (list.label().equals("filler")) {
                    FILLERS.add(Letters.key(word));
                } else {
                    MONTHS.put(Letters.key(word), Integer.valueOf(list.label()));
                }
            }
        }
    }

    private Dates() {}

    /** The date, if the cell is one and nothing else. */
    public static @Nullable WrittenDate parse(String cell) {
        if (cell.length() < SHORTEST || cell.length() > LONGEST || !Cells.hasDigit(cell)) {
            return null;
        }
        String text = Cells.plain(cell);
        String day = COMPACT.matcher(text).matches() ? text : Times.removedFrom(text);
        Matcher compact = COMPACT.matcher(day);
        WrittenDate date = compact.matches() ? eightDigits(compact.group(1)) : spelled(day);
        return date != null && date.isPossible() ? date : null;
    }

    /** A day and a month with no year, read as if in a leap year until {@link WrittenDate#upTo} places them. */
    public static @Nullable WrittenDate parseYearless(String cell) {
        if (cell.length() > LONGEST || !Cells.hasDigit(cell)) {
            return null;
        }
        String day = Times.removedFrom(Cells.plain(cell));
        WrittenDate date = spelled(day.contains("月") || day.contains("월") ? "2000年" + day : day + " 2000");
        return date != null && date.isPossible() ? date.withoutYear() : null;
    }

    /** The dates that stand anywhere in a text, such as a title. */
    public static List<WrittenDate> within(String text) {
        return split(text).stream().map(Cell::date).filter(Objects::nonNull).toList();
    }

    /** A text's dates, and the words around them. */
    public static List<Cell> split(String text) {
        if (!Cells.hasDigit(text)) {
            return List.of(Cell.of(text));
        }
        List<String> words = List.of(WORD_BREAK.split(Cells.shortened(text, LONGEST_TITLE), -1));
        List<Cell> pieces = new ArrayList<>();
        int at = 0;
        while (at < words.size()) {
            Cell piece = Cell.of(words.get(at));
            int taken = 1;
            for (int count = 2; piece.date() == null && count <= MOST_WORDS && at + count <= words.size(); count++) {
                Cell longer = Cell.of(String.join(" ", words.subList(at, at + count)));
                WrittenDate date = longer.date();
                if (date != null && date.isCertain()) {
                    piece = longer;
                    taken = count;
                }
            }
            pieces.add(piece);
            at += taken;
        }
        return pieces;
    }

    /** The month, from 1, that a word names in any known language. */
    public static @Nullable Integer month(String word) {
        return MONTHS.get(Letters.key(word));
    }

    /** What is a date only in a column known to hold dates: a spreadsheet's serial, six digits, or
     * a date with the row's number after it. */
    public static @Nullable WrittenDate parseNumber(String cell) {
        Matcher serial = SERIAL.matcher(cell);
        WrittenDate date = null;
        if (serial.matches()) {
            LocalDate day = SPREADSHEET_EPOCH.plusDays(Integer.parseInt(serial.group(1)));
            date = WrittenDate.certain(day.getYear(), day.getMonthValue(), day.getDayOfMonth());
        } else if (cell.matches("[0-9]{6}")) {
            date = new WrittenDate(number(cell, 0, 2), number(cell, 2, 4), number(cell, 4, 6), DateForm.SHORT, false);
        } else if (cell.matches("[0-9]{7}")) {
            date = eightDigits("0" + cell);
        } else if (cell.matches(".+[|#*][0-9]{1,3}")) {
            date = parse(cell.replaceFirst(".[0-9]+$", ""));
        }
        return date != null && date.isPossible() ? date : null;
    }

    private static WrittenDate eightDigits(String digits) {
        WrittenDate yearFirst = WrittenDate.certain(number(digits, 0, 4), number(digits, 4, 6), number(digits, 6, 8));
        if (number(digits, 0, 2) >= 19 && yearFirst.isPossible()) {
            return yearFirst;
        }
        int year = number(digits, 4, 8);
        return new WrittenDate(
                number(digits, 0, 2), number(digits, 2, 4), year < 100 ? -1 : year, DateForm.YEAR_LAST, false);
    }

    private static @Nullable WrittenDate spelled(String day) {
        List<String> numbers = new ArrayList<>(3);
        Integer month = null;
        Matcher tokens = TOKEN.matcher(withWesternYear(day));
        while (tokens.find()) {
            String token = tokens.group();
            String key = Letters.key(token);
            if (token.charAt(0) <= '9' && token.length() <= 4) {
                numbers.add(token);
            } else if (MONTHS.containsKey(key) && (month == null || numbers.size() < 2)) {
                // The later name wins, because "mar." is also Tuesday.
                month = MONTHS.get(key);
            } else if (!FILLERS.contains(key)) {
                return null;
            }
        }
        if (month != null) {
            return numbers.size() == 2 ? withNamedMonth(numbers.get(0), month, numbers.get(1)) : null;
        }
        return numbers.size() == 3 && !looksLikeAmount(day) ? inNumbers(numbers, day) : null;
    }

    /** Three runs of digits also make {@code 1,234.56} and {@code -1 12.50}. */
    private static boolean looksLikeAmount(String text) {
        boolean signed = "+-(".indexOf(text.charAt(0)) >= 0;
        return signed || (!Cells.hasLetter(text) && text.indexOf(',') >= 0) || Numeral.parse(text) != null;
    }

    private static String withWesternYear(String day) {
        Matcher era = JAPANESE_ERA.matcher(day);
        if (!era.lookingAt()) {
            return day;
        }
        int start = era.group(1).equals("R") || era.group(1).equals("令和") ? 2018 : 1988;
        return (start + Integer.parseInt(era.group(2))) + day.substring(era.end());
    }

    private static @Nullable WrittenDate withNamedMonth(String one, int month, String other) {
        if (one.length() == 4) {
            return WrittenDate.certain(year(one), month, Integer.parseInt(other));
        }
        return other.length() % 2 == 0 ? WrittenDate.certain(year(other), month, Integer.parseInt(one)) : null;
    }

    private static @Nullable WrittenDate inNumbers(List<String> numbers, String day) {
        String first = numbers.get(0);
        String third = numbers.get(2);
        int second = Integer.parseInt(numbers.get(1));
        if (numbers.get(1).length() > 2) {
            return null;
        }
        if (first.length() > 2 || day.contains("年") || day.contains("년")) {
            return third.length() > 2 ? null : WrittenDate.certain(year(first), second, Integer.parseInt(third));
        }
        if (third.length() % 2 != 0) {
            return null;
        }
        DateForm form = first.length() == 2 && third.length() == 2 ? DateForm.SHORT : DateForm.YEAR_LAST;
        return new WrittenDate(Integer.parseInt(first), second, year(third), form, day.contains(first + "."));
    }

    /** Thai banks count from 543 BC, and Taiwanese ones from 1912. */
    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        if (digits.length() == 3) {
            return year >= 100 && year < 140 ? year + MINGUO_ERA : -1;
        }
        if (digits.length() == 4 && year < 100) {
            return -1;
        }
        return year >= 2540 && year < 2600 ? year - BUDDHIST_ERA : year;
    }

    private static int number(String digits, int from, int to) {
        return Integer.parseInt(digits, from, to, 10);
    }
}
