package app.tiffin.statement;

import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Sign;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a layout that the user has settled. What is answered is neither inferred nor asked.
 *
 * @param headerLine from 1, or {@link #NO_HEADER}
 * @param sign applies to amounts whose direction the file does not state; debit and credit columns, direction flags
 *     and CR or DR marks keep their meaning
 * @param year of the newest row, where dates have none
 * @param acceptsUnproved whether to take a PDF's rows although no balance or total confirms them
 */
public record Answers(
        @Nullable Charset encoding,
        @Nullable Delimiter delimiter,
        @Nullable Integer headerLine,
        @Nullable List<Role> columns,
        @Nullable DateOrder dateOrder,
        @Nullable DecimalMark decimalMark,
        @Nullable Sign sign,
        @Nullable Integer year,
        boolean acceptsUnproved) {

    public static final String ENCODING = "encoding";
    public static final String DELIMITER = "delimiter";
    public static final String HEADER_LINE = "headerLine";
    public static final String COLUMNS = "columns";
    public static final String DATE_ORDER = "dateOrder";
    public static final String DECIMAL_MARK = "decimalMark";
    public static final String SIGN = "sign";
    public static final String YEAR = "year";
    public static final String UNPROVED = "unproved";

    /** The only answer to {@link #UNPROVED}. */
    public static final String ACCEPT = "accept";

    public static final int NO_HEADER = 0;

    public static final Answers NONE = new Answers(null, null, null, null, null, null, null, null, false);

    /**
     * Reads answers by their ids. Other keys and empty values are passed over.
     *
     * @throws UnreadableStatementException if a value is not allowed
     */
    public static Answers of(Map<String, String> answers) {
        return new Answers(
                given(answers, ENCODING, Answers::charset),
                given(answers, DELIMITER, Answers::delimiterOf),
                given(answers, HEADER_LINE, Answers::lineNumber),
                given(answers, COLUMNS, Answers::roles),
                given(answers, DATE_ORDER, value -> oneOf(DATE_ORDER, value, DateOrder.values(), DateOrder::id)),
                given(answers, DECIMAL_MARK, Answers::decimalMarkOf),
                given(answers, SIGN, value -> oneOf(SIGN, value, Sign.values(), Sign::id)),
                given(answers, YEAR, Answers::yearOf),
                given(answers, UNPROVED, value -> oneOf(UNPROVED, value, new String[] {ACCEPT}, option -> option))
                        != null);
    }

    private static <T> @Nullable T given(Map<String, String> answers, String id, Function<String, T> parser) {
        String value = answers.get(id);
        return value == null || value.isEmpty() ? null : parser.apply(value);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException unknown) {
            throw notAllowed(ENCODING, name, "a name such as UTF-8, UTF-16LE, windows-1252, Shift_JIS, GBK or EUC-KR");
        }
    }

    private static Delimiter delimiterOf(String value) {
        return Arrays.stream(Delimiter.values())
                .filter(delimiter -> value.equals(String.valueOf(delimiter.character())))
                .findFirst()
                .orElseGet(() -> oneOf(DELIMITER, value, Delimiter.values(), Delimiter::id));
    }

    private static DecimalMark decimalMarkOf(String value) {
        return Arrays.stream(DecimalMark.values())
                .filter(mark -> value.equals(String.valueOf(mark.character())))
                .findFirst()
                .orElseGet(() -> oneOf(DECIMAL_MARK, value, DecimalMark.values(), DecimalMark::id));
    }

    private static Integer lineNumber(String value) {
        if (!value.strip().matches("[0-9]{1,9}")) {
            throw notAllowed(HEADER_LINE, value, "a line number, or 0 for a file with no header");
        }
        return Integer.valueOf(value.strip());
    }

    private static Integer yearOf(String value) {
        if (!value.strip().matches("(19[5-9]|20[0-9])[0-9]")) {
            throw notAllowed(YEAR, value, "the year of the newest row, such as 2026");
        }
        return Integer.valueOf(value.strip());
    }

    private static List<Role> roles(String value) {
        List<Role> roles = Arrays.stream(value.split(",", -1))
                .map(id -> oneOf(COLUMNS, id, Role.values(), Role::id))
                .toList();
        Role.requireUsable(roles);
        return roles;
    }

    private static <T> T oneOf(String id, String value, T[] allowed, Function<T, String> spelling) {
        return Arrays.stream(allowed)
                .filter(option -> spelling.apply(option).equalsIgnoreCase(value.strip()))
                .findFirst()
                .orElseThrow(() -> notAllowed(
                        id,
                        value,
                        "one of " + Arrays.stream(allowed).map(spelling).collect(Collectors.joining(", "))));
    }

    private static UnreadableStatementException notAllowed(String id, String value, String allowed) {
        return new UnreadableStatementException(
                Cells.quoted(value) + " is no answer to " + id + ". Use " + allowed + ".");
    }
}
