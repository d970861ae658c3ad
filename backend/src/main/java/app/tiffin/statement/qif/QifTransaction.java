package app.tiffin.statement.qif;

import app.tiffin.statement.RowPart;
import app.tiffin.statement.resolve.PrintedAmount;
import app.tiffin.statement.resolve.PrintedAmount.Direction;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.PrintedPart;
import app.tiffin.statement.resolve.Unbooked;
import app.tiffin.statement.resolve.Wording;
import app.tiffin.statement.typed.EntryTexts;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.WrittenDate;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes an entry of a transaction's fields. One that is split over several categories is one, with its total and its parts. */
final class QifTransaction {

    /** Quicken pads with spaces, and writes 2005 as {@code ' 5}. */
    private static final Pattern SHORT_YEAR = Pattern.compile("' ?(\\d{1,2})$");

    private QifTransaction() {}

    /** A total of zero cannot be split, so its parts are an entry each. */
    static List<PrintedEntry> of(NamedFields fields, QifSplits splits, IntSupplier lines) {
        String memo = fields.first("M");
        String name = memo.isEmpty() ? fields.first("P", "N") : fields.first("P");
        Cell total = Cell.of(fields.first("T", "U"));
        BiFunction<Cell, Wording, PrintedEntry> entry = (figure, wording) -> entry(
                lines.getAsInt(),
                fields,
                wording,
                PrintedAmount.of(figure, 1, Direction.BY_SIGN),
                EntryTexts.unbooked(name, memo));
        if (total.numeral() != null
                && total.numeral().isZero()
                && !splits.parts().isEmpty()) {
            return splits.parts().stream()
                    .map(part -> entry.apply(Cell.of(part.first("$")), wording(fields, name, part.first("S"))))
                    .toList();
        }
        List<String> categories = splits.categories();
        String category = categories.isEmpty() ? fields.first("L") : categories.size() == 1 ? categories.get(0) : "";
        List<PrintedPart> parts =
                splits.parts().stream().map(part -> part(part, memo)).toList();
        return List.of(entry.apply(total, wording(fields, name, category).parts(parts)));
    }

    static Cell date(String text) {
        String spelled = text.indexOf('\'') < 0
                ? text
                : SHORT_YEAR
                        .matcher(text)
                        .replaceFirst(year -> "/" + WrittenDate.fullYear(Integer.parseInt(year.group(1))))
                        .replace('\'', '/');
        Cell cell = Cell.of(spelled.replace("/ ", "/"));
        WrittenDate digits = cell.date() == null && cell.text().length() == 6 ? Dates.parseNumber(cell.text()) : null;
        return digits == null ? cell : cell.withDate(digits);
    }

    static Wording wording(NamedFields fields, String name, String category) {
        String memo = fields.first("M");
        Wording wording = new Wording(EntryTexts.description(name, memo))
                .name(memo.isEmpty() ? "" : name)
                .notes(Wording.notesBeside(name, memo, fields.joined("E", " · ")));
        categorise(wording, category);
        return wording;
    }

    private static PrintedPart part(NamedFields fields, String memo) {
        Wording wording = new Wording("").notes(fields.first("E").isEmpty() ? memo : fields.first("E"));
        categorise(wording, fields.first("S"));
        return new PrintedPart(RowPart.PartKind.LABELLED, Cell.of(fields.first("$")), 1, wording);
    }

    static PrintedEntry entry(
            int line, NamedFields fields, Wording wording, PrintedAmount amount, @Nullable Unbooked unbooked) {
        Cell date = date(fields.first("D"));
        return new PrintedEntry(
                line, date.date() == null ? date.asText() : date, Cell.EMPTY, amount, null, wording, unbooked);
    }

    /** The category is {@code Group:Name/Tag}, or another account's name in square brackets. */
    private static void categorise(Wording wording, String category) {
        int slash = category.indexOf('/', category.lastIndexOf(']') + 1);
        String path = slash < 0 ? category : category.substring(0, slash);
        int colon = path.lastIndexOf(':');
        if (path.startsWith("[")) {
            wording.label(null, path);
        } else if (!path.startsWith("--")) {
            wording.label(path.substring(0, Math.max(colon, 0)), path.substring(colon + 1));
        }
        if (slash >= 0) {
            wording.tags(Stream.of(category.substring(slash + 1).split(":", -1))
                    .filter(tag -> !tag.isBlank())
                    .toList());
        }
    }
}
