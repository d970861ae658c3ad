package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.Unbooked;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.WrittenDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What can be told about one line of a table by looking at it alone. */
final class LineTraits {

    private final Table table;
    private final Roles roles;
    private final boolean datesAreNumbers;
    private final boolean postingIsDated;
    private final boolean trades;
    private final int declineReason;

    LineTraits(Table table, Roles roles) {
        this.table = table;
        this.roles = roles;
        Column dateColumn = table.columns().get(roles.column(Role.DATE));
        datesAreNumbers = dateColumn.holdsDatesAsNumbers() || !dateColumn.holdsDates();
        trades = table.hasHeading(Keyword.SECURITY);
        declineReason = table.columns().stream()
                .filter(column -> Keyword.DECLINE_REASON.is(column.heading().text()))
                .mapToInt(Column::index)
                .findFirst()
                .orElse(-1);
        postingIsDated = roles.has(Role.POSTED_DATE)
                && !table.columns().get(roles.column(Role.POSTED_DATE)).isEmpty();
    }

    /** The day of the transaction, or that of its booking where the bank leaves the first out. */
    Cell dateCell(Line line) {
        Cell cell = roles.cell(line, Cells.isBlank(roles.text(line, Role.DATE)) ? Role.POSTED_DATE : Role.DATE);
        WrittenDate number = datesAreNumbers ? Dates.parseNumber(cell.text()) : null;
        return number != null ? cell.withDate(number) : cell;
    }

    /** What the words of a line with a date propose. */
    @Nullable
    Unbooked unbooked(Line line, String description, String previousBalance) {
        Set<Cue> status = statusOf(line);
        Set<Cue> text = description.isEmpty() ? cuesOfAnyCell(line) : cuesOfDescription(line, description);
        if (status.contains(Cue.CANCELLED)
                || Cue.of(roles.text(line, Role.DIRECTION)).contains(Cue.MEMO)) {
            return Unbooked.CANCELLED;
        }
        if (text.contains(Cue.BALANCE) || statesBalance(line, description, previousBalance)) {
            return Unbooked.BALANCE;
        }
        if (trades && roles.lacksAmount(line) && Cells.isBlank(roles.text(line, Role.FEE))) {
            return Unbooked.CASHLESS;
        }
        return pending(line, description, status, text);
    }

    /** A status may say more than its word, as "Declined - insufficient funds" does. A reason for declining is one too. */
    private Set<Cue> statusOf(Line line) {
        if (declineReason >= 0 && !Cells.isBlank(line.text(declineReason))) {
            return Set.of(Cue.CANCELLED);
        }
        String status = roles.joined(line, Role.STATUS);
        Set<Cue> whole = Cue.of(status);
        Set<Cue> within = whole.isEmpty() && !status.isEmpty() ? Cue.within(status) : whole;
        return within.contains(Cue.BOOKED) ? Set.of(Cue.BOOKED) : within;
    }

    private @Nullable Unbooked pending(Line line, String description, Set<Cue> status, Set<Cue> text) {
        Set<Cue> type = Cue.of(roles.joined(line, Role.TYPE));
        boolean unposted = postingIsDated && !Cells.hasDigit(roles.text(line, Role.POSTED_DATE));
        boolean hinted = unposted
                || type.contains(Cue.PENDING)
                || text.contains(Cue.PENDING_TITLE)
                || isMarkedPending(description)
                || Cue.of(roles.text(line, Role.BALANCE)).contains(Cue.PENDING);
        if (!status.contains(Cue.PENDING) && (!hinted || status.contains(Cue.BOOKED))) {
            return null;
        }
        return unposted || lacksADate(line) ? Unbooked.UNPOSTED : Unbooked.PENDING;
    }

    /** Whether it leaves empty a column of dates that most rows fill. */
    private boolean lacksADate(Line line) {
        return table.columns().stream()
                .anyMatch(column ->
                        column.holdsDates() && column.isMostlyFilled() && Cells.isBlank(line.text(column.index())));
    }

    /** Whether a line has no date because the bank has yet to book it. */
    boolean awaitsDate(Line line) {
        boolean onlyBookingIsOpen = Cells.isBlank(roles.text(line, Role.DATE))
                && table.heading(roles.column(Role.DATE)).has(HeaderTerm.POSTED_DATE)
                && line.firstDate() >= 0;
        return onlyBookingIsOpen || cuesOfAnyCell(line).contains(Cue.PENDING);
    }

