package app.tiffin.statement;

import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.file.Delimiter;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Sign;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;

/** Describes a layout to the user, and to whoever remembers it. */
final class Layouts {

    private static final int SAMPLES = 3;
    private static final int SAMPLE_LENGTH = 80;
    private static final int FINGERPRINT_BYTES = 16;

    /** Every part of a layout, answered or inferred. */
    record Choices(
            Charset encoding,
            Delimiter delimiter,
            Roles roles,
            DateOrder dateOrder,
            DecimalMark decimalMark,
            Sign sign) {}

    private Layouts() {}

    static Layout describe(Table table, Choices choices, boolean signMatters, boolean proved) {
        Map<String, String> answers = new LinkedHashMap<>();
        answers.put(Answers.ENCODING, choices.encoding().name());
        answers.put(Answers.DELIMITER, choices.delimiter().id());
        answers.put(
                Answers.HEADER_LINE,
                String.valueOf(
                        table.header() == null
                                ? Answers.NO_HEADER
                                : table.header().number()));
        answers.put(Answers.COLUMNS, choices.roles().answer());
        answers.put(Answers.DATE_ORDER, choices.dateOrder().id());
        answers.put(Answers.DECIMAL_MARK, choices.decimalMark().id());
        answers.put(Answers.SIGN, choices.sign().id());
        List<Layout.Column> columns = table.columns().stream()
                .map(column -> new Layout.Column(
                        column.heading().text(),
                        choices.roles().of(column.index()).id(),
                        column.values().stream()
                                .limit(SAMPLES)
                                .map(cell -> Cells.shortened(cell, SAMPLE_LENGTH))
                                .toList()))
                .toList();
        return new Layout(
                fingerprint(table),
                summary(table, choices, signMatters, proved),
                proved,
                Collections.unmodifiableMap(answers),
                columns);
    }

    private static String summary(Table table, Choices choices, boolean signMatters, boolean proved) {
        Roles roles = choices.roles();
        String direction = signMatters ? choices.sign().label() : "the file marks money in and out";
        if (!roles.has(Role.AMOUNT) || roles.has(Role.OPPOSITE_AMOUNT)) {
            direction = "money in and out have a column each";
        }
        return choices.encoding().name().replace("windows", "Windows") + " with "
                + choices.delimiter().id() + "s and "
                + (table.header() == null
                        ? "no header"
                        : "a header on line " + table.header().number())
                + "; dates from " + table.columns().get(roles.column(Role.DATE)).title()
                + (choices.dateOrder() == DateOrder.YMD
                        ? ""
                        : ", " + choices.dateOrder().label())
                + "; a decimal " + choices.decimalMark().id() + "; " + direction + "."
                + (proved ? " The running balance proves every amount." : "");
    }

    /** The header's words; with no header, the number of columns and where the dates stand. */
    private static String fingerprint(Table table) {
        String shape = table.header() != null
                ? table.header().spelling()
                : table.columns().stream()
                        .map(column -> column.holdsDates() ? "1" : "0")
                        .collect(Collectors.joining());
        return HexFormat.of().formatHex(DigestUtils.sha256(shape), 0, FINGERPRINT_BYTES);
    }
}
