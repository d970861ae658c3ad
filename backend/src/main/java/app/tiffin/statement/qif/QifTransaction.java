package app.tiffin.statement.qif;

import app.tiffin.statement.section.BankEntry;
import app.tiffin.statement.typed.EntryTexts;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.typed.WrittenEntry;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.WrittenDate;
import app.tiffin.statement.value.Years;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A transaction as the file writes it. One that is split over several categories is one, with its total.
 *
 * @param category as {@code Group:Name/Tag}, or another account's name in square brackets
 * @param splitMemos what the parts of a split say
 */
record QifTransaction(
        WrittenEntry written, @Nullable String account, boolean isCard, String category, String splitMemos) {

    /** Quicken pads with spaces, and writes 2005 as {@code ' 5}. */
    private static final Pattern SHORT_YEAR = Pattern.compile("' ?(\\d{1,2})$");

    static QifTransaction of(int line, NamedFields fields, @Nullable String account, boolean isCard) {
        String memo = fields.first("M");
        String name = memo.isEmpty() ? fields.first("P", "N") : fields.first("P");
        WrittenEntry written =
                new WrittenEntry(line, date(fields.first("D")), Cell.of(fields.first("T", "U")), name, memo);
        String category = fields.first("L");
        if (fields.count("S") > 0) {
            boolean alike = Stream.of(fields.joined("S", "\n").split("\n", -1))
                            .distinct()
                            .count()
                    == 1;
            category = alike ? fields.first("S") : "";
        }
        return new QifTransaction(written, account, isCard, category, fields.joined("E", " · "));
    }

    static Cell date(String text) {
        String spelled = text.indexOf('\'') < 0
                ? text
                : SHORT_YEAR
                        .matcher(text)
                        .replaceFirst(year -> "/" + Years.full(Integer.parseInt(year.group(1))))
                        .replace('\'', '/');
        Cell cell = Cell.of(spelled.replace("/ ", "/"));
        WrittenDate digits = cell.date() == null && cell.text().length() == 6 ? Dates.parseNumber(cell.text()) : null;
        return digits == null ? cell : cell.withDate(digits);
    }

    /** Gives the entry the file's category and tags, and the texts that are not its name. */
    BankEntry described(BankEntry entry) {
        int slash = category.indexOf('/', category.lastIndexOf(']') + 1);
        String path = slash < 0 ? category : category.substring(0, slash);
        int colon = path.lastIndexOf(':');
        if (path.startsWith("[")) {
            entry.label(path);
        } else if (!path.startsWith("--")) {
            entry.label(path.substring(colon + 1)).labelGroup(path.substring(0, Math.max(colon, 0)));
        }
        return entry.name(written.memo().isEmpty() ? "" : written.name())
                .notes(EntryTexts.notes(written.name(), written.memo(), splitMemos))
                .tags(
                        slash < 0
                                ? List.of()
                                : Stream.of(category.substring(slash + 1).split(":", -1))
                                        .filter(tag -> !tag.isBlank())
                                        .toList());
    }
}
