package app.tiffin.statement.value;

import java.util.regex.Pattern;

/** Takes the time of day and its zone off a date. */
final class Times {

    private static final String LEAD_IN =
            "(?:^|(?<=\\d)[T_:-]|(?<=日)|[\\s,]+(?:(?:at|um|à|klo?\\.?|-|오전|오후|上午|下午)\\s*)?)";
    private static final String CLOCK = "\\d{1,2}[:h]\\d{2}(?::\\d{2}(?:[.,:]\\d{1,9})?)?(?:\\s*[ap]\\.?m\\b\\.?)?";
    private static final String ZONE_NAME = "(?:\\s*(?:Z|UTC|GMT|Uhr|(?-i:[A-Z]{1,3}T|MSK|WIB))\\b)?";
    private static final String OFFSET = "(?:\\s*[+-]\\d{1,2}(?::?\\d{2})?)?";
    private static final String REMARK = "(?:\\s*[(\\[].*)?";
    private static final Pattern WITH_COLONS =
            Pattern.compile(LEAD_IN + CLOCK + ZONE_NAME + OFFSET + REMARK, Pattern.CASE_INSENSITIVE);

    /** {@code 23.10.00} and {@code 231000} are times only right after a date; so is a zone with no time. "As of" adds a value date. */
    private static final Pattern AFTER_DATE =
            Pattern.compile("(?<=[./-]\\d{2}|[./-]\\d{4})[ T-](?:\\d{2}\\.\\d{2}(?:\\.\\d{2})?(?:\\.\\d+)?|\\d{6})$"
                    + "|(?<=-\\d{2})(?:Z|\\+\\d{2}:\\d{2})$" + "|(?<=\\d) (?i:as of) .*");

    private static final int LONGEST_NUMERIC_DATE = 10;

    private Times() {}

    static String removedFrom(String text) {
        boolean mayHaveClock = text.indexOf(':') >= 0 || text.indexOf('h') >= 0;
        String day = mayHaveClock ? WITH_COLONS.matcher(text).replaceFirst(" ").strip() : text;
        return day.length() <= LONGEST_NUMERIC_DATE
                ? day
                : AFTER_DATE.matcher(day).replaceFirst("");
    }
}
