package app.tiffin.statement.camt;

import app.tiffin.statement.Format;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.encoding.FileContent;
import app.tiffin.statement.section.StatementBuilder;
import app.tiffin.statement.typed.FaultMessages;
import app.tiffin.statement.typed.IsoDays;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.typed.RisingLines;
import app.tiffin.statement.typed.StatementPage;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.xml.XmlCursor;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads each statement of a file. The versions differ in their namespace and in little else that matters here. */
public final class CamtReader {

    private static final String NOTIFICATION = "Ntfctn";
    private static final Set<String> STATEMENTS = Set.of("Stmt", "Rpt", NOTIFICATION);

    private final StatementBuilder statement;
    private final RisingLines lines = new RisingLines();
    private boolean isCamt;
    private boolean hasEntries;
    private NamedFields account = new NamedFields();
    private NamedFields period = new NamedFields();
    private StatementPage page;

    private CamtReader(StatementBuilder statement) {
        this.statement = statement;
        page = new StatementPage(statement, "");
    }

    public static Statement read(FileContent file, StatementBuilder statement) {
        CamtReader reader = new CamtReader(statement);
        XmlCursor.read(new StringReader(statement.text(file)), (xml, name) -> {
            if (STATEMENTS.contains(name)) {
                reader.readStatement(xml, name.equals(NOTIFICATION));
            }
        });
        if (!reader.isCamt) {
            throw new UnreadableStatementException(
                    "The file is XML, but no CAMT statement. Download the transactions as CAMT.053, OFX or CSV.");
        }
        if (!reader.hasEntries) {
            throw FaultMessages.noTransactions(Format.CAMT);
        }
        return statement.build("CAMT, which names each date and amount.");
    }

    private void readStatement(XmlCursor xml, boolean isNotification) {
        isCamt = true;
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
                case "Ntry" -> {
                    hasEntries = true;
                    new CamtEntry(lines.next(xml.line()), CamtFields.read(xml)).addTo(page, account, statement);
                }
                default -> xml.skip();
            }
        });
        // A notification lists only some of its period's entries.
        if (!isNotification) {
            page.covers(IsoDays.parse(period.first("FrDtTm")), lastDay());
        }
        page.finish(number(), Currencies.code(account.first("Ccy")), lines.next(xml.line()));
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
        StatementPage.DatedBalance dated =
                amount == null || day == null ? null : new StatementPage.DatedBalance(amount, day);
        switch (balance.first("Tp/CdOrPrtry/Cd", "Tp/Cd")) {
            case "OPBD", "PRCD" -> page.opensWith(dated);
            case "CLBD" -> page.closesWith(dated);
            default -> {}
        }
    }
}
