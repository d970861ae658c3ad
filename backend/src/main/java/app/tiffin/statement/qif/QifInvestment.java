package app.tiffin.statement.qif;

import app.tiffin.statement.resolve.PrintedAmount;
import app.tiffin.statement.resolve.PrintedAmount.Direction;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.Unbooked;
import app.tiffin.statement.resolve.Wording;
import app.tiffin.statement.typed.EntryTexts;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.value.Cell;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;

/** Makes entries of an investment account's record. Its amount has no sign: the action says which way the cash went. */
final class QifInvestment {

    private static final Pattern CASH_OUT = Pattern.compile("buy|cvrshrt|miscexp|margint|xout|withdrwx?");
    private static final Pattern CASH_IN = Pattern.compile("sell|shtsell|miscinc|rtrncap|xin|contribx?|cash");
    private static final Pattern TRADE = Pattern.compile("buy|sell|shtsell|cvrshrt");
    private static final Map<Pattern, String> EARNINGS = Map.of(
            Pattern.compile("div|reinvdiv"), "Dividends",
            Pattern.compile("intinc|reinvint"), "Interest Income",
            Pattern.compile("cg(long|mid|short)|reinv(lg|md|sh)"), "Capital Gains");

    private final NamedFields fields;
    private final IntSupplier lines;
    private final Cell figure;

    QifInvestment(NamedFields fields, IntSupplier lines) {
        this.fields = fields;
        this.lines = lines;
        this.figure = Cell.of(fields.first("T", "U"));
    }

    /** Some actions are two in one, and leave the cash as it was. With an X at its end, the cash went to or came from another account. */
    List<PrintedEntry> entries() {
        String action = fields.first("N").toLowerCase(Locale.ROOT);
        String category = fields.first("L");
        if (action.startsWith("reinv") && movesCash(action)) {
            return List.of(entry(action, category), entry("buy", ""));
        }
        String own = action.replaceFirst("x$", "");
        if (movesCash(action) || !movesCash(own)) {
            return List.of(entry(action, category));
        }
        // Here the category is "Own|[Account]", or the account alone.
        int account = Math.max(0, category.indexOf('['));
        return List.of(
                entry(own, category.substring(0, account).replace("|", "")),
                entry(CASH_OUT.matcher(own).matches() ? "xin" : "xout", category.substring(account)));
    }

    private PrintedEntry entry(String action, String category) {
        String name = fields.count("P") > 0 ? fields.first("P") : (fields.first("N") + " " + fields.first("Y")).strip();
        Wording wording = QifTransaction.wording(
                        fields, name, category.isEmpty() ? earningOf(action).orElse("") : category)
                .trade(TRADE.matcher(action).matches());
        PrintedAmount amount = CASH_OUT.matcher(action).matches()
                ? PrintedAmount.going(-1, figure)
                : PrintedAmount.of(figure, 1, Direction.STATED);
        return QifTransaction.entry(
                lines.getAsInt(),
                fields,
                wording,
                amount,
                movesCash(action) ? EntryTexts.unbooked(name, fields.first("M")) : Unbooked.CASHLESS);
    }

    private static boolean movesCash(String action) {
        return CASH_OUT.matcher(action).matches()
                || CASH_IN.matcher(action).matches()
                || earningOf(action).isPresent();
    }

    private static Optional<String> earningOf(String action) {
        return EARNINGS.entrySet().stream()
                .filter(each -> each.getKey().matcher(action).matches())
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
