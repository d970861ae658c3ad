package app.tiffin.statement.qif;

import app.tiffin.budget.AccountType;
import app.tiffin.statement.FileLimits;
import app.tiffin.statement.Format;
import app.tiffin.statement.StatedAccount;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.StatedFacts;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.resolve.StatementPart;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.value.Numeral;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sorts a file's lines into the transactions of its accounts. Each line's first letter names its field. */
final class QifRecords {

    /** What the records under a heading are. */
    private enum QifListing {
        TRANSACTIONS,
        ACCOUNTS,
        INVESTMENTS,
        OTHER
    }

    private static final Pattern OTHER_LISTS = Pattern.compile(
            "cat|class|tag|memorized|memorised|prices|security|budget|invitem|template|payee|.* (items|types?|methods|terms)");

    private final StatementBuilder statement;
    private final Map<@Nullable String, List<PrintedEntry>> accounts = new LinkedHashMap<>();
    private QifListing listing = QifListing.TRANSACTIONS;
    private @Nullable String account;
    private @Nullable AccountType type;
    private boolean onlyCards = true;

    private NamedFields fields = new NamedFields();
    private QifSplits splits = new QifSplits();
    private int line;
    private int firstLine;

    private QifRecords(StatementBuilder statement) {
        this.statement = statement;
    }

    static QifRecords read(String text, StatementBuilder statement) {
        QifRecords records = new QifRecords(statement);
        text.lines().forEach(records::readLine);
        records.endFile(text.substring(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1));
        return records;
    }

    List<StatementPart> accounts() {
        return accounts.entrySet().stream()
                .map(each ->
                        new StatementPart(each.getKey(), each.getValue(), (rows, period, sign) -> StatedFacts.NONE))
                .toList();
    }

    boolean areOnlyCards() {
        return onlyCards;
    }

    private void readLine(String written) {
        line++;
        if (written.length() > FileLimits.FIELD_LENGTH) {
            throw FileLimits.fieldTooLong(line);
        }
        String text = written.strip();
        if (text.startsWith("!") || text.startsWith("^")) {
            endRecord();
            readHeading(text.toLowerCase(Locale.ROOT));
        } else if (!text.isEmpty()) {
            String name = text.substring(0, 1);
            String value = text.substring(1);
            if (startsAnotherRecord(name, value)) {
                endRecord();
            }
            firstLine = fields.isEmpty() ? line : firstLine;
            fields.add(name, value);
            splits.add(name, value);
        }
    }

    /** A second date or amount shows that a caret is missing, unless it is only a memo's second line. */
    private boolean startsAnotherRecord(String name, String value) {
        return fields.count(name) > 0
                && ((name.equals("D") && QifTransaction.date(value).date() != null)
                        || (name.equals("T") && Numeral.parse(value) != null));
    }

    /** Banks translate the type of an account, so every type that is no other list is one. */
    private void readHeading(String heading) {
        if (heading.startsWith("!account")) {
            listing = QifListing.ACCOUNTS;
        } else if (heading.startsWith("!type")) {
            String word = heading.substring(heading.indexOf(':') + 1).strip();
            type = typeOf(word);
            if (type == AccountType.INVESTMENT) {
                listing = QifListing.INVESTMENTS;
            } else {
                listing = OTHER_LISTS.matcher(word).matches() ? QifListing.OTHER : QifListing.TRANSACTIONS;
            }
        }
    }

    /** Banks write "Bank" for a card too, so that word tells nothing. */
    private static @Nullable AccountType typeOf(String word) {
        return switch (word) {
            case "ccard" -> AccountType.CREDIT;
            case "oth l" -> AccountType.LOAN;
            case "oth a" -> AccountType.ASSET;
            default -> word.startsWith("invst") || word.startsWith("port") ? AccountType.INVESTMENT : null;
        };
    }

    private void endRecord() {
        if (fields.isEmpty()) {
            return;
        }
        // Some exporters go from an account straight on to its transactions.
        boolean hasAmount = listing == QifListing.ACCOUNTS && Numeral.parse(fields.first("T")) != null;
        if (listing == QifListing.TRANSACTIONS || listing == QifListing.INVESTMENTS || hasAmount) {
            IntSupplier lines = () -> statement.nextLine(firstLine);
            onlyCards &= type == AccountType.CREDIT;
            statement.describe(account, StatedAccount.of(type));
            accounts.computeIfAbsent(account, name -> new ArrayList<>())
                    .addAll(
                            listing == QifListing.INVESTMENTS
                                    ? new QifInvestment(fields, lines).entries()
                                    : QifTransaction.of(fields, splits, lines));
        } else if (listing == QifListing.ACCOUNTS) {
            account = fields.first("N").isEmpty() ? null : fields.first("N");
        }
        fields = new NamedFields();
        splits = new QifSplits();
    }

    /** Some exporters leave the last caret out. The record stands, unless its amount or date may be cut short. */
    private void endFile(String unfinishedLine) {
        if (!fields.isEmpty()) {
            if (!unfinishedLine.matches("\\s*[DTU].*")) {
                endRecord();
            }
            statement.problem(
                    statement.nextLine(line),
                    "The file ends without closing its last transaction. If it is cut off, rows are missing.",
                    unfinishedLine);
        } else if (accounts.isEmpty()) {
            throw UnreadableStatementException.noTransactions(Format.QIF);
        }
    }
}
