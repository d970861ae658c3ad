package app.tiffin.statement.columns;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Question;
import app.tiffin.statement.Role;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Flags;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.Numeral;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells a statement from other lists that have dates and amounts: shared bills, orders, or a bookkeeper's journal. */
public final class NonStatementLists {

    private static final int FEWEST_ROWS = 2;
    private static final int FEWEST_LEGS = 4;
    private static final int FEWEST_ORDER_HEADERS = 2;

    /** Shares of a bill are rounded to cents. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.05");

    private final Table table;
    private final Roles roles;
    private final List<BigDecimal> amounts = new ArrayList<>();
    private final List<String> reasons = new ArrayList<>();

    private NonStatementLists(Table table, Roles roles) {
        this.table = table;
        this.roles = roles;
        List<BigDecimal> ins = numbers(roles.has(Role.AMOUNT) ? Role.AMOUNT : Role.CREDIT);
        List<BigDecimal> outs = numbers(roles.has(Role.AMOUNT) ? Role.OPPOSITE_AMOUNT : Role.DEBIT);
        Flags flags = roles.flags(table);
        for (int row = 0; row < ins.size(); row++) {
            BigDecimal amount = ins.get(row).subtract(outs.get(row).abs());
            boolean out = flags.direction(roles.text(table.sample().get(row), Role.DIRECTION)) < 0;
            amounts.add(out ? amount.abs().negate() : amount);
        }
    }

    /** One finding against the file raises a question about its columns. With two findings, the file is refused. */
    public static @Nullable Question doubt(Table table, Roles roles) {
        NonStatementLists lists = new NonStatementLists(table, roles);
        lists.weigh();
        String doubt = "This may be no bank statement. " + String.join(" ", lists.reasons);
        if (lists.reasons.size() > 1) {
            throw new UnreadableStatementException(doubt + " Download the transactions from your bank instead.");
        }
        Question.PossibleAnswer yes =
                new Question.PossibleAnswer(roles.answer(), "Yes, read it as a statement", List.of());
        return lists.reasons.isEmpty()
                ? null
                : new Question(
                        Answers.COLUMNS,
                        doubt + " Is every row a payment into or out of your own account?",
                        List.of(yes));
    }

    /** No question could make it a statement, and asking one would keep the file. */
    public static void refusePasswords(Table table) {
        if (table.header() != null && table.header().texts().stream().anyMatch(Keyword.PASSWORD::is)) {
            throw new UnreadableStatementException(
                    "This is a list of passwords, and no bank statement. Tiffin has not kept it.");
        }
    }

    private void weigh() {
        if (everyDayCancelsOut() && (roles.has(Role.ACCOUNT) || !roles.has(Role.BALANCE))) {
            reasons.add("Each day's amounts cancel out, as the legs of a double-entry journal do.");
        }
        if (table.columns().size() > 3
                && roles.has(Role.AMOUNT)
                && !roles.has(Role.BALANCE)
                && !roles.has(Role.DIRECTION)) {
            weighPriceList();
        }
    }

    /** Bills and orders have prices and further columns, with no balance and no direction. */
    private void weighPriceList() {
        List<List<BigDecimal>> others = table.columns().stream()
                .filter(column ->
                        roles.of(column.index()) == Role.IGNORE && column.holdsNumbers() && column.hasAmounts())
                .filter(column ->
                        !column.heading().exact() && column.numerals().stream().anyMatch(Numeral::looksLikeMoney))
                .map(Column::numbersOrZero)
                .toList();
        if (areShares(others)) {
            reasons.add("Several columns divide each amount, as in a list of shared bills.");
        }
        if (headers(Keyword.SHARED_BILL_HEADER) > 0) {
            reasons.add("The headers say who paid or who owes, as in a list of shared bills.");
        }
        boolean oneWay = amounts.stream().allMatch(amount -> amount.signum() >= 0);
        if (oneWay && !table.hasHeading(Keyword.SECURITY) && headers(Keyword.ORDER_HEADER) >= FEWEST_ORDER_HEADERS) {
            reasons.add("The headers are those of a shop's order history.");
        }
    }

    private boolean everyDayCancelsOut() {
        Map<String, BigDecimal> sums = new HashMap<>();
        for (int row = 0; row < amounts.size(); row++) {
            sums.merge(roles.text(table.sample().get(row), Role.DATE), amounts.get(row), BigDecimal::add);
        }
        // The sample may end between two legs.
        long allowed = table.sample().size() * 2 < table.body().size() || sums.size() > 10 ? 1 : 0;
        long unbalancedDays =
                sums.values().stream().filter(sum -> sum.signum() != 0).count();
        return amounts.stream().filter(amount -> amount.signum() != 0).count() >= FEWEST_LEGS
                && unbalancedDays <= allowed
                && unbalancedDays < sums.size();
    }

    /** Whether the columns add up to nothing or to the amount on every row, and most rows use more than one. */
    private boolean areShares(List<List<BigDecimal>> columns) {
        int divided = 0;
        for (int row = 0; row < amounts.size(); row++) {
            BigDecimal sum = BigDecimal.ZERO;
            int filled = 0;
            for (List<BigDecimal> column : columns) {
                sum = sum.add(column.get(row));
                filled += column.get(row).abs().signum();
            }
            if (sum.abs().compareTo(ROUNDING) > 0
                    && sum.abs().subtract(amounts.get(row).abs()).abs().compareTo(ROUNDING) > 0) {
                return false;
            }
            divided += filled > 1 ? 1 : 0;
        }
        return divided >= FEWEST_ROWS && divided * 2 >= amounts.size();
    }

    private long headers(Keyword keyword) {
        return table.header() == null
                ? 0
                : table.header().texts().stream().filter(keyword::isIn).count();
    }

    private List<BigDecimal> numbers(Role role) {
        return roles.has(role)
                ? table.columns().get(roles.column(role)).numbersOrZero()
                : Collections.nCopies(table.sample().size(), BigDecimal.ZERO);
    }
}
