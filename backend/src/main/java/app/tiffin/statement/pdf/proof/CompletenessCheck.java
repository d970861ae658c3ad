package app.tiffin.statement.pdf.proof;

import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.pdf.proof.TableGroup.ProvedBy;
import app.tiffin.statement.value.Cells;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that the proved rows are the whole statement, since the sums can hold even if a page or an account was missed.
 */
final class CompletenessCheck {

    private final List<TableGroup> groups;
    private final List<CandidateTable> unexplained;
    private final List<StatedSum> sums;

    /** The balances that the proved rows lead to, without their signs. */
    private final NavigableSet<BigDecimal> reached = new TreeSet<>();

    /** The tables are those that no group holds, and that nothing marks as holding no rows. */
    CompletenessCheck(List<TableGroup> groups, List<CandidateTable> unexplained, List<StatedSum> sums) {
        this.groups = groups;
        this.unexplained = unexplained;
        this.sums = sums;
        reach(TableGroup::openingBalance);
        reach(TableGroup::closingBalance);
    }

    /** The first doubt, as a sentence. */
    @Nullable
    String find(boolean totalsAgree) {
        String balances = unreachedBalance();
        if (balances != null) {
            return balances;
        }
        if (groups.isEmpty()) {
            return totalsAgree ? passedOver(unexplained.stream().map(CandidateTable::likeliest)) : nothingConfirms();
        }
        for (int at = 1; at < groups.size(); at++) {
            if (isBrokenOff(groups.get(at - 1), groups.get(at))) {
                return "The balance jumps from " + printed(groups.get(at - 1).closing()) + " to "
                        + printed(groups.get(at).opening()) + " between two tables. A page may be missing.";
            }
        }
        String passed = passedOver(groups.stream().flatMap(group -> group.tables().stream()));
        return passed != null
                ? passed
                : unexplained.stream()
                        .filter(table -> !isBesideWholeStatement(table))
                        .findFirst()
                        .map(table -> "No balance confirms the table on page "
                                + table.table().lines().get(0).printed().page() + ".")
                        .orElse(null);
    }

    /** A second column of amounts, in another currency, adds up apart from the first. */
    private static @Nullable String passedOver(Stream<SignedTable> tables) {
        return tables.flatMap(table -> table.reading().passedOver().stream())
                .findFirst()
                .map(line -> "The rows add up without the line "
                        + Cells.quoted(line.printed().text()) + " on page "
                        + line.printed().page() + ".")
                .orElse(null);
    }

    private void reach(Function<TableGroup, @Nullable BigDecimal> end) {
        BigDecimal all = BigDecimal.ZERO;
        for (TableGroup group : groups) {
            BigDecimal balance = Objects.requireNonNull(end.apply(group));
            reached.add(balance.abs());
            all = all.add(balance);
            // A summary may add the accounts up.
            reached.add(all.abs());
        }
    }

    /** An opening balance and the closing one next to it differ, and the rows do not lead from one to the other. */
    private @Nullable String unreachedBalance() {
        List<StatedSum> ends =
                sums.stream().filter(sum -> sum.isOpening() || sum.isClosing()).toList();
        boolean whole = unexplained.isEmpty() && groups.stream().allMatch(this::hasStatedEnds);
        for (int at = 0; at < ends.size(); at++) {
            StatedSum opening = ends.get(at);
            StatedSum closing = opening.isOpening() ? closingFor(ends, at) : null;
            if (closing != null && !opening.figure().hasSize(closing.figure().value())) {
                // Beside a statement that is proved whole, another figure with such a label is a part of its balance.
                boolean variant = whole && (isEnd(opening, TableGroup::opening) || isEnd(closing, TableGroup::closing));
                if (!variant && !(isReached(opening) && isReached(closing))) {
                    return offBy(opening.figure(), closing.figure());
                }
            }
        }
        return null;
    }

    private boolean isEnd(StatedSum balance, Function<TableGroup, @Nullable Figure> end) {
        return balance.figure().value().signum() != 0
                && groups.stream().map(end).anyMatch(balance.figure()::equals);
    }

