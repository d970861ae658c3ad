package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.Figure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Signs amounts that have none by the way in which the running balance moves. */
final class SignsFromBalances {

    private static final int MOST_ROWS_IN_A_STEP = 10;
    private static final int MOST_ROWS_BEFORE_A_BALANCE = 3;

    private SignsFromBalances() {}

    /** The rows, signed: once for each way to sign those before the first balance. None if a step has no one answer. */
    static List<List<PrintedRow>> of(List<PrintedRow> rows) {
        List<List<PrintedRow>> oldestFirst = inOrder(rows);
        if (!oldestFirst.isEmpty()) {
            return oldestFirst;
        }
        return inOrder(reversed(rows)).stream().map(SignsFromBalances::reversed).toList();
    }

    private static List<PrintedRow> reversed(List<PrintedRow> rows) {
        List<PrintedRow> reversed = new ArrayList<>(rows);
        Collections.reverse(reversed);
        return reversed;
    }

    private static List<List<PrintedRow>> inOrder(List<PrintedRow> rows) {
        List<PrintedRow> rest = new ArrayList<>();
        Figure before = null;
        int first = 0;
        int start = 0;
        for (int at = 0; at < rows.size(); at++) {
            Figure balance = rows.get(at).balance();
            if (balance == null) {
                continue;
            }
            List<PrintedRow> step = before == null
                    ? List.of()
                    : onlySigning(rows.subList(start, at + 1), balance.value().subtract(before.value()));
            if (step == null) {
                return List.of();
            }
            rest.addAll(step);
            first = before == null ? at + 1 : first;
            before = balance;
            start = at + 1;
        }
        if (rest.isEmpty() || start < rows.size() || first > MOST_ROWS_BEFORE_A_BALANCE) {
            return List.of();
        }
        List<List<PrintedRow>> all = new ArrayList<>();
        for (int minuses = (1 << first) - 1; minuses >= 0; minuses--) {
            List<PrintedRow> signed = signed(rows.subList(0, first), minuses);
            signed.addAll(rest);
            all.add(signed);
        }
        return all;
    }

    private static @Nullable List<PrintedRow> onlySigning(List<PrintedRow> step, BigDecimal change) {
        List<PrintedRow> found = null;
        for (int minuses = 0; step.size() <= MOST_ROWS_IN_A_STEP && minuses < 1 << step.size(); minuses++) {
            List<PrintedRow> signed = signed(step, minuses);
            BigDecimal sum = signed.stream().map(PrintedRow::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
            if (sum.compareTo(change) == 0) {
                if (found != null && !found.equals(signed)) {
                    return null;
                }
                found = signed;
            }
        }
        return found;
    }

    /** Each bit of {@code minuses} turns one row's amount negative. */
    private static List<PrintedRow> signed(List<PrintedRow> rows, int minuses) {
        List<PrintedRow> signed = new ArrayList<>(rows);
        for (int at = 0; at < rows.size(); at++) {
            if ((minuses >> at & 1) == 1) {
                signed.set(at, rows.get(at).withAmount(rows.get(at).amount().negate()));
            }
        }
        return signed;
    }
}
