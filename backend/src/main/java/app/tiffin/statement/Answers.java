package app.tiffin.statement;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.AccountType;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Sign;
import app.tiffin.statement.value.Spelled;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a layout that the user has settled. What is answered is neither inferred nor asked.
 *
 * @param headerLine from 1, or {@link #NO_HEADER}
 * @param sign applies to amounts whose direction the file does not state; debit and credit columns, direction flags
 *     and CR or DR marks keep their meaning
 * @param year of the newest row, where dates have none
 * @param acceptsUnproved whether to take a PDF's rows although no balance or total confirms them
 * @param asRows the lines that are transactions, though they would be skipped
 * @param passwords to try on a PDF that is locked
 * @param accountType of the account that the file is for, which is evidence of what its signs mean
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
        boolean acceptsUnproved,
        Set<Integer> asRows,
        List<String> passwords,
        @Nullable AccountType accountType) {

    public static final String ENCODING = "encoding";
    public static final String DELIMITER = "delimiter";
    public static final String HEADER_LINE = "headerLine";
    public static final String COLUMNS = "columns";
    public static final String DATE_ORDER = "dateOrder";
    public static final String DECIMAL_MARK = "decimalMark";
    public static final String SIGN = "sign";
    public static final String YEAR = "year";
    public static final String UNPROVED = "unproved";
    public static final String AS_ROWS = "asRows";
    public static final String PASSWORD = "password";
    public static final String ACCOUNT_TYPE = "accountType";

    /** The only answer to {@link #UNPROVED}. */
    public static final String ACCEPT = "accept";

    public static final int NO_HEADER = 0;

    public static final Answers NONE = of(Map.of());

    /**
     * Reads answers by their ids. Other keys and empty values are passed over.
     *
     * @throws UnreadableStatementException if a value is not allowed
     */
    public static Answers of(Map<String, String> answers) {
        String type = allowed(answers, ACCOUNT_TYPE, "cash|credit|loan|investment", "cash, credit, loan or investment");
        String header = allowed(answers, HEADER_LINE, "[0-9]{1,9}", "a line number, or 0 for a file with no header");
        String year = allowed(answers, YEAR, "(19[5-9]|20[0-9])[0-9]", "the year of the newest row, such as 2026");
        String lines =
                allowed(answers, AS_ROWS, "[0-9]{1,9}(?:,[0-9]{1,9})*+", "the numbers of skipped lines, such as 4,17");
        return new Answers(
                given(answers, ENCODING, Answers::charset),
                given(answers, DELIMITER, value -> oneOf(DELIMITER, value, Delimiter.values())),
                header == null ? null : Integer.valueOf(header),
                given(answers, COLUMNS, Answers::roles),
                given(answers, DATE_ORDER, value -> oneOf(DATE_ORDER, value, DateOrder.values())),
                given(answers, DECIMAL_MARK, value -> oneOf(DECIMAL_MARK, value, DecimalMark.values())),
                given(answers, SIGN, value -> oneOf(SIGN, value, Sign.values())),
                year == null ? null : Integer.valueOf(year),
                allowed(answers, UNPROVED, "(?i)" + ACCEPT, ACCEPT) != null,
                lines == null
                        ? Set.of()
                        : Stream.of(lines.split(",", -1)).map(Integer::valueOf).collect(Collectors.toSet()),
                requireNonNullElse(given(answers, PASSWORD, List::of), List.of()),
                type == null ? null : AccountType.valueOf(type.toUpperCase(Locale.ROOT)));
    }

    /** These answers, with more passwords to try after their own. */
    public Answers withPasswords(List<String> more) {
        return new Answers(
                encoding,
                delimiter,
                headerLine,
                columns,
                dateOrder,
                decimalMark,
                sign,
                year,
                acceptsUnproved,
                asRows,
                Stream.concat(passwords.stream(), more.stream()).toList(),
                accountType);
    }

    /** Shows no answer, since one may be a password. */
    @Override
    public String toString() {
        return "Answers";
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

    private static @Nullable String allowed(Map<String, String> answers, String id, String pattern, String advice) {
        String value = given(answers, id, String::strip);
        if (value != null && !value.matches(pattern)) {
            throw notAllowed(id, value, advice);
        }
        return value;
    }

    private static List<Role> roles(String value) {
        List<Role> roles = Arrays.stream(value.split(",", -1))
                .map(id -> oneOf(COLUMNS, id, Role.values()))
                .toList();
        Role.requireUsable(roles);
        return roles;
    }

    private static <T extends Spelled> T oneOf(String id, String value, T[] allowed) {
        List<String> ids = Stream.of(allowed).map(Spelled::id).toList();
        return Stream.of(allowed)
                .filter(option ->
                        option.id().equalsIgnoreCase(value.strip()) || value.equals(String.valueOf(option.character())))
                .findFirst()
                .orElseThrow(() -> notAllowed(id, value, "one of " + String.join(", ", ids)));
    }

    private static UnreadableStatementException notAllowed(String id, String value, String allowed) {
        return new UnreadableStatementException(
                Cells.quoted(value) + " is no answer to " + id + ". Use " + allowed + ".");
    }
}
