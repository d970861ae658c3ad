package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PageCue;
import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.pdf.page.PrintedAccount;
import app.tiffin.statement.pdf.page.PrintedAccounts;
import app.tiffin.statement.pdf.page.PrintedLine;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Goes down the lines, and cuts them into tables at headers, titles, totals and closing balances. */
public final class PrintedTables {

    // In sizes of the font.
    private static final float WRAPPED = 2.3f;
    private static final float NEXT_ROW = 5f;

    private final List<PrintedTable> tables = new ArrayList<>();

    /** The lines since the last row or header. */
    private final List<PrintedLine> outside = new ArrayList<>();

    private List<TableLine> current = new ArrayList<>();
    private Set<PageCue> title = Set.of();
    private @Nullable TableHeader header;
    private PrintedAccount account = PrintedAccount.UNKNOWN;

    /** Null until the current table has a dated line. */
    private @Nullable TableShape shape;

    /** The line that text or an undated row may follow. */
    private @Nullable PrintedLine previous;

    private @Nullable PrintedLine next;

    private PrintedTables() {}

    public static List<PrintedTable> in(List<PrintedLine> lines) {
        PrintedTables finder = new PrintedTables();
        int at = 0;
        while (at < lines.size()) {
            TableHeader found = StackedHeadings.at(lines, at);
            if (found != null) {
                finder.startUnder(found, lines);
                at = found.lastLine();
            } else {
                PrintedLine line = lines.get(at);
                finder.next = at + 1 < lines.size() ? lines.get(at + 1) : null;
                (finder.header == null ? List.of(line) : finder.header.split(line)).forEach(finder::take);
            }
            at++;
        }
        finder.end();
        return finder.tables;
    }

    /** The lines that belong to none of the tables. */
    public static List<PrintedLine> outside(List<PrintedLine> lines, List<PrintedTable> tables) {
        BitSet inside = new BitSet();
        for (PrintedTable table : tables) {
            table.lines().forEach(line -> inside.set(line.index()));
        }
        return lines.stream().filter(line -> !inside.get(line.index())).toList();
    }

    private void startUnder(TableHeader found, List<PrintedLine> lines) {
        PrintedLine top = lines.get(found.firstLine());

        // Lines at the top of a new page do not continue the last row's text.
        boolean newPage = shape != null && shape.page() < top.page();
        dropLastLines(newPage ? top.page() : Integer.MAX_VALUE, found.firstLine());
        outside.removeIf(line -> line.index() >= found.firstLine());
        Set<PageCue> above = TableTitles.above(top, outside);
        PrintedAccount printed = new PrintedAccounts(outside).above(top.index());
        boolean continued = newPage
                && header != null
                && header.spelling().equals(found.spelling())
                && (above.isEmpty() || above.equals(title))
                && !account.differsFrom(printed)
                && outside.stream()
                        .noneMatch(line ->
                                line.has(token -> SumLabels.in(List.of(token)).contains(PageCue.OPENING)));
        if (!continued) {
            end();
            title = above;
        }
        account = account.then(printed);
        header = found;
        previous = lines.get(found.lastLine());
        outside.clear();
    }

    private void dropLastLines(int fromPage, int fromLine) {
        while (!current.isEmpty()) {
            TableLine last = current.get(current.size() - 1);
            if (!last.figures().isEmpty() || (last.printed().page() < fromPage && last.index() < fromLine)) {
                return;
            }
            outside.add(current.remove(current.size() - 1).printed());
            outside.sort(Comparator.comparingInt(PrintedLine::index));
        }
    }

    private void take(PrintedLine printed) {
        TableLine line = TableLine.of(printed, header);
        line = shape == null ? line : shape.withImpossibleDate(line);
        if (line.date() != null && shape != null && !shape.takesDateOf(line)) {
            if (line.figures().isEmpty() || shape.holds(line)) {
                line = line.undated();
            } else {
                end();
                header = null;
                line = TableLine.of(printed, null);
            }
        }
        Set<PageCue> label = SumLabels.of(line);
        if (!label.isEmpty() && !isAmongRows(line) && !movesTheBalance(line)) {
            passSum(line, label);
        } else if (line.date() != null) {
            takeDated(line);
        } else if (followsOn(line)) {
            add(line);
        } else {
            passOutside(line);
        }
    }

    /** Whether an undated line has rows right under it. If so it is a row such as "Total Energies", and not a sum. */
    private boolean isAmongRows(TableLine line) {
        if (shape == null
                || next == null
                || line.date() != null
                || !shape.linesUp(line.printed())
                || !SumLabels.isLoose(line)
                || line.isUnderTotals()) {
            return false;
        }
        TableLine below = TableLine.of(next, header);
        return next.isWithin(NEXT_ROW, line.printed())
                && SumLabels.of(below).isEmpty()
                && (below.date() == null
                        ? shape.linesUp(next) && !isTitle(below, line.printed())
                        : shape.takesDateOf(below));
    }

    /** Whether a dated line's amount leads from the last balance to its own. If so it is a row, whatever it is called. */
    private boolean movesTheBalance(TableLine line) {
        Optional<TableLine> last =
                current.stream().filter(each -> !each.figures().isEmpty()).reduce((earlier, later) -> later);
        if (line.date() == null
                || line.figures().size() != 2
                || last.isEmpty()
                || last.get().figures().size() < 2) {
            return false;
        }
        BigDecimal step = digitsOf(line.lastFigure())
                .subtract(digitsOf(last.get().lastFigure()))
                .abs();
        return step.signum() != 0 && step.compareTo(digitsOf(line.figures().get(0))) == 0;
    }

