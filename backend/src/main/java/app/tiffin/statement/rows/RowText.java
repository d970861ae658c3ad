package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.Row;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.file.Line;
import app.tiffin.statement.value.Cells;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts a row together from its text columns. */
public final class RowText {

    /** The roles whose text may describe a row. */
    static final Set<Role> TEXT = Collections.unmodifiableSet(
            EnumSet.of(Role.COUNTERPARTY, Role.PAYEE, Role.PAYER, Role.DESCRIPTION, Role.DETAILS));

    private static final List<Role> AFTER_PARTY = List.of(Role.DESCRIPTION, Role.DETAILS);
    private static final List<Role> LAST_RESORT = List.of(Role.PAYEE, Role.PAYER, Role.TYPE, Role.DIRECTION);
    private static final List<Role> KEPT_AS_NOTES = List.of(Role.DESCRIPTION, Role.DETAILS, Role.NOTES);

    private RowText() {}

    public static Row row(Booking booking, Roles roles) {
        Line line = booking.entry().line();
        String party = party(line, roles, booking.amount().signum() < 0);
        String description = party.isEmpty() ? withoutParty(line, roles) : party;
        return new Row(
                line.number(),
                booking.date(),
                booking.amount(),
                booking.currency(),
                description,
                orNull(roles.text(line, Role.NAME)),
                orNull(notes(line, roles, description)),
                orNull(label(line, roles)),
                merchantCode(roles.cell(line, Role.MERCHANT_CODE)),
                orNull(roles.text(line, Role.ACCOUNT)),
                tags(roles.text(line, Role.TAGS)));
    }

    /** The line's leading text before its direction is known. */
    static String description(Line line, Roles roles) {
        String party = party(line, roles, true);
        return party.isEmpty() ? withoutParty(line, roles) : party;
    }

    /** Where a file names both payer and payee, one of them is the holder. */
    private static String party(Line line, Roles roles, boolean moneyOut) {
        String counterparty = roles.text(line, Role.COUNTERPARTY);
        if (!counterparty.isEmpty()) {
            return counterparty;
        }
        boolean paid = roles.has(Role.PAYEE) && (moneyOut || !roles.has(Role.PAYER));
        boolean onlyHolder = moneyOut && !roles.has(Role.PAYEE) && roles.has(Role.DESCRIPTION);
        return onlyHolder ? "" : roles.text(line, paid ? Role.PAYEE : Role.PAYER);
    }

    private static String withoutParty(Line line, Roles roles) {
        String text = firstText(line, roles, AFTER_PARTY);
        return text.isEmpty() ? firstText(line, roles, LAST_RESORT) : text;
    }

    private static String firstText(Line line, Roles roles, List<Role> order) {
        for (Role role : order) {
            String text = roles.text(line, role);
            if (!text.isEmpty()) {
                return text;
            }
        }
        return "";
    }

    private static String notes(Line line, Roles roles, String description) {
        String notes = "";
        for (Role role : KEPT_AS_NOTES) {
            String text = roles.text(line, role);
            if (!text.isEmpty() && !text.equals(description) && !notes.contains(text)) {
                notes = notes.isEmpty() ? text : notes + " · " + text;
            }
        }
        return notes;
    }

    private static String label(Line line, Roles roles) {
        String label = roles.cell(line, Role.CATEGORY);
        return Cells.isBlank(label) ? roles.text(line, Role.CATEGORY) : label;
    }

    /** A spreadsheet drops the leading zero of codes such as 0742. */
    private static @Nullable String merchantCode(String cell) {
        return !cell.isEmpty() && cell.matches("[0-9]{3,4}") ? "0".repeat(4 - cell.length()) + cell : null;
    }

    private static List<String> tags(String cell) {
        if (cell.isEmpty()) {
            return List.of();
        }
        return Arrays.stream(cell.split("[,;|]|(?:^| )#", -1))
                .map(String::strip)
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .toList();
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
