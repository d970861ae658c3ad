package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.Wording;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Flags;
import java.util.List;
import java.util.Set;

/**
 * A row's description and notes. The description is part of its identity, so only the line and the roles decide, never
 * the file's other rows, and the rules are frozen.
 */
final class LineText {

    /** The roles whose text may describe a row. */
    static final Set<Role> TEXT = Set.of(Role.COUNTERPARTY, Role.PAYEE, Role.PAYER, Role.DESCRIPTION, Role.DETAILS);

    /** The roles that name who paid or was paid. */
    static final Set<Role> PARTIES = Set.of(Role.COUNTERPARTY, Role.PAYEE, Role.PAYER);

    private static final List<Role> LAST_RESORT = List.of(Role.PAYEE, Role.PAYER, Role.TYPE, Role.DIRECTION);

    private LineText() {}

    static String description(DatedLine dated, Roles roles, boolean moneyOut) {
        Line line = dated.line();
        String description = moneyOut ? dated.description() : leadingText(line, roles, false);
        for (int at = 0; description.isEmpty() && at < LAST_RESORT.size(); at++) {
            description = roles.joined(line, LAST_RESORT.get(at));
        }
        return description;
    }

    /** The text that leads a line before its direction is known. */
    static String leadingText(Line line, Roles roles) {
        return leadingText(line, roles, true);
    }

    private static String leadingText(Line line, Roles roles, boolean moneyOut) {
        String party = party(line, roles, moneyOut);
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

    /** The rest of the line's text, so that none is lost. Of a trade, that is its type too. */
    static String notes(Line line, Roles roles, String description, boolean moneyOut, boolean trade) {
        boolean named = !party(line, roles, moneyOut).isEmpty();
        String payer = roles.joined(line, Role.PAYER);
        String payee = roles.joined(line, Role.PAYEE);
        String details = roles.words(line, Role.DETAILS);
        return Wording.notesBeside(
                description,
                trade ? roles.joined(line, Role.TYPE) : "",
                named || Cells.isNumbering(payer) ? "" : payer,
                named || Cells.isNumbering(payee) ? "" : payee,
                roles.words(line, Role.DESCRIPTION),
                Flags.isFlag(details) ? "" : details,
                roles.joined(line, Role.NOTES));
    }

    static boolean hasParty(Line line, Roles roles) {
        return PARTIES.stream().anyMatch(role -> Cells.hasLetter(roles.joined(line, role)));
    }
}
