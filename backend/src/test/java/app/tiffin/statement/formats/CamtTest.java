package app.tiffin.statement.formats;

import static app.tiffin.statement.StatementFixtures.amountsOf;
import static app.tiffin.statement.StatementFixtures.assertRefused;
import static app.tiffin.statement.StatementFixtures.problems;
import static app.tiffin.statement.StatementFixtures.read;
import static app.tiffin.statement.StatementFixtures.rowsOf;
import static app.tiffin.statement.StatementFixtures.sections;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.statement.Statement;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CamtTest {

    private static final String IBAN = "DE02120300000000202051";
    private static final String ACCOUNT = "<Acct><Id><IBAN>" + IBAN + "</IBAN></Id><Ccy>EUR</Ccy></Acct>";
    private static final String FEE = entry("4.90", "DBIT", "<AddtlNtryInf>Fee</AddtlNtryInf>");

    private static String camt(String... statements) {
        return "<Document xmlns=\"urn:iso:std:iso:20022:tech:xsd:camt.053.001.02\"><BkToCstmrStmt><Stmt>"
                + String.join("</Stmt><Stmt>", statements) + "</Stmt></BkToCstmrStmt></Document>";
    }

    private static String entry(String amount, String direction, String rest) {
        return "\n<Ntry><Amt Ccy=\"EUR\">" + amount + "</Amt><CdtDbtInd>" + direction + "</CdtDbtInd><Sts>BOOK</Sts>"
                + "<BookgDt><Dt>2026-03-14</Dt></BookgDt><ValDt><Dt>2026-03-16</Dt></ValDt>" + rest + "</Ntry>";
    }

    private static String payment(String creditor, String message) {
        return "<TxDtls><Amt Ccy=\"USD\">1.00</Amt><RltdPties><Dbtr><Nm>Pat Lind</Nm></Dbtr><DbtrAcct><Id><IBAN>" + IBAN
                + "</IBAN></Id></DbtrAcct><Cdtr><Pty><Nm>" + creditor
                + "</Nm></Pty></Cdtr><CdtrAcct><Id><IBAN>DE89</IBAN></Id></CdtrAcct>"
                + "</RltdPties><RmtInf><Ustrd>" + message + "</Ustrd></RmtInf></TxDtls>";
    }

    private static String balance(String type, String amount, String day) {
        return "<Bal><Tp><CdOrPrtry><Cd>" + type + "</Cd></CdOrPrtry></Tp><Amt>" + amount.replace("-", "")
                + "</Amt><CdtDbtInd>" + (amount.startsWith("-") ? "DBIT" : "CRDT") + "</CdtDbtInd><Dt><Dt>" + day
                + "</Dt></Dt></Bal>";
    }

    @Test
    void anEntryNamesItsOtherPartyAlsoWhenItIsReversed() {
        String details = "<AcctSvcrRef>r1</AcctSvcrRef><NtryDtls>" + payment("Stadtwerke", "March") + "</NtryDtls>";

        assertThat(read(camt(ACCOUNT
                                + entry("80", "DBIT", details)
                                + entry("80", "CRDT", "<RvslInd>true</RvslInd>" + details)))
                        .rows())
                .extracting(row -> row.amount() + " " + row.currency(), Row::name, Row::notes, Row::bankId)
                .containsExactly(
                        tuple("-80.00 eur", "Stadtwerke", "March", "r1"),
                        tuple("80.00 eur", "Stadtwerke", "Reversal · March", "r1"));
    }

    @Test
    void aBatchIsOneRow() {
        Statement statement = read(camt(entry(
                "30",
                "DBIT",
                "<NtryDtls>" + payment("Alder", "one") + payment("Birch", "two")
                        + "</NtryDtls><AddtlNtryInf>Batch</AddtlNtryInf>")));

        assertThat(rowsOf(statement)).containsExactly("2026-03-14 -30.00 Batch");
        assertThat(statement.rows().get(0).notes()).isEqualTo("Alder, Birch · one, two");
    }

    @ParameterizedTest
    @CsvSource({"BkToCstmrAcctRpt, Rpt, PDNG", "BkToCstmrDbtCdtNtfctn, Ntfctn, <Cd>INFO</Cd>"})
    void reportsAndNotificationsAreReadLessWhatIsPending(String message, String part, String status) {
        Statement statement = read("\n "
                + camt(FEE + FEE.replace("BOOK", status))
                        .replace("BkToCstmrStmt", message)
                        .replace("Stmt", part));

        assertThat(rowsOf(statement)).containsExactly("2026-03-14 -4.90 Fee");
        assertThat(statement.skipped()).hasSize(1);
    }

    @Test
    void theStatementsOfOneAccountAreOneSection() {
        String first = ACCOUNT
                + balance("PRCD", "1.00", "2026-02-28")
                + balance("CLBD", "-3.90", "2026-03-14")
                + balance("CLAV", "500", "2026-03-14")
                + FEE;
        String second = "<FrToDt><FrDtTm>2026-03-15T00:00:00</FrDtTm><ToDtTm>2026-04-01T00:00:00</ToDtTm></FrToDt>"
                + ACCOUNT + balance("OPBD", "-3.90", "2026-03-15") + balance("CLBD", "-3.90", "2026-03-31");

        assertThat(sections(read(camt(first, second))))
                .containsExactly(IBAN + " eur 2026-03-01 to 2026-03-31 1.00 -3.90 proved");
    }

    @Test
    void whatDoesNotAddUpOrCannotBeReadIsAProblem() {
        assertThat(problems(read(camt(balance("OPBD", "10", "2026-03-01") + balance("CLBD", "0", "2026-03-31") + FEE))))
                .singleElement()
                .asString()
                .contains("does not add up", "-5.10");
        assertThat(problems(read(camt(FEE + FEE.replace("4.90", "1E9") + FEE.replace("DBIT", "")))))
                .containsExactly("3 The amount \"1E9\" is not a number.", "4 Nothing says which way the money went.");
    }

    @Test
    void aDeclarationThatMisstatesTheEncodingDoesNoHarm() {
        String file =
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + camt(FEE.replace("Fee", "Gebühr für\u0001Kontoführung"));

        assertThat(rowsOf(read(file.getBytes(StandardCharsets.ISO_8859_1))))
                .containsExactly("2026-03-14 -4.90 Gebühr für Kontoführung");
    }

    @Test
    void otherXmlAndXmlPastALimitAreRefused() {
        assertRefused("<?xml version=\"1.0\"?><Document><CstmrCdtTrfInitn/></Document>", "no CAMT statement");
        assertRefused(camt(ACCOUNT), "no transactions");
        assertRefused("<!DOCTYPE Document [<!ENTITY a \"b\">]>" + camt(FEE.replace("Fee", "&a;")), "DTD");
        assertRefused(camt("<Ntry>".repeat(98)), "100 deep");
        assertRefused(camt(FEE.replace("Fee", "x".repeat(65_537))), "64 KB");
        assertRefused(camt(FEE + FEE).replace("</Stmt>", ""), "damaged", "line 3");
    }

    @Test
    void theBalancesTurnAReversalThatKeepsItsSide() {
        String start = ACCOUNT + balance("OPBD", "10", "2026-03-01") + balance("CLBD", "10", "2026-03-31") + FEE;

        assertThat(amountsOf(camt(start + FEE.replace("<Sts>", "<RvslInd>true</RvslInd><Sts>"))))
                .containsExactly("-4.90", "4.90");
    }

    @Test
    void aStatementThatIsThereTwiceIsReadOnceButEqualNotificationsAreKept() {
        String whole = ACCOUNT + balance("OPBD", "10", "2026-03-01") + balance("CLBD", "5.10", "2026-03-31") + FEE;

        assertThat(rowsOf(camt(whole, whole))).hasSize(1);
        assertThat(rowsOf(camt(ACCOUNT + FEE, ACCOUNT + FEE))).hasSize(2);
    }

    @Test
    void oneNumberHasASectionForEachCurrency() {
        assertThat(read(camt(ACCOUNT + FEE, (ACCOUNT + FEE).replace("EUR", "CHF")))
                        .sections())
                .extracting(Section::account, Section::currency)
                .containsExactly(tuple(IBAN + " EUR", "eur"), tuple(IBAN + " CHF", "chf"));
    }

    @Test
    void theRowsMustReachAnInterimBalance() {
        String report = camt(balance("PRCD", "10", "2026-03-13") + balance("ITBD", "5.10", "2026-03-14") + FEE);

        assertThat(read(report).sections()).allMatch(Section::proved);
        assertThat(problems(read(report.replace("5.10", "1.10"))))
                .singleElement()
                .asString()
                .contains("does not add up");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-15T23:00:00Z, 2026-03-16",
        "2026-03-15T23:00:00+01:00, 2026-03-15",
        "2026-03-15T14:00:00Z, 2026-03-15"
    })
    void midnightAtTheBankMayBeWrittenInUtc(String booked, String day) {
        assertThat(rowsOf(camt(FEE.replace("<Dt>2026-03-14</Dt>", "<DtTm>" + booked + "</DtTm>"))))
                .containsExactly(day + " -4.90 Fee");
    }

    @Test
    void theUltimatePartyOrTheBanksCodeNamesThePayee() {
        String through =
                payment("Payhub", "17").replace("</RltdPties>", "<UltmtCdtr><Nm>Alder</Nm></UltmtCdtr></RltdPties>");
        String coded = "<BkTxCd><Domn><Fmly><SubFmlyCd>CHRG</SubFmlyCd></Fmly></Domn></BkTxCd>";

        assertThat(read(camt(entry("1", "DBIT", through) + entry("2", "DBIT", coded)))
                        .rows())
                .extracting(Row::description, Row::name)
                .containsExactly(tuple("Payhub 17", "Alder"), tuple("", "Bank charges"));
    }

    @Test
    void aHugeFieldIsCalledOversized() {
        assertRefused(camt(FEE.replace("Ccy=\"EUR", "Ccy=\"" + "x".repeat(5_000_000))), "64 KB");
    }
}