    /** The decimal mark is not known yet, but a table's figures have equally many decimals. */
    private static BigDecimal digitsOf(PageToken figure) {
        return new BigDecimal("0" + figure.text().replaceAll("[^0-9]", ""));
    }

    /** A balance that is carried over, or given for a day, interrupts a table without ending it. */
    private void passSum(TableLine line, Set<PageCue> label) {
        endAtAnotherCurrency(line.printed());
        boolean carried = label.contains(PageCue.BROUGHT_FORWARD) || label.contains(PageCue.CARRIED_FORWARD);
        boolean daily = label.contains(PageCue.BALANCE) && line.date() != null;
        // The head of each page may repeat the closing balance.
        boolean follows = shape == null
                ? hasFigures()
                : current.get(current.size() - 1).printed().page()
                                == line.printed().page()
                        || label.contains(PageCue.OPENING);
        if (follows && !carried && !daily) {
            end();
        }
        previous = label.contains(PageCue.TOTAL) ? null : line.printed();
        if (label.contains(PageCue.TOTAL) || (carried && shape != null)) {
            outside.clear();
        }
    }

    private void takeDated(TableLine line) {
        Set<PageCue> above = TableTitles.above(line.printed(), outside);
        boolean afterUndatedCharges = shape == null && title.contains(PageCue.CHARGES) && hasFigures();
        if ((!above.isEmpty() && !above.equals(title)) || afterUndatedCharges || startsOver(line)) {
            end();
            title = above;
        }
        shape = shape == null ? TableShape.of(line) : shape;
        add(line);
    }

    /** Whether a new page begins again with the table's first day, as a second list or a copy does. */
    private boolean startsOver(TableLine line) {
        if (shape == null || shape.page() == line.printed().page()) {
            return false;
        }
        String day = Objects.requireNonNull(line.date()).text();
        return !Objects.requireNonNull(shape.model().date()).text().equals(day)
                && current.stream()
                        .map(TableLine::date)
                        .filter(Objects::nonNull)
                        .limit(1)
                        .anyMatch(first -> first.text().equals(day));
    }

    private void passOutside(TableLine line) {
        PrintedLine printed = line.printed();
        Set<PageCue> above = line.figures().isEmpty() ? Set.of() : TableTitles.above(printed, outside);
        if (above.contains(PageCue.CHARGES)) {
            end();
            title = above;
            add(line);
        } else if (shape == null || !shape.isBeside(printed) || !line.figures().isEmpty()) {
            endAtAnotherCurrency(printed);
            outside.add(printed);
        }
    }

    private void endAtAnotherCurrency(PrintedLine line) {
        PrintedAccount printed = new PrintedAccount(null, PrintedAccounts.currencyOn(line));
        if (account.differsFrom(printed)) {
            end();
        }
        account = account.then(printed);
    }

    private void add(TableLine line) {
        outside.clear();
        current.add(line);
        shape = shape == null ? null : shape.with(line);
        previous = line.printed();
    }

    /** Whether an undated line is wrapped text, or a row whose date is given once a day. */
    private boolean followsOn(TableLine line) {
        PrintedLine printed = line.printed();
        if (previous == null) {
            return false;
        }
        boolean linesUp = shape != null && shape.linesUp(printed);
        boolean near = outside.isEmpty()
                && printed.isWithin(line.figures().isEmpty() && !linesUp ? WRAPPED : NEXT_ROW, previous);
        if (shape == null) {
            return near && (header != null || !current.isEmpty()) && !isTitle(line);
        }
        return shape.holds(line)
                && (near || (previous.page() < printed.page() && (linesUp || isAmountOnly(line))))
                && !isTitle(line, previous);
    }

    private static boolean isAmountOnly(TableLine line) {
        return !line.figures().isEmpty() && line.text() == null;
    }

    /** Right under a header, text at the left edge or in a title's words. */
    private boolean isTitle(TableLine line) {
        return header != null
                && line.figures().isEmpty()
                && (line.printed().first().left()
                                < header.columns().get(0).place().right()
                        || !TableTitles.above(line.printed(), List.of(line.printed()))
                                .isEmpty());
    }

    /** A title may stand in the column of text, but not as close to a row as wrapped text does. */
    private static boolean isTitle(TableLine line, PrintedLine above) {
        PrintedLine printed = line.printed();
        return line.figures().isEmpty()
                && printed.tokens().size() == 1
                && !printed.isWithin(WRAPPED, above)
                && !PageCue.of(printed.text()).isEmpty();
    }

    private boolean hasFigures() {
        return current.stream().anyMatch(line -> !line.figures().isEmpty());
    }

    private void end() {
        // With no header, one date above a few figures or beside no text is part of a summary.
        boolean dated = shape != null
                && (header != null
                        || (!shape.model().figures().isEmpty()
                                && current.stream().anyMatch(line -> line.text() != null))
                        || current.stream().filter(line -> line.date() != null).count() > 2);
        if (hasFigures() && (dated || (shape == null && title.contains(PageCue.CHARGES)))) {
            tables.add(new PrintedTable(title, SecondLines.asText(current)));
        }
        current = new ArrayList<>();
        title = Set.of();
        shape = null;
        previous = null;
    }
}
