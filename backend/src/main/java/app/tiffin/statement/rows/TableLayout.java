package app.tiffin.statement.rows;

import app.tiffin.statement.Layout;
import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.resolve.Notation;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Sign;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Describes a table's layout to the user, and to whoever remembers it. */
final class TableLayout {

    private static final int SAMPLES = 3;
    private static final int SAMPLE_LENGTH = 80;
    private static final int FINGERPRINT_BYTES = 16;

    private TableLayout() {}

    static List<Layout.ColumnUse> columns(Table table, Roles roles) {
        return table.columns().stream()
                .map(column -> new Layout.ColumnUse(
                        column.heading().text(),
                        roles.of(column.index()).id(),
                        column.values().stream()
                                .limit(SAMPLES)
                                .map(cell -> Cells.shortened(cell, SAMPLE_LENGTH))
                                .toList()))
                .toList();
    }

    /** The end of a sentence such as "UTF-8 with commas and ...". The sign is null where the file marks directions. */
    static String summary(Table table, Roles roles, Notation notation, @Nullable Sign sign) {
        DateOrder order = notation.order();
        String direction = sign != null ? sign.label() : "the file marks money in and out";
        if (!roles.has(Role.AMOUNT) || roles.has(Role.OPPOSITE_AMOUNT)) {
            direction = "money in and out have a column each";
        }
        return (table.header() == null
                        ? "no header"
                        : "a header on line " + table.header().number())
                + "; dates from " + table.columns().get(roles.column(Role.DATE)).title()
                + (order == DateOrder.YMD ? "" : ", " + order.label())
                + "; a decimal " + notation.mark().id() + "; " + direction + ".";
    }

    /** The header's words; with no header, the number of columns and where the dates stand. */
    static String fingerprint(Table table) {
        String shape = table.header() != null
                ? table.header().spelling()
                : table.columns().stream()
                        .map(column -> column.holdsDates() ? "1" : "0")
                        .collect(Collectors.joining());
        return HexFormat.of().formatHex(DigestUtils.sha256(shape), 0, FINGERPRINT_BYTES);
    }
}
