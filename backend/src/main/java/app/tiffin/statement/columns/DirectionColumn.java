package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.value.Flags;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;

/** Finds the column that flags money in and out, by its header or by its few telling values. */
final class DirectionColumn {

    private DirectionColumn() {}

    static void assign(RoleDraft draft) {
        if (draft.has(Role.AMOUNT) && !draft.has(Role.OPPOSITE_AMOUNT)) {
            draft.best(DirectionColumn::rank).ifPresent(column -> draft.assign(column, Role.DIRECTION));
        }
    }

    static int rank(Column column) {
        Heading heading = column.heading();
        if (heading.isKnown() && !heading.namesDirection() && !heading.has(HeaderTerm.TYPE)) {
            return 0;
        }
        Flags flags = Flags.among(column.cells());
        long out = column.cells().stream()
                .filter(cell -> flags.direction(cell) < 0)
                .count();
        long in = column.cells().stream()
                .filter(cell -> flags.direction(cell) > 0)
                .count();
        if (heading.namesDirection()) {
            return out + in > 0 ? 3 : 0;
        }
        if (out > 0 && in > 0) {
            return (out + in) * 3 >= column.cells().size() * 2L ? 2 : 0;
        }
        return out + in == column.cells().size() && column.cells().stream().allMatch(Flags::standsAlone) ? 1 : 0;
    }
}
