package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.section.BankEntry;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Flags;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts a row together from its text columns. Only the line and the roles decide, never the file's other rows. */
final class LineText {

    /** The roles whose text may describe a row. */
    static final Set<Role> TEXT = Set.of(Role.COUNTERPARTY, Role.PAYEE, Role.PAYER, Role.DESCRIPTION, Role.DETAILS);

    private static final List<Role> LAST_RESORT = List.of(Role.PAYEE, Role.PAYER, Role.TYPE, Role.DIRECTION);
    private static final Pattern TAG_SEPARATOR = Pattern.compile("[,;|]|(?:^| )#");

    private LineText() {}

    static BankEntry entry(Booking booking, Roles roles) {
        Line line = booking.entry().line();
        boolean moneyOut = booking.amount().signum() < 0;
        String party = party(line, roles, moneyOut);
        String description = party.isEmpty() ? banksText(line, roles) : party;
        for (int at = 0; description.isEmpty() && at < LAST_RESORT.size(); at++) {
            description = roles.joined(line, LAST_RESORT.get(at));
        }
        return new BankEntry(line.number(), booking.date(), booking.amount(), description)
                .currency(booking.currency())
                .balance(booking.balance())
                .name(roles.joined(line, Role.NAME))
                .notes(notes(line, roles, description, party.isEmpty()))
                .label(label(line, roles))
                .merchantCode(merchantCode(roles.text(line, Role.MERCHANT_CODE)))
                .tags(tags(roles.joined(line, Role.TAGS)));
    }

    /** The text that leads a line before its direction is known. */
    static String leadingText(Line line, Roles roles) {
        String party = party(line, roles, true);
        return party.isEmpty() ? banksText(line, roles) : party;
    }

    /** Where a file names both payer and payee, one of them is the holder. An account number is no name. */
    private static String party(Line line, Roles roles, boolean moneyOut) {
        String party = roles.words(line, Role.COUNTERPARTY);
        if (party.isEmpty()) {
            boolean paid = moneyOut || !roles.has(Role.PAYER);
            party = roles.joined(line, paid ? Role.PAYEE : Role.PAYER);
        }
        return Cells.isNumbering(party) ? "" : party;
    }

    private static String banksText(Line line, Roles roles) {
        String description = roles.words(line, Role.DESCRIPTION);
        return description.isEmpty() ? roles.words(line, Role.DETAILS) : description;
    }

    /** The rest of the line's text, so that none is lost. */
    private static String notes(Line line, Roles roles, String description, boolean lacksParty) {
        String notes = "";
        if (lacksParty) {
            notes = withName(
                    withName(notes, roles.joined(line, Role.PAYER), description),
                    roles.joined(line, Role.PAYEE),
                    description);
        }
        notes = with(notes, roles.words(line, Role.DESCRIPTION), description);
        String details = roles.words(line, Role.DETAILS);
        notes = Flags.isFlag(details) ? notes : with(notes, details, description);
        return with(notes, roles.joined(line, Role.NOTES), description);
    }

    private static String withName(String notes, String party, String description) {
        return Cells.isNumbering(party) ? notes : with(notes, party, description);
    }

    private static String with(String notes, String text, String description) {
        if (text.equals(description) || notes.contains(text)) {
            return notes;
        }
        return notes.isEmpty() ? text : notes + " · " + text;
    }

    private static String label(Line line, Roles roles) {
        String label = roles.text(line, Role.CATEGORY);
        return Cells.isBlank(label) ? roles.joined(line, Role.CATEGORY) : label;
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
