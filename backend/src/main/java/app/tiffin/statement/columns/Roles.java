package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The role of each column. */
public final class Roles {

    private final List<Role> roles;
    private final Map<Role, int[]> columns = new EnumMap<>(Role.class);
    private final int firstAmount;
    private final int secondAmount;

    public Roles(List<Role> roles) {
        this.roles = List.copyOf(roles);
        for (Role role : Role.values()) {
            columns.put(
                    role,
                    IntStream.range(0, roles.size())
                            .filter(at -> roles.get(at) == role)
                            .toArray());
        }
        boolean single = roles.contains(Role.AMOUNT);
        firstAmount = roles.indexOf(single ? Role.AMOUNT : Role.CREDIT);
        secondAmount = roles.indexOf(single ? Role.OPPOSITE_AMOUNT : Role.DEBIT);
    }

    /** The user's roles for a table of this width. Columns that the answer does not reach are ignored. */
    public static Roles answered(List<Role> roles, int width) {
        if (roles.stream().skip(width).anyMatch(role -> role != Role.IGNORE)) {
            throw new UnreadableStatementException("The columns answer has " + roles.size()
                    + " roles, but the table has " + width + " columns. Give one role for each column.");
        }
        return new Roles(IntStream.range(0, width)
                .mapToObj(at -> at < roles.size() ? roles.get(at) : Role.IGNORE)
                .toList());
    }

    public Role of(int column) {
        return column < roles.size() ? roles.get(column) : Role.IGNORE;
    }

    /** The first column with this role, or -1. */
    public int column(Role role) {
        int[] all = all(role);
        return all.length == 0 ? -1 : all[0];
    }

    public boolean has(Role role) {
        return column(role) >= 0;
    }

    public Cell cell(Line line, Role role) {
        return line.cell(column(role));
    }

    public String text(Line line, Role role) {
        return line.text(column(role));
    }

    /** The line's cells with this role that are not blank, joined by spaces. */
    public String joined(Line line, Role role) {
        return joined(line, role, Cells::isBlank);
    }

    /**
     * As {@link #joined}, but of several columns only the cells with words. A column of cheque numbers then adds nothing,
     * whether or not one export left it empty and so gave it this role.
     */
    public String words(Line line, Role role) {
        return joined(line, role, all(role).length > 1 ? Cells::isNumbering : Cells::isBlank);
    }

    /** The cells that may hold the row's amount. */
    public List<Cell> amountCells(Line line) {
        return List.of(line.cell(firstAmount), line.cell(secondAmount));
    }

    public boolean lacksAmount(Line line) {
        return Cells.isBlank(line.text(firstAmount)) && Cells.isBlank(line.text(secondAmount));
    }

    public String answer() {
        return roles.stream().map(Role::id).collect(Collectors.joining(","));
    }

    private int[] all(Role role) {
        return Objects.requireNonNull(columns.get(role));
    }

    private String joined(Line line, Role role, Predicate<String> leftOut) {
        String text = "";
        for (int column : all(role)) {
            String cell = line.text(column);
            if (!leftOut.test(cell) && !text.equals(cell)) {
                text = text.isEmpty() ? cell : text + " " + cell;
            }
        }
        return text;
    }
}
