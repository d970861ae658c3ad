package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.PrintedPart;
import app.tiffin.statement.resolve.Wording;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Keyword;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The texts of a table's dated lines. */
final class TableTexts {

    private static final Pattern TAG_SEPARATOR = Pattern.compile("[,;|]|(?:^| )#");
    private static final List<Role> HINTS = List.of(
            Role.COUNTERPARTY, Role.PAYEE, Role.DESCRIPTION, Role.DETAILS, Role.TYPE, Role.DIRECTION, Role.CATEGORY);

    private final Roles roles;
    private final List<DatedLine> lines;
    private final PayeeText payees;
    private final CategoryText categories;
    private final TableParts parts;
    private final boolean trades;
    private final int[] securities;

    TableTexts(Table table, Roles roles, List<DatedLine> lines) {
        this.roles = roles;
        this.lines = lines;
        payees = new PayeeText(table, roles);
        categories = new CategoryText(table, roles);
        parts = new TableParts(table, roles);
        trades = table.hasHeading(Keyword.SECURITY);
        securities = table.columns().stream()
                .filter(column ->
                        trades && Keyword.SECURITY.isIn(column.heading().text()))
                .mapToInt(Column::index)
                .toArray();
    }

    PrintedEntry.Texts at(int at) {
        Line line = lines.get(at).line();
        return new PrintedEntry.Texts() {
            @Override
            public String description() {
                return lines.get(at).description();
            }

            @Override
            public List<String> hints() {
                return HINTS.stream().map(role -> roles.joined(line, role)).toList();
            }

            @Override
            public String kind() {
                return (roles.joined(line, Role.STATUS) + " " + roles.joined(line, Role.TYPE)).strip();
            }

            @Override
            public List<PrintedPart> parts() {
                return parts.of(line);
            }

            @Override
            public boolean isFundedElsewhere() {
                return parts.isFundedElsewhere(line);
            }

            @Override
            public String line(PrintedEntry entry) {
                return line.text();
            }

            @Override
            public Wording wording(boolean moneyOut) {
                String description = LineText.description(lines.get(at), roles, moneyOut);
                Wording wording = new Wording(description)
                        .name(payees.of(lines, at, description))
                        .notes(LineText.notes(line, roles, description, moneyOut, trades))
                        .merchantCode(merchantCode(roles.text(line, Role.MERCHANT_CODE)))
                        .tags(tags(roles.joined(line, Role.TAGS)))
                        .type(roles.joined(line, Role.TYPE))
                        .trade(isTrade(line, description, moneyOut));
                categories.addTo(wording, line);
                return wording;
            }
        };
    }

    /** A brokerage's card has purchases too, but those name no security. */
    private boolean isTrade(Line line, String description, boolean moneyOut) {
        return trades
                && IntStream.of(securities).anyMatch(column -> !Cells.isBlank(line.text(column)))
                && (moneyOut ? Keyword.PURCHASE : Keyword.PROCEEDS)
                        .isIn(roles.joined(line, Role.TYPE) + " " + description);
    }

    /** A spreadsheet drops the leading zero of codes such as 0742. */
    private static @Nullable String merchantCode(String cell) {
        return !cell.isEmpty() && cell.matches("[0-9]{3,4}") ? "0".repeat(4 - cell.length()) + cell : null;
    }

    private static List<String> tags(String cell) {
        if (cell.isEmpty()) {
            return List.of();
        }
        return TAG_SEPARATOR
                .splitAsStream(cell)
                .map(String::strip)
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .toList();
    }
}
