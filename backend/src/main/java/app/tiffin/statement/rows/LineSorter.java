package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.file.Grid;
import app.tiffin.statement.file.Line;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.Term;
import app.tiffin.statement.value.WrittenDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sorts every line into an entry, a skipped line with its reason, or a problem. */
public final class LineSorter {

    private enum Section {
        BOOKED,
        PENDING,
        OTHER_TABLE
    }

    private static final String PENDING = "Pending: the bank has not booked it yet.";
    private static final String SUMMARY = "A balance or a total, not a transaction.";
    private static final int LONGEST_CONTINUED_TEXT = 2_000;

    private final Table table;
    private final Roles roles;
    private final Ledger ledger;
    private final Function<String, @Nullable WrittenDate> dateParser;
    private final Map<String, Optional<WrittenDate>> dates = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private Section section = Section.BOOKED;
    private boolean followsEntry;
    private boolean followsPendingTitle;

    private LineSorter(Table table, Roles roles, Ledger ledger) {
        this.table = table;
        this.roles = roles;
        this.ledger = ledger;
        Column column = table.columns().get(roles.column(Role.DATE));
        boolean numbers = column.holdsDatesAsNumbers() || !column.holdsDates();
        dateParser = cell -> numbers && Dates.parseNumber(cell) != null ? Dates.parseNumber(cell) : Dates.parse(cell);
    }

    public static List<Entry> sort(Table table, Grid.Ending ending, Roles roles, Ledger ledger) {
        LineSorter sorter = new LineSorter(table, roles, ledger);
        table.preamble().forEach(sorter::sortAboveTable);
        sorter.section = sorter.followsPendingTitle ? Section.PENDING : Section.BOOKED;
        List<Line> body = table.body();
        boolean cutOff = CutOff.isCutOff(table, ending, roles);
        body.subList(0, body.size() - (cutOff ? 1 : 0)).forEach(sorter::sort);
        if (cutOff) {
            ledger.problem(
                    body.get(body.size() - 1), "The file is cut off in the middle of this line. Download it again.");
        }
        return sorter.entries;
    }

    private void sortAboveTable(Line line) {
        boolean likeRow = dateOf(line) != null
                && hasNumber(line)
                && line.width() >= table.columns().size() - 1
                && line.filled().size() > 2;
        if (likeRow && !mentionsSummary(line)) {
            ledger.problem(line, "This looks like a transaction, but it stands above the table.");
        } else {
            ledger.skip(line, "Above the table.");
        }
        followsPendingTitle = isTitle(line, Cue.PENDING_TITLE);
    }

    private void sort(Line line) {
        WrittenDate date = dateOf(line);
        int before = entries.size();
        if (section == Section.OTHER_TABLE && line.looksLikeTransaction()) {
            ledger.problem(
                    line,
                    "This line belongs to a second table with other columns. Import that table as a file of its own.");
        } else if (date != null) {
            sortDated(line, date);
        } else if (followsEntry && isContinuation(line)) {
            continueEntry(line);
            return;
        } else {
            sortUndated(line);
        }
        followsEntry = entries.size() > before;
    }

    private void sortDated(Line line, WrittenDate date) {
        String description = RowText.description(line, roles);
        Set<Cue> status = roles.has(Role.STATUS) ? Cue.of(roles.text(line, Role.STATUS)) : Set.of();
        Set<Cue> meaning = description.isEmpty() ? meaningOfCells(line) : Cue.of(description);
        if (table.misfits().contains(line.number())) {
            ledger.problem(
                    line,
                    "The line has " + line.width() + " cells for "
                            + table.columns().size()
                            + " columns, so its amount is in doubt. Put quotes around cells that hold the delimiter.");
        } else if (section == Section.PENDING
                || status.contains(Cue.PENDING)
                || meaning.contains(Cue.PENDING_TITLE)
                || awaitsPosting(line)) {
            ledger.skip(line, PENDING);
        } else if (status.contains(Cue.CANCELLED)) {
            ledger.skip(line, "Cancelled or declined: no money moved.");
        } else if (meaning.contains(Cue.BALANCE) || statesBalance(line, description)) {
            ledger.skip(line, SUMMARY);
        } else {
            entries.add(new Entry(line, date, description));
        }
    }

    /** "Balance as of 1 March" is known by its words, "Daily balance" by its having a balance and no amount. */
    private boolean statesBalance(Line line, String description) {
        return hasNoAmount(line)
                && (!Cells.isBlank(roles.cell(line, Role.BALANCE))
                        || Cue.within(description).contains(Cue.BALANCE));
    }

    private boolean awaitsPosting(Line line) {
        if (!roles.has(Role.POSTED_DATE)
                || table.columns().get(roles.column(Role.POSTED_DATE)).isEmpty()) {
            return false;
        }
        String posted = roles.cell(line, Role.POSTED_DATE);
        boolean booked = Cue.of(roles.text(line, Role.STATUS)).contains(Cue.BOOKED);
        return !booked && !Cells.hasDigit(posted);
    }

