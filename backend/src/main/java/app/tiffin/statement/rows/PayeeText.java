package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Flags;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the text that names a row's payee, where its description does not: that may be a type, a channel or the
 * account's own holder. The description is frozen, but this choice is free to weigh the file's other rows.
 */
final class PayeeText {

    private final Roles roles;
    private final NamelessText nameless;

    /** The columns that may name the payee, in groups of one role each, the likeliest first. */
    private final List<int[]> candidates;

    PayeeText(Table table, Roles roles) {
        this.roles = roles;
        nameless = new NamelessText(table, roles);
        candidates = Stream.of(Role.COUNTERPARTY, Role.PAYEE, Role.PAYER, Role.DESCRIPTION, Role.DETAILS, Role.NOTES)
                .filter(roles::has)
                .map(role -> roles.columns(role).toArray())
                .toList();
    }

    /**
     * Null where the description names the payee as well as any text does.
     *
     * @param at the row's place among the lines
     */
    @Nullable
    String of(List<DatedLine> rows, int at, String description) {
        Line line = rows.get(at).line();
        String name = roles.joined(line, Role.NAME);
        if (name.isEmpty() || name.equals(description)) {
            name = describesNeighbour(rows, at, description) ? roles.joined(line, Role.TYPE) : named(line, description);
        }
        name = Cells.unguarded(name);
        return name.isEmpty() || name.equals(description) ? null : name;
    }

    private String named(Line line, String description) {
        boolean namesNobody = !Cells.hasLetter(description)
                || nameless.isHolder(description)
                || description.equals(roles.joined(line, Role.TYPE))
                || description.equals(roles.text(line, Role.DIRECTION));
        if (!namesNobody && !nameless.isAnyPartOf(line, description)) {
            return description;
        }
        for (int[] columns : candidates) {
            String text = IntStream.of(columns)
                    .filter(column -> namesSomebody(line, column))
                    .mapToObj(column -> Cells.unguarded(line.text(column)))
                    .distinct()
                    .collect(Collectors.joining(" "));
            if (!text.isEmpty()) {
                return text;
            }
        }
        return description;
    }

    private boolean namesSomebody(Line line, int column) {
        String text = line.text(column);
        return Cells.isWordy(text)
                && !Cells.isNumbering(text)
                && !Flags.isFlag(text)
                && !nameless.isNameless(line, column);
    }

    /** A wallet's top-up for a purchase names no party, and repeats the purchase's title instead. */
    private boolean describesNeighbour(List<DatedLine> rows, int at, String description) {
        Line line = rows.get(at).line();
        return roles.has(Role.TYPE)
                && roles.has(Role.DETAILS)
                && !LineText.hasParty(line, roles)
                && description.equals(roles.words(line, Role.DETAILS))
                && rows.subList(Math.max(0, at - 1), Math.min(rows.size(), at + 2)).stream()
                        .map(DatedLine::line)
                        .anyMatch(other -> LineText.hasParty(other, roles)
                                && roles.words(other, Role.DETAILS).equals(description));
    }
}
