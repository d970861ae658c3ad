package app.tiffin.statement.pdf.proof;

import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.pdf.page.PageCue;
import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.pdf.page.PrintedDate;
import app.tiffin.statement.pdf.page.PrintedLine;
import app.tiffin.statement.pdf.page.Printout;
import app.tiffin.statement.pdf.tables.PrintedTable;
import app.tiffin.statement.pdf.tables.SumLabels;
import app.tiffin.statement.pdf.tables.TableHeader;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.WrittenDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Finds the figures outside the rows that have a label at their left or above them. */
final class StatedSums {

    private static final float LABEL_REACH = 5f;
    private static final int LINES_BESIDE_A_TABLE = 2;

    private final Printout printout;
    private final List<PrintedTable> tables;
    private final List<StatedSum> sums = new ArrayList<>();

    private StatedSums(Printout printout, List<PrintedTable> tables) {
        this.printout = printout;
        this.tables = tables;
    }

    static List<StatedSum> in(Printout printout, List<PrintedTable> tables, List<PrintedLine> outside) {
        StatedSums found = new StatedSums(printout, tables);
        outside.forEach(found::read);
        return found.sums;
    }

    private void read(PrintedLine line) {
        if (!line.has(PageToken::money)) {
            if (line.tokens().size() <= 2
                    && PageCue.within(line.words()).containsAll(Set.of(PageCue.NIL, PageCue.BALANCE))) {
                sums.add(new StatedSum(line.index(), Set.of(PageCue.BALANCE), Figure.ZERO, null));
            }
            return;
        }
        List<PageToken> before = new ArrayList<>();
        boolean labelUsed = false;
        for (PageToken token : line.tokens()) {
            if (token.money() || (token.numeral() != null && token.text().equals("0"))) {
                add(line, token, before);
                labelUsed = true;
            } else if (!Currencies.isCurrency(token.text())
                    && (token.date() != null || Cells.hasLetter(token.text()))) {
                before = labelUsed ? new ArrayList<>() : before;
                before.add(token);
                labelUsed = false;
            }
        }
    }

    private void add(PrintedLine line, PageToken money, List<PageToken> before) {
        List<PageToken> label = nearestLabel(before);
        if (label.isEmpty()) {
            label = labelAbove(line, money);
        }
        Set<PageCue> cues = SumLabels.in(label);
        if (cues.isEmpty()) {
            return;
        }
        WrittenDate date = label.stream()
                .map(PageToken::date)
                .filter(Objects::nonNull)
                .map(PrintedDate::written)
                .findFirst()
                .orElse(null);
        Figure figure = Figure.of(money, printout.decimalMark());
        boolean overdrawn = PageCue.within(PageToken.wordsOf(label)).contains(PageCue.OVERDRAWN);
        sums.add(new StatedSum(line.index(), cues, overdrawn ? figure.owed() : figure, date));
        if (!cues.contains(PageCue.TOTAL) && isUnderMoneyOut(line, money)) {
            sums.add(new StatedSum(line.index(), cues, figure.owed(), date));
        }
    }

    /** A panel further left may have text on the same line. */
    private static List<PageToken> nearestLabel(List<PageToken> before) {
        for (int from = before.size() - 1; from >= 0; from--) {
            List<PageToken> label = before.subList(from, before.size());
            if (before.get(from).apart() && !SumLabels.in(label).isEmpty()) {
                return label;
            }
        }
        return SumLabels.in(before).isEmpty() ? List.of() : before;
    }

    private List<PageToken> labelAbove(PrintedLine line, PageToken money) {
        List<PageToken> label = new ArrayList<>();
        for (int at = line.index() - 1; at >= 0 && printout.lines().get(at).isWithin(LABEL_REACH, line); at--) {
            List<PageToken> above = printout.lines().get(at).phraseOver(money);
            if (above.stream().anyMatch(PageToken::money)) {
                break;
            }
            label.addAll(0, above);
            if (SumLabels.in(label).stream().anyMatch(cue -> cue != PageCue.BALANCE)) {
                return label;
            }
        }
        return label.stream().anyMatch(token -> token.date() != null) ? label : List.of();
    }

    /** A table with no column of balances prints an overdraft among the debits. */
    private boolean isUnderMoneyOut(PrintedLine line, PageToken money) {
        return tables.stream().anyMatch(table -> {
            TableHeader header = table.header();
            return header != null
                    && line.index() > header.lastLine()
                    && line.index() <= table.lastLine() + LINES_BESIDE_A_TABLE
                    && header.isMoneyOut(money);
        });
    }
}