    /** The next closing balance, or with none the one before. Of several in a row, one that the rows lead to. */
    private @Nullable StatedSum closingFor(List<StatedSum> ends, int opening) {
        List<StatedSum> closings = ends.subList(opening + 1, ends.size()).stream()
                .dropWhile(StatedSum::isOpening)
                .takeWhile(StatedSum::isClosing)
                .collect(Collectors.toCollection(ArrayList::new));
        boolean looksBack = closings.isEmpty() || (groups.size() == 1 && isReached(ends.get(opening)));
        for (int at = opening - 1; looksBack && at >= 0 && ends.get(at).isClosing(); at--) {
            closings.add(ends.get(at));
        }
        return closings.stream()
                .filter(closing -> isReached(closing)
                        && !closing.figure().hasSize(ends.get(opening).figure().value()))
                .findFirst()
                .orElse(closings.isEmpty() ? null : closings.get(0));
    }

    /** A label may have several figures, such as one for each currency. */
    private boolean isReached(StatedSum balance) {
        return reached.contains(balance.figure().value().abs())
                || sums.stream()
                        .anyMatch(sum -> sum.line() == balance.line()
                                && sum.label().equals(balance.label())
                                && reached.contains(sum.figure().value().abs()));
    }

    private boolean hasStatedEnds(TableGroup group) {
        return group.provedBy() == ProvedBy.BALANCES
                && sums.stream()
                        .anyMatch(sum -> (sum.isClosing() || sum.isBare())
                                && sum.figure().equals(group.closing()));
    }

    /** Two accounts with no numbers each state an opening balance. Otherwise, rows are missing in between. */
    private boolean isBrokenOff(TableGroup before, TableGroup group) {
        return !group.continues(before)
                && !before.continues(group)
                && !(hasStatedOpening(before) && hasStatedOpening(group))
                && !before.account().differsFrom(group.account());
    }

    private boolean hasStatedOpening(TableGroup group) {
        BigDecimal opening = Objects.requireNonNull(group.openingBalance());
        boolean continuing =
                groups.stream().anyMatch(other -> other.lastLine() < group.firstLine() && group.continues(other));
        return continuing
                || sums.stream()
                        .filter(sum -> sum.isOpening() || (sum.mayOpen() && hasStatedEnds(group)))
                        .anyMatch(sum -> sum.figure().hasSize(opening));
    }

    /** If its account's rows lead from the opening to the closing balance without it, a table holds none of them. */
    private boolean isBesideWholeStatement(CandidateTable table) {
        TableGroup nearest = groups.stream()
                .filter(group -> group.firstLine() < table.table().firstLine())
                .reduce((earlier, later) -> later)
                .orElse(groups.get(0));
        boolean runsOn = nearest.tables().stream().anyMatch(used -> used.table().hasHeaderOf(table.table()));
        return hasStatedEnds(nearest) && !runsOn && !nearest.account().differsFrom(table.account());
    }

    private String offBy(Figure opening, Figure closing) {
        BigDecimal rows =
                unexplained.stream().map(table -> table.likeliest().sum()).reduce(BigDecimal.ZERO, BigDecimal::add);
        for (TableGroup group : groups) {
            rows = hasStatedEnds(group) ? rows : rows.add(group.sum());
        }
        BigDecimal change = closing.value().subtract(opening.value());
        BigDecimal off = change.subtract(rows).abs().min(change.add(rows).abs());
        return "The balance goes from " + opening.value().toPlainString() + " to "
                + closing.value().toPlainString() + ", but the rows add up to " + rows.toPlainString()
                + ", which is off by " + off.toPlainString() + ".";
    }

    private String nothingConfirms() {
        boolean running = unexplained.stream()
                .flatMap(table -> table.likeliest().reading().rows().stream())
                .anyMatch(row -> row.balance() != null);
        if (running) {
            return "The running balance does not confirm every row.";
        }
        return sums.isEmpty()
                ? "The PDF prints no opening and closing balance, no running balance and no total."
                : "The rows agree with none of the balances and totals that the PDF prints.";
    }

    private static String printed(@Nullable Figure balance) {
        return Objects.requireNonNull(balance).value().toPlainString();
    }
}
