package app.tiffin.statement.sheet;

import app.tiffin.statement.FileLimits;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.grid.GridBuilder;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Heading;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A spreadsheet's visible sheets, as its reader fills them. Together they may hold what the largest CSV file does. */
public final class Workbook {

    /** Well above a sheet's million rows, because an HTML page's empty elements count as rows too. */
    static final int LAST_ROW = 4_000_000;

    private static final int SECONDS_IN_A_DAY = 24 * 60 * 60;
    private static final int SERIALS_OF_DAYS = 100_000;

    private final List<Sheet> sheets = new ArrayList<>();
    private final GridBuilder cells = new GridBuilder();
    private final List<String> damage = new ArrayList<>();
    private LocalDate dayZero = Dates.SPREADSHEET_EPOCH;
    private long size;

    public Sheet addSheet(String name) {
        grow(FileLimits.FIELD_LENGTH);
        Sheet sheet = new Sheet(this, Cells.tidy(name));
        sheets.add(sheet);
        return sheet;
    }

    /** Switches to the date system of Excel for the Mac. */
    public void countDaysFrom1904() {
        dayZero = LocalDate.of(1904, 1, 1);
    }

    /** Notes that rows may be missing, though those that are there can be read. */
    public void reportDamage(String message) {
        damage.add(message);
    }

    /** Counts characters or cells against the limit. A few bytes of a spreadsheet can stand for millions of them. */
    public void grow(long amount) {
        size += amount;
        if (size > FileLimits.BYTES) {
            throw new UnreadableStatementException(
                    "The spreadsheet holds more than 50 MB of cells. Export a shorter period.");
        }
    }

    Cell cell(String text) {
        return cells.cell(text);
    }

    /** A plain number under a word for dates counts days as this workbook does, which a table would not know. */
    List<Line> withOwnDates(List<Line> lines) {
        Optional<Line> header = dayZero.equals(Dates.SPREADSHEET_EPOCH)
                ? Optional.empty()
                : lines.stream().filter(Line::looksLikeHeader).findFirst();
        List<Line> dated = new ArrayList<>(lines);
        for (int at = 0; at < header.map(Line::width).orElse(0); at++) {
            int column = at;
            if (Heading.of(header.orElseThrow().text(column)).namesDate()) {
                dated.replaceAll(line -> line.text(column).matches("\\d{5}(\\.\\d+)?")
                        ? line.with(
                                column,
                                cell(dayZero.plusDays(
                                                Long.parseLong(line.text(column).substring(0, 5)))
                                        .toString()))
                        : line);
            }
        }
        return dated;
    }

    List<Sheet> sheets() {
        return sheets;
    }

    List<String> damage() {
        return damage;
    }

    /** The day or the time that a number stands for, or null if it is a plain number. */
    @Nullable
    String moment(double serial, CellFormat format) {
        if (format.shown() == CellFormat.Shown.NUMBER || serial < 0 || serial > SERIALS_OF_DAYS) {
            return null;
        }
        long seconds = Math.round(serial * SECONDS_IN_A_DAY);
        return format.shown() == CellFormat.Shown.TIME || seconds < SECONDS_IN_A_DAY
                ? LocalTime.ofSecondOfDay(seconds % SECONDS_IN_A_DAY).toString()
                : dayZero.plusDays(seconds / SECONDS_IN_A_DAY).toString();
    }

    public static UnreadableStatementException hasPassword() {
        return new UnreadableStatementException(
                "The spreadsheet has a password. Open it, save a copy without the password, and use that.");
    }
}
