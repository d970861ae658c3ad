package app.tiffin.statement.columns;

import static java.util.Objects.requireNonNull;

import app.tiffin.statement.Role;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Flags;
import app.tiffin.statement.value.Numeral;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The role of each column. */
public final class Roles {

    /** The roles that a table may have once for each currency. */
    private static final Set<Role> BY_CURRENCY = EnumSet.of(Role.AMOUNT, Role.DEBIT, Role.CREDIT);

    private final List<Role> roles;

    private final Map<Role, int[]> columns = new EnumMap<>(Role.class);

    private final Role firstAmount;
    private final Role secondAmount;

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
        firstAmount = single ? Role.AMOUNT : Role.CREDIT;
        secondAmount = single ? Role.OPPOSITE_AMOUNT : Role.DEBIT;
    }

    /** The user's roles for this table. Columns that the answer does not reach are ignored. */
    public static Roles answered(List<Role> roles, Table table) {
        int width = table.columns().size();
        if (roles.stream().skip(width).anyMatch(role -> role != Role.IGNORE)) {
            throw new UnreadableStatementException("The columns answer has " + roles.size()
                    + " roles, but the table has " + width + " columns. Give one role for each column.");
        }
        Roles answered = new Roles(IntStream.range(0, width)
                .mapToObj(at -> at < roles.size() ? roles.get(at) : Role.IGNORE)
                .toList());
        for (Role role : BY_CURRENCY) {
            int[] columns = answered.all(role);
            if (columns.length > 1
                    && IntStream.of(columns)
                                    .mapToObj(at -> table.heading(at).columnCurrency())
                                    .filter(Objects::nonNull)
                                    .distinct()
                                    .count()
                            < columns.length) {
                throw new UnreadableStatementException("Only one column can have the role " + role.id()
                        + ", unless each header names its own currency.");
            }
        }
        return answered;
    }

    public Role of(int column) {
        return column < roles.size() ? roles.get(column) : Role.IGNORE;
    }

    /** The first column with this role, or -1. */
    public int column(Role role) {
        int[] all = all(role);
        return all.length == 0 ? -1 : all[0];
    }

    /** As {@link #column(Role)}, but where each currency has a column, the one that this line fills. */
    public int column(Line line, Role role) {
        int[] all = all(role);
        int chosen = all.length == 0 ? -1 : all[0];
        for (int at = 1; at < all.length && BY_CURRENCY.contains(role); at++) {
            Numeral numeral = line.cell(chosen).numeral();
            boolean vacant = numeral == null ? Cells.isBlank(line.text(chosen)) : numeral.isZero();
            chosen = vacant && !Cells.isBlank(line.text(all[at])) ? all[at] : chosen;
        }
        return chosen;
    }

    /** The columns with this role, from left to right. */
    public IntStream columns(Role role) {
        return IntStream.of(all(role));
    }

    public boolean has(Role role) {
        return column(role) >= 0;
    }

    public Cell cell(Line line, Role role) {
        return line.cell(column(line, role));
    }

    public String text(Line line, Role role) {
        return cell(line, role).text();
    }

    /** The line's cells with this role that are not blank, joined by spaces. */
    public String joined(Line line, Role role) {
        return joined(line, all(role), false);
    }

    /**
     * As {@link #joined}, but of several columns only the cells with words. A column of cheque numbers then adds nothing,
     * whether or not one export left it empty and so gave it this role.
     */
    public String words(Line line, Role role) {
        int[] all = all(role);
        return joined(line, all, all.length > 1);
    }

    /** The cells that may hold the row's amount. */
    public List<Cell> amountCells(Line line) {
        return List.of(cell(line, firstAmount), cell(line, secondAmount));
    }

    public boolean lacksAmount(Line line) {
        return Cells.isBlank(text(line, firstAmount)) && Cells.isBlank(text(line, secondAmount));
    }

    /** The flags that the table's direction column uses. */
    public Flags flags(Table table) {
        return Flags.among(
                table.sample().stream().map(line -> text(line, Role.DIRECTION)).toList());
    }

    public String answer() {
        return roles.stream().map(Role::id).collect(Collectors.joining(","));
    }

    private int[] all(Role role) {
        return requireNonNull(columns.get(role));
    }

    private static String joined(Line line, int[] columns, boolean onlyWords) {
        String text = "";
        for (int column : columns) {
            String cell = line.text(column);
            boolean leftOut = onlyWords ? Cells.isNumbering(cell) : Cells.isBlank(cell);
            if (!leftOut && !text.equals(cell)) {
                text = text.isEmpty() ? cell : text + " " + cell;
            }
        }
        return text;
    }
}
