package app.tiffin.statement.ofx;

import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.value.Cell;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts a file's fields into statements and their transactions. */
final class OfxStatements implements OfxTags.OfxListener {

    /** What a brokerage lists though it moves no cash. */
    static final Set<String> CASHLESS = Set.of("REINVEST", "TRANSFER", "SPLIT", "CLOSUREOPT", "JRNLSEC", "JRNLFUND");

    private static final Set<String> STATEMENTS = Set.of("STMTRS", "CCSTMTRS", "LOANSTMTRS", "INVSTMTRS");
    private static final Set<String> TRANSACTIONS = Stream.concat(
                    CASHLESS.stream(),
                    Stream.of(
                            "STMTTRN STMTTRNP LOANSTMTTRN INCOME INVEXPENSE MARGININTEREST RETOFCAP BUYDEBT BUYMF BUYOPT BUYOTHER BUYSTOCK SELLDEBT SELLMF SELLOPT SELLOTHER SELLSTOCK"
                                    .split(" ", -1)))
            .collect(Collectors.toSet());
    private static final Set<String> ONCE_IN_EACH = Set.of("DTPOSTED", "TRNAMT");

    /** Groups whose fields have the same names as others. Those fields are known as {@code GROUP/FIELD}. */
    private static final List<String> QUALIFYING = List.of("LEDGERBAL", "CURRENCY");

    private final OfxTags tags;
    private final StatementBuilder statement;
    private final List<OfxAccount> accounts = new ArrayList<>();
    private final List<OfxAccount> quiet = new ArrayList<>();
    private OfxAccount account = new OfxAccount("");
    private @Nullable NamedFields transaction;
    private int transactionLine;
    private Cell lastPosted = Cell.EMPTY;
    private String downloaded = "";
    private final Map<String, String> securities = new HashMap<>();
    private String security = "";
    private boolean ended;

    private OfxStatements(String text, StatementBuilder statement) {
        this.tags = new OfxTags(text);
        this.statement = statement;
    }

    /** The statements that have transactions, or else those that have none. */
    static List<OfxAccount> read(String text, StatementBuilder statement) {
        return new OfxStatements(text, statement).read();
    }

    /** Whether the tag opens a group even where stray text follows it. */
    static boolean isGroup(String tag) {
        return TRANSACTIONS.contains(tag) || STATEMENTS.contains(tag);
    }

    private List<OfxAccount> read() {
        tags.scan(this);
        // The file names its securities at its end.
        accounts.stream()
                .flatMap(each -> each.transactions().stream())
                .filter(trade -> securities.containsKey(trade.security()))
                .forEach(trade -> trade.wording()
                        .name(securities.get(trade.security()))
                        .notes(trade.wording().description()));
        if (!ended) {
            account.cutOff();
            String unfinished = transaction == null
                    ? ""
                    : OfxTransaction.of(0, "STMTTRN", transaction, lastPosted)
                            .entry()
                            .text();
            statement.problem(statement.nextLine(tags.line()), StatementBuilder.CUT_OFF, unfinished);
        }
        return Stream.concat(accounts.stream(), quiet.stream()).toList();
    }

    @Override
    public void open(String group) {
        ended = false;

        if (STATEMENTS.contains(group)) {
            account = new OfxAccount(downloaded);
        } else if (TRANSACTIONS.contains(group)) {
            transaction = new NamedFields();
            transactionLine = tags.line();
        }
    }

    @Override
    public void field(String name, String value) {

        boolean stray = ONCE_IN_EACH.contains(name) && (transaction == null || transaction.count(name) > 0);
        if (stray || value.contains("<TRNAMT>")) {
            statement.problem(
                    statement.nextLine(tags.line()),
                    "The file is damaged here: a date or an amount has no transaction.",
                    value);
        } else if (transaction != null) {
            transaction.add(qualified(name), value);
        } else if (name.equals("DTSERVER")) {
            downloaded = value;
        } else if (name.equals("UNIQUEID")) {
            security = value;
        } else if (name.equals("SECNAME")) {
            securities.putIfAbsent(security, value);
        } else {
            account.fields().add(qualified(name), value);
        }
    }

    @Override
    public void close(String group) {
        ended = group.equals("OFX");
        if (STATEMENTS.contains(group)) {
            if (account.transactions().isEmpty()) {
                quiet.add(account);
            }
            account = new OfxAccount(downloaded);
        } else if (TRANSACTIONS.contains(group) && transaction != null) {
            if (!transaction.isEmpty()) {
                add(OfxTransaction.of(statement.nextLine(transactionLine), group, transaction, lastPosted));
            }
            transaction = null;
        }
    }

    private void add(OfxTransaction complete) {
        lastPosted = complete.entry().postedDate();
        if (account.transactions().isEmpty()) {
            accounts.add(account);
        }
        account.transactions().add(complete);
    }

    private String qualified(String name) {
        for (String group : QUALIFYING) {
            if ((name.startsWith("CUR") || name.equals("BALAMT") || name.equals("DTASOF")) && tags.isWithin(group)) {
                return group + "/" + name;
            }
        }
        return name;
    }
}
