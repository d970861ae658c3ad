package app.tiffin.statement.camt;

import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.encoding.FileContent;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.typed.IsoDays;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.typed.StatementPage;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.xml.XmlCursor;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads each statement of a file. The versions differ in their namespace and in little else that matters here. */
public final class CamtReader {

    private static final String NOTIFICATION = "Ntfctn";
    private static final Set<String> STATEMENTS = Set.of("Stmt", "Rpt", NOTIFICATION);

    private final StatementBuilder statement;
    private final List<StatementPage> pages = new ArrayList<>();

    private NamedFields account = new NamedFields();
    private NamedFields period = new NamedFields();
    private StatementPage page;

    /** The statement's, by their types. */
    private final Map<String, List<StatementPage.DatedBalance>> balances = new HashMap<>();

    private CamtReader(StatementBuilder statement) {
        this.statement = statement;
        page = new StatementPage(statement, "");
    }

    public static Statement read(FileContent file, StatementBuilder statement) {
        CamtReader reader = new CamtReader(statement);
        XmlCursor.read(new StringReader(file.text(statement)), (xml, name) -> {
            if (STATEMENTS.contains(name)) {
                reader.readStatement(xml, name.equals(NOTIFICATION));
            }
        });
        if (reader.pages.isEmpty()) {
            throw new UnreadableStatementException(
                    "The file is XML, but no CAMT statement. Download the transactions as CAMT.053, OFX or CSV.");
        }

        StatementPage.resolve(reader.pages, statement);
        return statement.build("CAMT, which names each date and amount.");
    }

    private void readStatement(XmlCursor xml, boolean isNotification) {
        balances.clear();
        account = new NamedFields();
        period = new NamedFields();
        page = new StatementPage(statement, "");
        xml.descend(name -> {
            switch (name) {
                case "Acct" -> {
                    account = CamtFields.read(xml);
                    page = new StatementPage(statement, number());
                }
                case "FrToDt" -> period = CamtFields.read(xml);
                case "Bal" -> readBalance(CamtFields.read(xml));
                case "Ntry" -> new CamtEntry(statement.nextLine(xml.line()), CamtFields.read(xml)).addTo(page, account);
                default -> xml.skip();
            }
        });
        // A notification lists only some of its period's entries.
        if (!isNotification) {
            page.covers(IsoDays.parse(period.first("FrDtTm")), lastDay());
        }
        // A report of part of a day has interim balances in place of the closing one, and perhaps of the opening one.
        List<StatementPage.DatedBalance> booked = Stream.of("OPBD", "ITBD", "CLBD")
                .flatMap(type -> balances.getOrDefault(type, List.of()).stream())
                .toList();
        if (balances.containsKey("OPBD")
                || (balances.containsKey("ITBD") && booked.size() > 1 && !balances.containsKey("CLBD"))) {
            page.opensWith(booked.get(0));
        }
        if (balances.containsKey("CLBD") || balances.containsKey("ITBD")) {
            page.closesWith(booked.get(booked.size() - 1));
        }
        pages.add(page.endsOn(statement.nextLine(xml.line()), number(), Currencies.code(account.first("Ccy"))));
    }

    private String number() {
        return account.first("Id/IBAN", "Id/Othr/Id", "Id/BBAN", "Id/PrtryAcct/Id");
    }

    /** A period that ends at midnight does not cover the day which then begins. */
    private @Nullable LocalDate lastDay() {
        String end = period.first("ToDtTm");
        LocalDate day = IsoDays.parse(end);
        return day != null && end.contains("T00:00:00") ? day.minusDays(1) : day;
    }

    private void readBalance(NamedFields balance) {
        BigDecimal amount = CamtFields.signedAmount(balance);
        LocalDate day = IsoDays.parse(balance.first("Dt/Dt", "Dt/DtTm"));
        if (amount != null && day != null) {
            balances.computeIfAbsent(
                            balance.first("Tp/CdOrPrtry/Cd", "Tp/Cd").replace("PRCD", "OPBD"),
                            type -> new ArrayList<>())
                    .add(new StatementPage.DatedBalance(amount, day));
        }
    }
}
