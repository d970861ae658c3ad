package app.tiffin.statement.pdf.proof;

import app.tiffin.statement.pdf.page.PrintedAccount;
import app.tiffin.statement.pdf.page.PrintedAccounts;
import app.tiffin.statement.pdf.page.PrintedLine;
import app.tiffin.statement.pdf.page.Printout;
import app.tiffin.statement.pdf.proof.TableGroup.ProvedBy;
import app.tiffin.statement.pdf.tables.PrintedTable;
import app.tiffin.statement.pdf.tables.TableReading;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides which of a file's tables hold its rows, and whether anything is left in doubt. */
public final class Proof {

    private final List<CandidateTable> tables;
    private final List<StatedSum> sums;
    private final boolean card;
    private final BalancePairs pairs;
    private final BalanceSearch search;
    private final BalanceSearch searchForTotals;
    private final List<TableGroup> groups = new ArrayList<>();
    private final List<CandidateTable> leftOut = new ArrayList<>();
    private @Nullable String doubt;

    /**
     * Looks for the proof.
     *
     * @param outside the lines that are in no table
     */
    public Proof(Printout printout, List<PrintedTable> printed, List<PrintedLine> outside) {
        tables = CandidateTable.of(printout, printed, new PrintedAccounts(outside));
        sums = StatedSums.in(printout, printed, outside);
        card = printout.card();
        pairs = new BalancePairs(sums, card);
        search = new BalanceSearch(tables, pairs, card, false);
        searchForTotals = new BalanceSearch(tables, pairs, card, true);
        proveByBalances();
        settleTheRest();
    }

    /** In the file's order. While there is a doubt, they are the best guess. */
    public List<TableGroup> groups() {
        return groups;
    }

    /** Of the tables that hold rows. */
    public List<TableReading> readings() {
        return groups.stream()
                .flatMap(group -> group.tables().stream())
                .map(SignedTable::reading)
                .toList();
    }

    /** The tables that hold no rows. */
    public List<SignedTable> leftOut() {
        return leftOut.stream().map(CandidateTable::likeliest).toList();
    }

    /** What is missing or does not add up, as a sentence. */
    public @Nullable String doubt() {
        return doubt;
    }

    private void proveByBalances() {
        int accountEnd = 0;
        for (int at = 0; at < tables.size(); at++) {
            CandidateTable table = tables.get(at);
            accountEnd = at < accountEnd ? accountEnd : nextAccount(at);
            if (groups.isEmpty() || last().lastLine() < table.table().firstLine()) {
                TableGroup group = prove(at, accountEnd);
                if (group != null && !(table.repeats() && isCopy(group))) {
                    groups.add(group);
                }
            }
            if (groups.isEmpty()
                    || last().tables().stream()
                            .noneMatch(used ->
                                    used.table().firstLine() == table.table().firstLine())) {
                leftOut.add(table);
            }
        }
    }

    private @Nullable TableGroup prove(int from, int to) {
        TableGroup group = search.find(from, to, 0);
        if (group == null && !tables.get(from).table().isAside()) {
            group = BalanceColumn.prove(tables.get(from), this::isKnownBalance);
        }
        for (int departures = 1; group == null && departures <= BalanceSearch.MOST_DEPARTURES; departures++) {
            group = search.find(from, to, departures);
        }
        for (int departures = 0; group == null && departures < BalanceSearch.MOST_DEPARTURES; departures++) {
            group = searchForTotals.find(from, to, departures);
        }
        return group;
    }

    /** The first later table before which the file states a new opening balance, or another account's balance. */
    private int nextAccount(int from) {
        for (int at = from + 1; at < tables.size(); at++) {
            int end = tables.get(at - 1).table().lastLine();
            boolean renumbered =
                    tables.get(at - 1).account().differsFrom(tables.get(at).account());
            if (pairs.between(end, tables.get(at).table().firstLine())
                    .anyMatch(sum -> sum.isOpening() ? isNew(sum, end) : renumbered && sum.mayOpen())) {
                return at;
            }
        }
        return tables.size();
    }

    private boolean isNew(StatedSum opening, int line) {
        return pairs.before(line)
                .filter(StatedSum::isOpening)
                .findFirst()
                .filter(earlier -> earlier.figure().hasSize(opening.figure().value()))
                .isEmpty();
    }

    /**
     * Whether a table repeats an earlier one. A copy adds up from the same balance, and another account's rows from a
     * different one.
     */
    private boolean isCopy(TableGroup group) {
        return groups.stream()
                .anyMatch(earlier -> earlier.opening() != null
                        && group.opening() != null
                        && earlier.opening().hasSize(group.opening().value())
                        && !earlier.account().differsFrom(group.account()));
    }

    private boolean isKnownBalance(BigDecimal balance) {
        return sums.stream().anyMatch(sum -> !sum.isTotal() && sum.figure().hasSize(balance))
                || groups.stream()
                        .anyMatch(group ->
                                group.closing() != null && group.closing().hasSize(balance));
    }

    private void settleTheRest() {
        List<CandidateTable> unexplained =
                leftOut.stream().filter(table -> !table.mayBeLeftOut()).toList();
        CompletenessCheck completeness = new CompletenessCheck(groups, unexplained, sums);
        List<SignedTable> guess =
                unexplained.stream().map(CandidateTable::likeliest).toList();
        boolean totalled = groups.isEmpty() && PrintedTotals.agree(guess, sums);
        doubt = completeness.find(totalled);
        if (!guess.isEmpty() && (totalled || doubt != null)) {
            leftOut.removeAll(unexplained);
            addByAccount(unexplained, doubt == null ? ProvedBy.TOTALS : ProvedBy.NOTHING);
        }
    }

    private void addByAccount(List<CandidateTable> rest, ProvedBy provedBy) {
        int start = 0;
        for (int at = 1; at <= rest.size(); at++) {
            PrintedAccount account = rest.get(start).account();
            // A card has a part for each holder, with a number of its own.
            if (at == rest.size() || (!card && account.differsFrom(rest.get(at).account()))) {
                List<SignedTable> readings = rest.subList(start, at).stream()
                        .map(CandidateTable::likeliest)
                        .toList();
                groups.add(new TableGroup(readings, provedBy, null, null, false, account));
                start = at;
            }
        }
        groups.sort(Comparator.comparingInt(TableGroup::firstLine));
    }

    private TableGroup last() {
        return groups.get(groups.size() - 1);
    }
}
