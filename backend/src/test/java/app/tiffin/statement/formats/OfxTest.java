package app.tiffin.statement.formats;

import static app.tiffin.statement.StatementFixtures.amountsOf;
import static app.tiffin.statement.StatementFixtures.assertRefused;
import static app.tiffin.statement.StatementFixtures.problems;
import static app.tiffin.statement.StatementFixtures.read;
import static app.tiffin.statement.StatementFixtures.rows;
import static app.tiffin.statement.StatementFixtures.rowsOf;
import static app.tiffin.statement.StatementFixtures.sections;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.statement.Question;
import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.statement.Statement;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OfxTest {

    private static final String HEADER = "OFXHEADER:100\nDATA:OFXSGML\nENCODING:USASCII\nCHARSET:1252\n\n";
    private static final String BAKERY = transaction("DEBIT", "-4.50", "<NAME>ALDER BAKERY");

    private static String transaction(String type, String amount, String rest) {
        return "<STMTTRN><TRNTYPE>" + type + "<DTPOSTED>20260314<TRNAMT>" + amount + rest + "</STMTTRN>\n";
    }

    private static String account(String number, String list, String rest) {
        return "<STMTRS><CURDEF>USD<BANKACCTFROM><ACCTID>" + number + "</BANKACCTFROM><BANKTRANLIST>" + list
                + "</BANKTRANLIST>" + rest + "</STMTRS>";
    }

    private static String ofx(String list) {
        return HEADER + "<OFX>" + account("1111", list, "") + "</OFX>";
    }

    @Test
    void aTransactionGivesAllThatItStates() {
        Row row = read(ofx(transaction(
                        "POS",
                        "-4.5",
                        "<DTUSER>20260312<FITID>a7<SIC>5462<NAME>POS<MEMO>ALDER BAKERY"
                                + "<BANKACCTTO><ACCTID>2222</BANKACCTTO>")))
                .rows()
                .get(0);

        assertThat(List.of(
                        row.date(),
                        row.postedDate(),
                        row.amount(),
                        row.currency(),
                        row.bankId(),
                        row.merchantCode(),
                        row.account(),
                        row.name()))
                .hasToString("[2026-03-12, 2026-03-14, -4.50, usd, a7, 5462, 1111, ALDER BAKERY]");
    }

    @Test
    void sloppyMarkupIsRead() {
        String list = "<STMTTRN>\n<DTPOSTED>2026-03-13\n<TRNAMT>  -1.234,50\n<NAME>\n<MEMO>B&Q &amp; A < B &#233;\n"
                + "<stmttrn><dtposted>14/03/2026<trnamt>+7,1<PAYEE><NAME>Kim</PAYEE><MEMO/><!-- no end tag -->";

        assertThat(rowsOf(read("HTTP/1.1 200 OK\n\n" + ofx(list))))
                .containsExactly("2026-03-13 -1234.50 B&Q & A < B é", "2026-03-14 7.10 Kim");
    }

    @Test
    void aRootWithANamespaceIsRead() {
        assertThat(rowsOf(read("<o:OFX xmlns:o=\"x\"><?OFX?>" + account("1111", BAKERY, "") + "</o:OFX>")))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, 1252, Café Zoë",
        "windows-1252, NONE, Café Zoë",
        "windows-1250, 1250, Łódź",
        "UTF-16, 1252, Café"
    })
    void theHeadersEncodingCountsOnlyWhereTheBytesAllowIt(String real, String stated, String name) {
        String file = ofx(transaction("DEBIT", "-1", "<NAME>" + name)).replace("1252", stated);

        assertThat(rowsOf(read(file.getBytes(Charset.forName(real))))).containsExactly("2026-03-14 -1.00 " + name);
    }

    @Test
    void eachAccountIsASectionAndAnEmptyOneIsNone() {
        String card = account("4417", BAKERY, "").replace("STMTRS", "CCSTMTRS").replace("USD", "CAD");

        assertThat(sections(read(
                        HEADER + "<OFX>" + account("1111", BAKERY, "") + account("2222", "", "") + card + "</OFX>")))
                .containsExactly(
                        "1111 usd 2026-03-14 .. 2026-03-14 null null", "4417 cad 2026-03-14 .. 2026-03-14 null null");
    }

    @ParameterizedTest
    @CsvSource({
        "20260301, 20260331, 20260331, 2026-03-01 to 2026-03-31 null 95.50",
        "20260301, 20260331, 20260314, 2026-03-01 to 2026-03-31 null 95.50",
        "20260301, 20260331, 20260409, 2026-03-01 to 2026-03-31 null null",
        "20260301, 20260331, 20260313, 2026-03-01 to 2026-03-31 null null",
        "20260301, 20261231, 20260410, 2026-03-01 to 2026-04-10 null 95.50",
        "20260301, 20260401000000, 20260401, 2026-03-01 to 2026-03-31 null 95.50",
        "20260301, 20260310, 20260331, 2026-03-14 .. 2026-03-14 null null",
        "20260331, 20260331, 20260331, 2026-03-14 .. 2026-03-31 null 95.50"
    })
    void thePeriodAndTheBalanceCountOnlyWhereTheyFitTheRows(String start, String end, String asOf, String section) {
        String balances = "<LEDGERBAL><BALAMT>95.50<DTASOF>" + asOf
                + "</LEDGERBAL><AVAILBAL><BALAMT>1<DTASOF>20260331</AVAILBAL>";
        String file = "<OFX><DTSERVER>20260410"
                + account("1111", "<DTSTART>" + start + "<DTEND>" + end + BAKERY, balances) + "</OFX>";

        assertThat(sections(read(file))).containsExactly("1111 usd " + section);
    }

    @Test
    void whatIsNotBookedIsSkipped() {
        Statement statement = read(ofx(BAKERY
                + transaction("HOLD", "-9", "<NAME>HOTEL")
                + BAKERY.replace("STMTTRN", "STMTTRNP")
                + transaction("CREDIT", "100", "<MEMO>SALDO ANTERIOR")
                + transaction("DEBIT", "-3", "<CORRECTFITID>1<CORRECTACTION>DELETE")));

        assertThat(rowsOf(statement)).hasSize(1);
        assertThat(statement.skipped()).hasSize(4);
    }

    @Test
    void anAmountIsForeignOnlyWhereItWasNotConverted() {
        String foreign = "<NAME>A<CURRENCY><CURRATE>1.09<CURSYM>EUR</CURRENCY>";

        assertThat(read(ofx(Stream.of(
                                        foreign,
                                        foreign.replace("CURRENCY", "ORIGCURRENCY"),
                                        foreign.replace("1.09", "1.0"))
                                .map(rest -> transaction("DEBIT", "-1", rest))
                                .collect(Collectors.joining())))
                        .rows())
                .extracting(Row::currency)
                .containsExactly("eur", "usd", "usd");
    }

    @Test
    void theTypesGiveTheDirectionWhereNoAmountHasASign() {
        Statement statement = read(ofx(transaction("POS", "4.50", "<NAME>A")
                + transaction("DEP", "9", "<NAME>B")
                + transaction("XFER", "7", "<NAME>C")));

        assertThat(rows(statement)).containsExactly("2026-03-14 -4.50 A", "2026-03-14 9.00 B");
        assertThat(problems(statement)).singleElement().asString().contains("which way");
    }

    @Test
    void positiveDebitsRaiseAQuestionAndAnAnswerWinsOverTheTypes() {
        String turned = ofx(transaction("DEBIT", "4.50", "<NAME>A") + transaction("CREDIT", "-9", "<NAME>B"));

        assertThat(read(turned).questions()).extracting(Question::id).containsExactly("sign");
        assertThat(rowsOf(read(turned, "sign", "out-is-positive")))
                .containsExactly("2026-03-14 -4.50 A", "2026-03-14 9.00 B");
        assertThat(rowsOf(read(ofx(BAKERY), "sign", "out-is-positive")))
                .containsExactly("2026-03-14 4.50 ALDER BAKERY");
    }

    @Test
    void aBadAmountOrDateIsAProblemOnItsLine() {
        assertThat(problems(read(ofx(BAKERY + BAKERY.replace("-4.50", "n/a") + BAKERY.replace("0314", "1341")))))
                .containsExactly("7 The amount \"n/a\" is not a number.", "8 The date \"20261341\" cannot be read.");
    }

    @Test
    void aCutFileKeepsItsWholeRowsAndClaimsNoPeriod() {
        String file = ofx("<DTSTART>20260301<DTEND>20260331" + BAKERY + BAKERY);
        Statement statement = read(file.substring(0, file.lastIndexOf(".50")));

        assertThat(problems(statement)).singleElement().asString().contains("cut off");
        assertThat(rows(statement)).hasSize(1);
        assertThat(sections(statement)).containsExactly("1111 usd 2026-03-14 .. 2026-03-14 null null");
    }

    @Test
    void aBrokerageGivesItsCashActivity() {
        String trade = "<INVTRAN><FITID>1<DTTRADE>20260315</INVTRAN><SECID><UNIQUEID>X1</SECID>";
        Statement statement = read(
                "<OFX><INVSTMTRS><CURDEF>USD<INVACCTFROM><ACCTID>77</INVACCTFROM><INVTRANLIST>"
                        + "<INVBANKTRAN>" + BAKERY + "</INVBANKTRAN>"
                        + "<BUYSTOCK><INVBUY>" + trade + "<UNITS>2<TOTAL>80</INVBUY></BUYSTOCK>"
                        + "<INCOME>" + trade + "<INCOMETYPE>DIV<TOTAL>1.20</INCOME>"
                        + "<REINVEST>" + trade + "<TOTAL>-3</REINVEST></INVTRANLIST></INVSTMTRS>"
                        + "<SECLIST><STOCKINFO><SECINFO><SECID><UNIQUEID>X1</SECID><SECNAME>Acme Inc</SECINFO></STOCKINFO></SECLIST></OFX>");

        assertThat(rowsOf(statement))
                .containsExactly(
                        "2026-03-14 -4.50 ALDER BAKERY", "2026-03-15 -80.00 BUY X1", "2026-03-15 1.20 INCOME X1");
        assertThat(statement.rows().get(1)).extracting(Row::name, Row::account).containsExactly("Acme Inc", "77");
        assertThat(statement.skipped()).hasSize(1);
    }

    @Test
    void aLoansPaymentIsMoneyIn() {
        String loan =
                "<OFX><LOANSTMTRS><LOANACCTFROM><LOANACCTID>9</LOANACCTFROM><LOANSTMTTRN><LOANTRNTYPE>PAYMENT<DTPOSTED>20260314"
                        + "<TRNAMT>700<LOANTRNAMT><PRINAMT>500<INTAMT>200</LOANTRNAMT><NAME>MARCH</LOANSTMTTRN></LOANSTMTRS></OFX>";

        assertThat(rowsOf(loan)).containsExactly("2026-03-14 700.00 MARCH");
        assertThat(read(loan).sections()).extracting(Section::number).containsExactly("9");
    }

    @Test
    void aCorrectionReplacesOrWithdrawsTheEarlierTransaction() {
        String first = transaction("DEBIT", "-20", "<FITID>1<NAME>INN");
        String correction = transaction("DEBIT", "-24", "<FITID>2<CORRECTFITID>1<CORRECTACTION>REPLACE<NAME>INN");

        assertThat(rowsOf(ofx(first + correction))).containsExactly("2026-03-14 -24.00 INN");
        assertThat(rowsOf(ofx(BAKERY + first + correction.replace("REPLACE", "DELETE"))))
                .containsExactly("2026-03-14 -4.50 ALDER BAKERY");
        assertThat(read(ofx(correction)).warnings()).singleElement().asString().contains("earlier download");
    }

    @Test
    void whatALaterStatementRepeatsIsReadOnce() {
        String twice = transaction("DEBIT", "-2", "<FITID>1<NAME>TRAM").repeat(2);

        assertThat(rowsOf("<OFX>" + account("1111", twice, "") + account("1111", twice + BAKERY, "") + "</OFX>"))
                .hasSize(3);
    }

    @Test
    void theLongNameNamesThePayeeAndTheShortOneIdentifiesTheRow() {
        assertThat(read(ofx(transaction("DEBIT", "-1", "<NAME>THE LONG<EXTDNAME>THE LONG ACRE SHOP")))
                        .rows())
                .extracting(Row::description, Row::name)
                .containsExactly(tuple("THE LONG", "THE LONG ACRE SHOP"));
    }

    @Test
    void aFewPositiveDebitsAreAskedAboutUnlessTheyAreCalledRefunds() {
        String others = BAKERY + BAKERY + transaction("CREDIT", "90", "<NAME>B");
        String mixed = ofx(others + transaction("DEBIT", "7", "<NAME>C"));

        assertThat(read(mixed).questions())
                .singleElement()
                .extracting(Question::text)
                .asString()
                .contains("7.00");
        assertThat(rowsOf(read(mixed, "sign", "out-is-positive"))).endsWith("2026-03-14 90.00 B", "2026-03-14 -7.00 C");
        assertThat(amountsOf(ofx(others + transaction("DEBIT", "7", "<NAME>REFUND C"))))
                .endsWith("7.00");
    }

    @Test
    void aFileWithNoTransactionsOrPastALimitIsRefused() {
        assertRefused(ofx(""), "OFX", "no transactions");
        assertRefused(ofx("<A>".repeat(100) + BAKERY), "100 deep");
        assertRefused("<?xml version=\"1.0\"?><!DOCTYPE OFX []><OFX></OFX>", "DTD");
        assertRefused(ofx(transaction("DEBIT", "-1", "<NAME>" + "x".repeat(65_537))), "Line 6", "64 KB");
    }
}
