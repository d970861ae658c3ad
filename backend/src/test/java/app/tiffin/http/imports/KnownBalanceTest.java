package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.model.ImportStatus;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Balances that a file or an account gives in an unusual way. */
class KnownBalanceTest extends AgainstTheSandbox {

    private static final String JANUARY = "20260105,-30.00 20260112,-12.50 20260120,-7.25";

    @Test
    void aCardWithANewNumberThatShowsItsHistoryAgainDoublesNothing() {
        send("Credit Card", ofx("7421", "20260101", "20260131", JANUARY, "-149.75", "20260131"));

        send("Credit Card", ofx("7987", "20260101", "20260228", JANUARY + " 20260214,-5.00", "-154.75", "20260228"));

        assertThat(arrived()).hasSize(4);
        assertThat(budget.balance("Credit Card")).isEqualByComparingTo("-154.75");
    }

    @Test
    void aDebtThatIsWrittenAsPositiveStaysADebt() {
        send("Credit Card", ofx("7421", "20260101", "20260131", JANUARY, "149.75", "20260131"));
        send("Credit Card", ofx("7421", "20260201", "20260228", "20260214,100.00", "49.75", "20260228"));

        assertThat(budget.balance("Credit Card")).isEqualByComparingTo("-49.75");
        assertThat(api.call("GET /coverage").each("accounts", "agrees")).containsExactly("true");
    }

    @Test
    void theBalanceOfAFileThatSaysCheckingIsTakenAsWritten() {
        send(
                "Credit Card",
                ofx("7421", "20260101", "20260131", JANUARY, "149.75", "20260131")
                        .replace("<ACCTID>", "<ACCTTYPE>CHECKING<ACCTID>"));

        assertThat(budget.balance("Credit Card")).isEqualByComparingTo("149.75");
    }

    @Test
    void theBalanceOfTheDayOfTheDownloadIsTheNewestKnown() {
        send("Checking", ofx("1", "20260101", "20260131", JANUARY, "900.00", "20260202"));

        assertThat(budget.balance("Checking")).isEqualByComparingTo("900");
    }

    @Test
    void aCardThatIsBackAtZeroStillHasAGapBetweenItsMonths() {
        send("Credit Card", ofx("1", "20260101", "20260131", "20260105,-30.00 20260128,30.00", "0.00", "20260131"));
        send("Credit Card", ofx("1", "20260401", "20260430", "20260405,-9.00 20260428,9.00", "0.00", "20260430"));

        assertThat(api.call("GET /coverage").each("accounts", "agrees")).containsExactly("false");
    }

    private void send(String account, String file) {
        assertThat(api.upload(file, "account=" + account, "commit=true").status())
                .isEqualTo(ImportStatus.DONE);
    }

    private static String ofx(String number, String from, String to, String rows, String balance, String asOf) {
        String transactions = Stream.of(rows.split(" "))
                .map(row -> row.split(","))
                .map(row ->
                        "<STMTTRN><TRNTYPE>OTHER<DTPOSTED>%s<TRNAMT>%s<NAME>SHOP</STMTTRN>".formatted(row[0], row[1]))
                .collect(Collectors.joining("\n"));
        return """
                OFXHEADER:100

                <OFX><STMTRS><CURDEF>USD<BANKACCTFROM><ACCTID>%s</BANKACCTFROM>
                <BANKTRANLIST><DTSTART>%s<DTEND>%s
                %s
                </BANKTRANLIST><LEDGERBAL><BALAMT>%s<DTASOF>%s</LEDGERBAL></STMTRS></OFX>
                """.formatted(number, from, to, transactions, balance, asOf);
    }
}
