package app.tiffin.statement.pdf.proof;

import app.tiffin.statement.pdf.page.PrintedAccount;
import app.tiffin.statement.pdf.page.PrintedAccounts;
import app.tiffin.statement.pdf.page.Printout;
import app.tiffin.statement.pdf.tables.PrintedRow;
import app.tiffin.statement.pdf.tables.PrintedTable;
import app.tiffin.statement.pdf.tables.TableLine;
import app.tiffin.statement.pdf.tables.TableReading;
import app.tiffin.statement.pdf.tables.TableReadings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A table that may hold transactions.
 *
 * @param readings the likeliest first; never empty
 * @param repeats whether each of its rows stands in an earlier table of the account too, as in a list of cheques
 */
record CandidateTable(PrintedTable table, List<SignedTable> readings, boolean repeats, PrintedAccount account) {

    static List<CandidateTable> of(Printout printout, List<PrintedTable> tables, PrintedAccounts accounts) {
        List<List<TableReading>> all = tables.stream()
                .map(table -> TableReadings.of(table, printout.decimalMark()))
                .filter(readings -> !readings.isEmpty())
                .toList();
        int positives = all.stream()
                .flatMap(readings -> readings.get(0).rows().stream())
                .mapToInt(row -> row.amount().signum())
                .sum();
        List<CandidateTable> candidates = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (List<TableReading> readings : all) {
            PrintedTable table = readings.get(0).table();
            List<String> rows = readings.get(0).rows().stream()
                    .map(CandidateTable::dayAndAmount)
                    .toList();
            PrintedAccount account = accounts.above(table.firstLine());
            if (!candidates.isEmpty()
                    && candidates.get(candidates.size() - 1).account().differsFrom(account)) {
                seen.clear();
            }
            candidates.add(new CandidateTable(
                    table,
                    readings.stream()
                            .map(reading ->
                                    SignedTable.likeliest(reading, printout.card(), printout.card() && positives >= 0))
                            .toList(),
                    seen.containsAll(rows),
                    account));
            seen.addAll(table.isAside() ? List.of() : rows);
        }
        return candidates;
    }

    SignedTable likeliest() {
        return readings.get(0);
    }

    /** Whether it is no surprise if the table holds no transactions. */
    boolean mayBeLeftOut() {
        return repeats || table.isAside() || !table.isDated();
    }

    private static String dayAndAmount(PrintedRow row) {
        TableLine dated = row.dated();
        return (dated == null ? "" : Objects.requireNonNull(dated.date()).text()) + " "
                + row.amount().abs();
    }
}
