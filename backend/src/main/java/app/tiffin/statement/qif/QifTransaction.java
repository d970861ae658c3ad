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
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes an entry of a transaction's fields. One that is split over several categories is one, with its total and its parts. */
final class QifTransaction {

    /** Quicken pads with spaces, and writes 2005 as {@code ' 5}. */
    private static final Pattern SHORT_YEAR = Pattern.compile("' ?(\\d{1,2})$");

    // A brokerage's actions. With an X at its end, an action's cash went to or came from another account.
    private static final Pattern CASH_OUT = Pattern.compile("(?i)buy|cvrshrt|miscexp|margint|xout|withdrwx?");
    private static final Pattern CASH_IN =
            Pattern.compile("(?i)sell|shtsell|div|intinc|cg(long|mid|short)|miscinc|rtrncap|xin|contribx?|cash");

    private static final Pattern TRADE = Pattern.compile("(?i)buy|sell|shtsell|cvrshrt");

    private QifTransaction() {}

    /** The amounts of an investment account have no sign: the action says which way the cash went. */
    static PrintedEntry of(int line, NamedFields fields, QifSplits splits, boolean invested) {
        String action = fields.first("N");
        String memo = fields.first("M");
        Cell figure = Cell.of(fields.first("T", "U"));
        if (!invested) {
            String name = memo.isEmpty() ? fields.first("P", "N") : fields.first("P");
            return entry(
                    line,
                    fields,
                    wording(fields, splits, name),
                    PrintedAmount.of(figure, 1, Direction.BY_SIGN),
                    EntryTexts.unbooked(name, memo));
        }
        // Here "$" is the sum that moved to or from another account, and no part of a split.
        boolean out = CASH_OUT.matcher(action).matches();
        String name = fields.count("P") > 0 ? fields.first("P") : (action + " " + fields.first("Y")).strip();
        PrintedAmount amount = out ? PrintedAmount.going(-1, figure) : PrintedAmount.of(figure, 1, Direction.STATED);
        return entry(
                line,
                fields,
                wording(fields, new QifSplits(), name)
                        .trade(TRADE.matcher(action).matches()),
                amount,
                out || CASH_IN.matcher(action).matches() ? null : Unbooked.CASHLESS);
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

    private static Wording wording(NamedFields fields, QifSplits splits, String name) {
        String memo = fields.first("M");
        Wording wording = new Wording(EntryTexts.description(name, memo))
                .name(memo.isEmpty() ? "" : name)
                .notes(Wording.notesBeside(name, memo, fields.joined("E", " · ")))
                .parts(splits.parts().stream().map(part -> part(part, memo)).toList());
        List<String> categories = splits.categories();
        categorise(wording, categories.isEmpty() ? fields.first("L") : categories.size() == 1 ? categories.get(0) : "");
        return wording;
    }

    private static PrintedPart part(NamedFields fields, String memo) {
        Wording wording = new Wording("").notes(fields.first("E").isEmpty() ? memo : fields.first("E"));
        categorise(wording, fields.first("S"));
        return new PrintedPart(RowPart.PartKind.LABELLED, Cell.of(fields.first("$")), 1, wording);
    }

    private static PrintedEntry entry(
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
