package app.tiffin.http.imports;

import static app.tiffin.http.imports.StatementTexts.month;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.view.CoverageView;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.RowView;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Balances and differences through the API, with no option given. */
class AgreementTest extends AgainstTheSandbox {

    private static final String SEND = "commit=true";
    private static final String BAKERY =
            "<STMTTRN><DTPOSTED>2026%s14<TRNAMT>-10.00<FITID>1<NAME>CORNER BAKERY</STMTTRN>";

    @Test
    void aStatementWithAPeriodAndNoRowsCoversAQuietMonth() {
        api.upload(ofx(statement("1111", 2, BAKERY, "90.00")), "account=Checking", SEND);

        api.upload(ofx(statement("1111", 3, "", "90.00")), SEND);

        assertThat(coverage("Checking"))
                .extracting(each -> each.through().toString(), CoverageView::agrees)
                .containsExactly("2026-03-31", true);
        assertThat(budget.monthEnds("Checking")).containsOnlyKeys("2026-02", "2026-03");
    }

    @Test
    void anIdleAccountBesideABusyOneIsCoveredIfItIsKnownAndAsksNothingIfNot() {
        api.upload(ofx(statement("1111", 2, BAKERY, "90.00")), "account=Checking", SEND);
        api.upload(ofx(statement("2222", 2, BAKERY, "500.00")), "account=Savings", SEND);

        ImportView march = api.upload(
                ofx(statement("2222", 3, "", "500.00")
                        + statement("1111", 3, BAKERY, "80.00")
                        + statement("3333", 3, "", "7.00")),
                SEND);

        assertThat(march.status()).isEqualTo(ImportStatus.DONE);
        assertThat(march.accounts())
                .extracting(Route::accountName, Route::rows)
                .containsExactly(tuple("Checking", 1), tuple("Savings", 0));
        assertThat(coverage("Savings").through()).isEqualTo("2026-03-31");
        assertThat(budget.balance("Checking")).isEqualByComparingTo("80.00");
        assertThat(budget.balance("Savings")).isEqualByComparingTo("500.00");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, -1", "-1, 1", "-1, -1"})
    void aLoanHoldsWhatIsOwedWhicheverWayItsFileWritesIt(int payments, int balances) {
        ImportView done = api.upload(
                "Date,Description,Amount,Balance\n2026-02-13,INTEREST CHARGED,%d.25,%d.25\n2026-02-14,PAYMENT RECEIVED,%d.00,%d.25\n2026-03-13,INTEREST CHARGED,%d.50,%d.75\n2026-03-14,PAYMENT RECEIVED,%d.00,%d.75\n"
                        .formatted(
                                -400 * payments,
                                90_400 * balances,
                                1000 * payments,
                                89_400 * balances,
                                -390 * payments,
                                89_790 * balances,
                                1000 * payments,
                                88_790 * balances),
                "account=create:Mortgage",
                SEND);

        assertThat(done.status()).isEqualTo(ImportStatus.DONE);
        assertThat(api.rows(done))
                .extracting(RowView::amount)
                .containsExactly("-400.25", "1000.00", "-390.50", "1000.00");
        assertThat(coverage("Mortgage").balance()).isEqualTo("-88790.75");
    }

    @Test
    void aChoiceOfBalanceIsRememberedForTheAccount() {
        BigDecimal before = budget.balance("Checking");
        api.upload(month(2, "580.00"), "account=Checking", "balance=keep", SEND);

        api.upload(month(3, "550.00"), "account=Checking", SEND);

        assertThat(budget.balance("Checking")).isEqualByComparingTo(before);
        assertThat(budget.monthEnds("Checking")).isEmpty();
    }

    @Test
    void aFixIsRefusedForADifferenceThatDoesNotOfferItAndCoverageCostsNoRequest() {
        api.upload(month(2, "580.00"), "account=Checking", SEND);
        budget.add("Checking", "2026-02-14", "Car Wash", "-9.00");
        api.call("POST /coverage/check");
        int requests = sandbox.requests().size();
        String id = coverage("Checking").differences().get(0).id();
        assertThat(sandbox.requests()).hasSize(requests);

        assertThat(api.call("POST /differences/" + id + "/send").status()).isEqualTo(404);
        api.call("POST /differences/" + id + "/accept");

        assertThat(coverage("Checking").agrees()).isTrue();
        assertThat(budget.transactions()).hasSize(4);
    }

    private CoverageView coverage(String account) {
        return api.call("GET /coverage").as(LedgerController.CoverageList.class).accounts().stream()
                .filter(each -> each.accountName().equals(account))
                .findFirst()
                .orElseThrow();
    }

    private static String ofx(String statements) {
        return "OFXHEADER:100\nDATA:OFXSGML\n\n<OFX><BANKMSGSRSV1>" + statements + "</BANKMSGSRSV1></OFX>";
    }

    private static String statement(String number, int month, String rows, String balance) {
        YearMonth period = YearMonth.of(2026, month);
        String last = period.atEndOfMonth().format(DateTimeFormatter.BASIC_ISO_DATE);
        return "<STMTTRNRS><STMTRS><CURDEF>USD<BANKACCTFROM><ACCTID>" + number
                + "</BANKACCTFROM><BANKTRANLIST><DTSTART>"
                + period.atDay(1).format(DateTimeFormatter.BASIC_ISO_DATE) + "<DTEND>" + last
                + rows.formatted("0" + month)
                + "</BANKTRANLIST><LEDGERBAL><BALAMT>" + balance + "<DTASOF>" + last
                + "</LEDGERBAL></STMTRS></STMTTRNRS>";
    }
}