    private void sortUndated(Line line) {
        String dateCell = roles.cell(line, Role.DATE);
        WrittenDate posted = Cells.isBlank(dateCell) ? dateParser.apply(roles.cell(line, Role.POSTED_DATE)) : null;
        boolean afterPendingTitle = followsPendingTitle;
        followsPendingTitle = isTitle(line, Cue.PENDING_TITLE);
        if (posted != null) {
            sortDated(line, posted);
        } else if (isHeader(line)) {
            startSection(line, afterPendingTitle);
        } else if (isPending(line, dateCell)) {
            ledger.skip(line, PENDING);
        } else if (isSum(line)) {
            ledger.skip(line, SUMMARY);
        } else if (hasNumber(line) || (Cells.hasDigit(dateCell) && !hasNoAmount(line)) || holdsTransaction(line)) {
            ledger.problem(
                    line,
                    Cells.isBlank(dateCell)
                            ? "The line has no date."
                            : "The date " + Cells.quoted(dateCell) + " cannot be read.");
        } else {
            section = followsPendingTitle
                    ? Section.PENDING
                    : section == Section.PENDING && line.filled().size() == 1 ? Section.BOOKED : section;
            ledger.skip(line, "Not a transaction: it has no date and no amount.");
        }
    }

    /** A row that lost its columns, or came with another delimiter, still shows a date at its start and a number. */
    private static boolean holdsTransaction(Line line) {
        Line split = new Line(line.number(), List.of(line.text().split("[,;|]", -1)));
        return split.firstDate() == 0 && split.width() > 2 && split.looksLikeTransaction();
    }

    private boolean isSum(Line line) {
        String dateCell = roles.cell(line, Role.DATE);
        if (!Cells.hasDigit(dateCell) && hasNumber(line) && (mentionsSummary(line) || !hasWords(line))) {
            return true;
        }
        return Cells.hasLetter(dateCell)
                && !Collections.disjoint(Cue.within(dateCell), EnumSet.of(Cue.BALANCE, Cue.TOTAL));
    }

    private boolean isHeader(Line line) {
        return repeatsHeader(line) || line.looksLikeHeader();
    }

    private boolean repeatsHeader(Line line) {
        Line header = table.header();
        return header != null && line.spelling().equals(header.spelling());
    }

    private void startSection(Line header, boolean pending) {
        if (pending) {
            section = Section.PENDING;
        } else {
            section = repeatsHeader(header) ? Section.BOOKED : Section.OTHER_TABLE;
        }
        ledger.skip(header, repeatsHeader(header) ? "The header again." : "The header of another table.");
    }

    private boolean isPending(Line line, String dateCell) {
        boolean awaitsDate = Cells.isBlank(dateCell)
                && table.heading(roles.column(Role.DATE)).has(Term.POSTED_DATE)
                && line.firstDate() >= 0;
        return hasNumber(line)
                && (section == Section.PENDING
                        || awaitsDate
                        || meaningOfCells(line).contains(Cue.PENDING));
    }

    /** More text for the row above: no date, no amount, and nothing outside the text columns. */
    private boolean isContinuation(Line line) {
        String text = RowText.description(line, roles);
        return !text.isEmpty()
                && Cells.isBlank(line.cell(0))
                && Cells.isBlank(roles.cell(line, Role.DATE))
                && Cells.isBlank(roles.cell(line, Role.BALANCE))
                && hasNoAmount(line)
                && Collections.disjoint(Cue.of(text), EnumSet.of(Cue.BALANCE, Cue.TOTAL, Cue.PENDING_TITLE))
                && entries.get(entries.size() - 1).line().text().length() < LONGEST_CONTINUED_TEXT;
    }

    private void continueEntry(Line line) {
        Entry entry = entries.remove(entries.size() - 1);
        List<String> cells = IntStream.range(0, table.columns().size())
                .mapToObj(column -> RowText.TEXT.contains(roles.of(column))
                        ? (entry.line().cell(column) + " " + line.cell(column)).strip()
                        : entry.line().cell(column))
                .toList();
        Line longer = new Line(entry.line().number(), cells);
        entries.add(new Entry(longer, entry.date(), RowText.description(longer, roles)));
        ledger.skip(line, "More text for line " + longer.number() + ".");
    }

    private @Nullable WrittenDate dateOf(Line line) {
        return dates.computeIfAbsent(roles.cell(line, Role.DATE), cell -> Optional.ofNullable(dateParser.apply(cell)))
                .orElse(null);
    }

    private boolean hasNumber(Line line) {
        return roles.amountCells(line).stream().anyMatch(cell -> Numeral.parse(cell) != null);
    }

    private boolean hasNoAmount(Line line) {
        List<String> cells = roles.amountCells(line);
        return Cells.isBlank(cells.get(0)) && Cells.isBlank(cells.get(1));
    }

    private static boolean hasWords(Line line) {
        return line.cells().stream()
                .anyMatch(cell -> Cells.isWordy(cell) && !Currencies.isCurrency(cell) && Numeral.parse(cell) == null);
    }

    private static boolean mentionsSummary(Line line) {
        return line.cells().stream()
                .anyMatch(cell -> !Collections.disjoint(Cue.within(cell), EnumSet.of(Cue.BALANCE, Cue.TOTAL)));
    }

    private static boolean isTitle(Line line, Cue cue) {
        return line.filled().size() == 1 && Cue.of(line.filled().get(0)).contains(cue);
    }

    private static Set<Cue> meaningOfCells(Line line) {
        return line.cells().stream().flatMap(cell -> Cue.of(cell).stream()).collect(Collectors.toSet());
    }
}
