package app.tiffin.statement.mt940;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.statement.Statement;
import app.tiffin.statement.encoding.FileContent;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.typed.StatementPage;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads each statement of a file. A statement lasts from its account's field to the next. */
public final class Mt940Reader {

    private static final Pattern BALANCE =
            Pattern.compile("([CD]) ?(\\d{6}) ?([A-Z]{3})? ?(\\d{1,18}(?:[,.]\\d{0,8})?)(?![\\d,.])");
    private static final Pattern CURRENCY_AFTER_NUMBER = Pattern.compile("(?<=\\d)[ /]?[A-Z]{3}$");

    /** The start of an envelope or of a tag, after the last message began. */
    private static final Pattern NEXT_MESSAGE = Pattern.compile("\\{1:|\\{\\d?\\z|[\\r\\n]:\\d{0,2}\\z");

    private static final int MOST_LINES_OF_DETAILS = 100;

    private final StatementBuilder statement;
    private final List<StatementPage> pages = new ArrayList<>();
    private StatementPage page;
    private String account = "";
    private @Nullable String currency;
    private @Nullable SwiftField entry;
    private final List<String> details = new ArrayList<>();

    /** Whether a statement has begun, and has met neither its closing balance nor the end of its message. */
    private boolean unfinished;

    /** Whether the last closing balance was that of a page, with another to follow. */
    private boolean continues;

    private int line;

    private Mt940Reader(StatementBuilder statement) {
        this.statement = statement;
        page = new StatementPage(statement, account);
    }

    public static Statement read(FileContent file, StatementBuilder statement) {
        Mt940Reader reader = new Mt940Reader(statement);
        String text = file.text(statement);
        SwiftField.scan(text, reader::read);
        reader.unfinished |= NEXT_MESSAGE.matcher(text).find(Math.max(0, text.lastIndexOf(":20:")));
        reader.endFile();
        StatementPage.resolve(reader.pages, statement);
        return statement.build("MT940, which names each date and amount.");
    }

    private void read(SwiftField field) {
        String tag = field.tag();
        if (tag.equals("86") || tag.equals("NS")) {
            if (entry != null && details.size() < MOST_LINES_OF_DETAILS) {
                details.addAll(field.lines());
            }
            return;
        }
        endEntry();
        switch (tag) {
            case "20" -> unfinished = true;
            case "25", "25P" -> startPage(field.firstLine());
            case "60F", "60M", "60" -> {
                startPage(account);
                page.opensWith(balance(field));
            }
            case "34F" -> currency = Currencies.code(field.firstLine().replaceFirst("(?<=.{3}).*", ""));
            case "61" -> {
                entry = field;

                unfinished = true;
            }
            case "62F", "62M", "62" -> {
                page.closesWith(balance(field));
                unfinished = false;
                continues = tag.equals("62M");
            }
            case SwiftField.END, "90C", "90D" -> unfinished = false;
            default -> {}
        }
        line = field.line();
    }

    private void startPage(String name) {
        endPage();
        currency = name.equals(account) ? currency : null;
        account = Cells.tidy(name);
        page = new StatementPage(statement, account);
        unfinished = true;
    }

    private void endPage() {
        if (page.lacksOneBalance()) {
            page.problem(
                    statement.nextLine(line),
                    "The statement that ends here lacks a balance, so nothing shows that it is whole.",
                    "");
        }
        if (!page.isEmpty()) {
            pages.add(page.endsOn(
                    statement.nextLine(line),
                    CURRENCY_AFTER_NUMBER.matcher(account).replaceFirst(""),
                    currency));
        }
    }

    private void endEntry() {
        if (entry != null) {
            new SwiftEntry(statement.nextLine(entry.line()), entry, SwiftDetails.of(details)).addTo(page, currency);
        }
        entry = null;
        details.clear();
    }

    /** The last entry of a file that is cut off may lack some of its text, and would then get another identity. */
    private void endFile() {
        if (unfinished || continues) {
            page.problem(statement.nextLine(line), StatementBuilder.CUT_OFF, entry == null ? "" : entry.firstLine());
        }

        endPage();
    }

    private StatementPage.@Nullable DatedBalance balance(SwiftField field) {
        Matcher balance = BALANCE.matcher(field.firstLine());
        if (!balance.lookingAt()) {
            return null;
        }
        if (currency == null || field.tag().startsWith("60")) {
            currency = Currencies.code(requireNonNullElse(balance.group(3), ""));
        }
        BigDecimal amount = SwiftEntry.amount(balance.group(4), balance.group(1).equals("D"));
        LocalDate day = SwiftEntry.day(balance.group(2));
        return day == null ? null : new StatementPage.DatedBalance(amount, day);
    }
}