    /** A line with no date is a sum if it says so, or has nothing but numbers. */
    boolean isSum(Line line) {
        String dateCell = roles.text(line, Role.DATE);
        if (!Cells.hasDigit(dateCell) && hasNumber(line) && (line.mentionsSum() || !line.hasWords())) {
            return true;
        }
        return Cue.mentionsSum(dateCell);
    }

    /** With no header, a first or last line that is shorter than every row and has no words is a balance. */
    boolean isUnlabelledSummary(Line line) {
        if (table.header() != null || !isAtAnEnd(line)) {
            return false;
        }
        List<Line> others = table.sample().stream()
                .filter(row -> row.hasWords() || !isAtAnEnd(row))
                .toList();
        return !others.isEmpty()
                && !line.hasWords()
                && others.stream().allMatch(row -> row.width() > line.width() + 1 && row.hasWords());
    }

    /** Whether a line with no readable date may still have been a transaction. */
    boolean isDamagedRow(Line line) {
        if (hasNumber(line) || (Cells.hasDigit(roles.text(line, Role.DATE)) && !roles.lacksAmount(line))) {
            return true;
        }
        // A row that slipped out of its columns, or came with another delimiter, still shows a date and a number.
        Line split = Line.of(line.number(), line.text().split("[,;|]", -1));
        return split.filled().size() > 2 && split.looksLikeTransaction() && !line.mentionsSum();
    }

    /** Whether a line above the table would read as one of its rows. */
    boolean isStrayRow(Line line) {
        WrittenDate date = dateCell(line).date();
        WrittenDate usual = dateCell(table.sample().get(0)).date();
        return date != null
                && (usual == null || date.isCertain() == usual.isCertain())
                && hasNumber(line)
                && line.filled().size() > 2
                && !line.mentionsSum();
    }

    /** More text for the row above: no date, no amount, and nothing in the margin where a footer would start. */
    boolean isContinuation(Line line) {
        String text = LineText.leadingText(line, roles);
        return !text.isEmpty()
                && Cells.isBlank(line.text(0))
                && Cells.isBlank(roles.text(line, Role.DATE))
                && Cells.isBlank(roles.text(line, Role.BALANCE))
                && roles.lacksAmount(line)
                && !line.looksLikeTransaction()
                && Collections.disjoint(Cue.of(text), Set.of(Cue.BALANCE, Cue.TOTAL, Cue.PENDING_TITLE));
    }

    boolean repeatsHeader(Line line) {
        Line header = table.header();
        return header != null && line.holdsOnlyWords() && line.spelling().equals(header.spelling());
    }

    boolean hasNumber(Line line) {
        return roles.amountCells(line).stream().anyMatch(cell -> cell.numeral() != null);
    }

    static boolean isPendingTitle(Line line) {
        return line.filled().size() == 1 && Cue.of(line.filled().get(0)).contains(Cue.PENDING_TITLE);
    }

    /** Whether a line with no amount only states a balance, so that the missing amount is no problem. */
    private boolean statesBalance(Line line, String description, String previousBalance) {
        if (!roles.lacksAmount(line) || !Cells.isBlank(roles.text(line, Role.FEE))) {
            return false;
        }
        String balance = roles.text(line, Role.BALANCE);
        return (!Cells.isBlank(balance) && (description.isEmpty() || balance.equals(previousBalance)))
                || line.mentionsSum();
    }

    /** With no header the description joins every column of text, so each column is looked up separately. */
    private Set<Cue> cuesOfDescription(Line line, String description) {
        if (table.header() != null) {
            return Cue.of(description);
        }
        Set<Cue> cues = EnumSet.noneOf(Cue.class);
        for (int column = 0; column < line.width(); column++) {
            cues.addAll(roles.of(column) == Role.DESCRIPTION ? Cue.of(line.text(column)) : Set.of());
        }
        return cues;
    }

    private boolean isAtAnEnd(Line line) {
        List<Line> body = table.body();
        return line.number() == body.get(0).number()
                || line.number() == body.get(body.size() - 1).number();
    }

    /** As in "PENDING - CORNER BAKERY". */
    private static boolean isMarkedPending(String description) {
        int mark = Math.max(description.indexOf(" - "), description.indexOf(": "));
        return mark > 0 && Cue.of(description.substring(0, mark)).contains(Cue.PENDING_TITLE);
    }

    private static Set<Cue> cuesOfAnyCell(Line line) {
        return line.texts().stream().flatMap(cell -> Cue.of(cell).stream()).collect(Collectors.toSet());
    }
}
