package app.tiffin.statement.ofx;

import app.tiffin.statement.Format;
import app.tiffin.statement.section.StatementBuilder;
import app.tiffin.statement.typed.FaultMessages;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.typed.RisingLines;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts a file's fields into statements and their transactions. */
final class OfxStatements implements OfxTags.OfxListener {

    private static final Set<String> STATEMENTS = Set.of("STMTRS", "CCSTMTRS");
    private static final Set<String> TRANSACTIONS = Set.of("STMTTRN", "STMTTRNP");
    private static final Set<String> ONCE_IN_EACH = Set.of("DTPOSTED", "TRNAMT");
    private static final String INVESTMENTS = "INVSTMTRS";

    /** Groups whose fields have the same names as others. Those fields are known as {@code GROUP/FIELD}. */
    private static final List<String> QUALIFYING = List.of("LEDGERBAL", "CURRENCY");

    private final OfxTags tags;
    private final StatementBuilder statement;
    private final RisingLines lines = new RisingLines();
    private final List<OfxAccount> accounts = new ArrayList<>();
    private OfxAccount account = new OfxAccount("");
    private @Nullable NamedFields transaction;
    private int transactionLine;
    private String downloaded = "";
    private boolean hasInvestments;
    private boolean ended;

    private OfxStatements(String text, StatementBuilder statement) {
        this.tags = new OfxTags(text);
        this.statement = statement;
    }

    /** The statements that have transactions. */
    static List<OfxAccount> read(String text, StatementBuilder statement) {
        return new OfxStatements(text, statement).read();
    }

    /** Whether the tag opens a group even where stray text follows it. */
    static boolean isGroup(String tag) {
        return TRANSACTIONS.contains(tag) || STATEMENTS.contains(tag);
    }

    private List<OfxAccount> read() {
        tags.scan(this);
        if (hasInvestments) {
            FaultMessages.investments(accounts.isEmpty(), statement);
        }
        if (!ended) {
            account.cutOff();
            String unfinished = transaction == null
                    ? ""
                    : OfxTransaction.of(0, transaction, false).written().text();
            statement.problem(lines.next(tags.line()), FaultMessages.CUT_OFF, unfinished);
        } else if (accounts.isEmpty()) {
            throw FaultMessages.noTransactions(Format.OFX);
        }
        return accounts;
    }

    @Override
    public void open(String group) {
        ended = false;
        hasInvestments |= group.equals(INVESTMENTS);
        if (STATEMENTS.contains(group)) {
            account = new OfxAccount(downloaded);
        } else if (TRANSACTIONS.contains(group) && !tags.isWithin(INVESTMENTS)) {
            transaction = new NamedFields();
            transactionLine = tags.line();
        }
    }

    @Override
    public void field(String name, String value) {
        if (tags.isWithin(INVESTMENTS)) {
            return;
        }
        boolean stray = ONCE_IN_EACH.contains(name) && (transaction == null || transaction.count(name) > 0);
        if (stray || value.contains("<TRNAMT>")) {
            statement.problem(
                    lines.next(tags.line()),
                    "The file is damaged here: a date or an amount has no transaction.",
                    value);
        } else if (transaction != null) {
            transaction.add(qualified(name), value);
        } else if (name.equals("DTSERVER")) {
            downloaded = value;
        } else {
            account.fields().add(qualified(name), value);
        }
    }

    @Override
    public void close(String group) {
        ended = group.equals("OFX");
        if (STATEMENTS.contains(group)) {
            account = new OfxAccount(downloaded);
        } else if (TRANSACTIONS.contains(group) && transaction != null) {
            if (!transaction.isEmpty()) {
                add(OfxTransaction.of(lines.next(transactionLine), transaction, group.equals("STMTTRNP")));
            }
            transaction = null;
        }
    }

    private void add(OfxTransaction complete) {
        if (account.transactions().isEmpty()) {
            accounts.add(account);
        }
        account.transactions().add(complete);
    }

    private String qualified(String name) {
        for (String group : QUALIFYING) {
            if (tags.isWithin(group) && (name.startsWith("CUR") || name.equals("BALAMT") || name.equals("DTASOF"))) {
                return group + "/" + name;
            }
        }
        return name;
    }
}
