package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.Wording;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.HeaderTerm;
import java.util.stream.IntStream;

/** A row's own category and, in a budgeting app's export, the group that it is filed under. */
final class CategoryText {

    private final int[] categories;
    private final int group;

    CategoryText(Table table, Roles roles) {
        int[] columns = roles.columns(Role.CATEGORY).toArray();
        group = IntStream.of(columns)
                .filter(column -> columns.length > 1
                        && table.heading(column).exact()
                        && table.heading(column).has(HeaderTerm.CATEGORY_GROUP))
                .findFirst()
                .orElse(-1);
        categories = IntStream.of(columns).filter(column -> column != group).toArray();
    }

    void addTo(Wording wording, Line line) {
        if (categories.length == 0) {
            return;
        }
        String groupName = Cells.unguarded(line.text(group));
        String label = "";
        for (int at = 0; at < categories.length && Cells.isBlank(label); at++) {
            label = Cells.unguarded(line.text(categories[at]));
        }
        // "Group: Category", with or without a column for the group beside it.
        int colon =
                groupName.isEmpty() ? label.indexOf(':') : label.startsWith(groupName + ":") ? groupName.length() : -1;
        if (colon > 0 && colon < label.length() - 1) {
            wording.label(label.substring(0, colon), label.substring(colon + 1));
        } else if (Cells.isBlank(label)) {
            wording.label(null, groupName);
        } else {
            wording.label(groupName, label);
        }
    }
}
