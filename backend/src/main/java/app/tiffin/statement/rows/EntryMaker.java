package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.section.BankEntry;
import app.tiffin.statement.table.Table;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts an entry together from a booking and its line's text columns. */
final class EntryMaker {

    private static final Pattern TAG_SEPARATOR = Pattern.compile("[,;|]|(?:^| )#");

    private final Roles roles;
    private final PayeeText payees;
    private final CategoryText categories;

    EntryMaker(Table table, Roles roles) {
        this.roles = roles;

        payees = new PayeeText(table, roles);
        categories = new CategoryText(table, roles);
    }

    BankEntry entry(List<Booking> bookings, int at) {
        Booking booking = bookings.get(at);
        Line line = booking.line();
        boolean moneyOut = booking.amount().signum() < 0;
        String description = LineText.description(booking.source(), roles, moneyOut);
        BankEntry entry = new BankEntry(line.number(), booking.date(), booking.amount(), description)
                .currency(booking.currency())
                .balance(booking.balance())
                .name(payees.of(bookings, at, description))
                .notes(LineText.notes(line, roles, description, moneyOut))
                .merchantCode(merchantCode(roles.text(line, Role.MERCHANT_CODE)))
                .tags(tags(roles.joined(line, Role.TAGS)));
        categories.addTo(entry, line);
        return entry;
    }

    /** A spreadsheet drops the leading zero of codes such as 0742. */
    private static @Nullable String merchantCode(String cell) {
        return !cell.isEmpty() && cell.matches("[0-9]{3,4}") ? "0".repeat(4 - cell.length()) + cell : null;
    }

    private static List<String> tags(String cell) {
        return cell.isEmpty()
                ? List.of()
                : TAG_SEPARATOR
                        .splitAsStream(cell)
                        .map(String::strip)
                        .filter(tag -> !tag.isEmpty())
                        .distinct()
                        .toList();
    }
}
