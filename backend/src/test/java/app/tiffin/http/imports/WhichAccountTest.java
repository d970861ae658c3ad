package app.tiffin.http.imports;

import static app.tiffin.http.imports.StatementTexts.csv;
import static app.tiffin.http.imports.StatementTexts.month;
import static app.tiffin.http.imports.StatementTexts.ofx;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.view.BundleView;
import app.tiffin.imports.view.ImportView;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhichAccountTest extends AgainstTheSandbox {

    private static final String SIGNED = "sign=out-is-negative";

    @Test
    void aHeaderAloneIsEnoughOnlyWhereTheDatesAndTheSignAgree() {
        api.upload(
                csv("03/13/2026,CORNER BAKERY,4.50", "03/15/2026,GROCERY,62.07"),
                "account=Credit Card",
                "sign=out-is-positive",
                "commit=true");

        assertThat(goesTo(csv("03/20/2026,CORNER BAKERY,5.25", "03/24/2026,GROCERY,48.11")))
                .isEqualTo("Credit Card");
        assertThat(goesTo(csv("2026-03-20,CORNER BAKERY,5.25", "2026-03-24,GROCERY,48.11")))
                .contains("dates another way");
        assertThat(goesTo(csv("03/20/2026,POWER,-83.20", "03/24/2026,SHELL,-40.00")))
                .contains("the other sign");
    }

    @Test
    void theBalanceNamesTheAccountInEitherOrder() {
        api.upload(month(2, "580.00"), "account=Checking", SIGNED, "commit=true");
        assertThat(goesTo(month(3, "14970.00"))).contains("Checking closed at 550.00", "Which account");

        api.upload(month(2, "15000.00"), "account=Savings", SIGNED, "commit=true");
        assertThat(Stream.of(month(3, "14970.00"), month(3, "550.00"), month(1, "610.00"))
                        .map(this::goesTo))
                .containsExactly("Savings", "Checking", "Checking");
    }

    @Test
    void theNumberNamesTheAccountAcrossFormatsAndANewOneIsAskedAbout() {
        api.upload(ofx("000123451111"), "account=Savings", "commit=true");

        ImportView masked = api.upload(
                "Account number: ****1111\n\n" + csv("2026-05-13,SHELL,-40.00", "2026-05-14,CAFE,-4.00"), SIGNED);
        assertThat(masked.accounts())
                .extracting(Route::accountName, Route::reason)
                .containsExactly(tuple("Savings", "The account number ending in 1111 is that of Savings."));
        assertThat(goesTo(ofx("2222"))).startsWith("Which account is this file for?");
    }

    @Test
    void aFileOfTheSameDaysWithOtherRowsIsAskedAboutAndAMissingMonthIsNoWarning() {
        api.upload(month(2, "580.00"), "account=Checking", SIGNED, "commit=true");

        assertThat(
                        goesTo(
                                "Date,Description,Amount,Balance\n2026-02-28,FUND,-70.00,900.00\n2026-03-14,FUND,-70.00,830.00\n"))
                .contains("same days, with other rows");
        assertThat(api.upload(month(4, "520.00"), "account=Checking").notices()).isEmpty();
    }

    @Test
    void aKnownNumberInAnotherCurrencyGoesToTheOnlyAccountInThat() {
        api.upload(ofx("1111"), "account=Savings", "commit=true");
        String euros = "Account number: 1111\n\nDate,Description,Amount,Currency\n2026-05-13,SHELL,-40.00,EUR\n";

        assertThat(api.upload(euros, SIGNED).accounts())
                .extracting(Route::accountName)
                .containsExactly("Girokonto");
    }

    @ParameterizedTest
    @CsvSource({"North4421_Activity_20260228.csv, READY", "North9987_Activity_20260228 (1).csv, NEEDS_INPUT"})
    void aNumberInTheFilesNameTellsTwoCardsApart(String name, ImportStatus wanted) {
        api.uploadNamed(
                "North4421_Activity_20260131.csv",
                csv("2026-01-13,CAFE,-4.50", "2026-01-14,SHELL,-40.00"),
                "account=Credit Card",
                SIGNED,
                "commit=true");

        assertThat(api.uploadNamed(name, csv("2026-02-13,CAFE,-4.60", "2026-02-14,SHELL,-41.00"))
                        .status())
                .isEqualTo(wanted);
    }

    @Test
    void aRunningBalanceThatPassesThroughAKnownOneNamesTheAccount() {
        api.upload(
                "Posted,Text,Sum,Balance\n2026-03-01,FEE,-7.00,543.00\n2026-03-02,FEE,-3.00,540.00\n",
                "account=Savings",
                SIGNED,
                "commit=true");

        assertThat(goesTo(month(3, "550.00"))).isEqualTo("Savings");
    }

    @Test
    void aShortFileWhoseRowsMostlyGoTheOtherWayIsAskedAbout() {
        api.upload(
                csv("2026-02-13,HOLM,-15.19", "2026-02-16,ANSEL,-61.00", "2026-02-27,LUND,900.00"),
                "account=Checking",
                SIGNED,
                "commit=true");

        assertThat(goesTo(csv(
                        "2026-03-02,JOES,5.85",
                        "2026-03-14,MILL,42.70",
                        "2026-03-15,QWYX,63.91",
                        "2026-03-21,VROZ,-15.19")))
                .contains("Which account");
    }

    @Test
    void oneAnswerSettlesAYearOfFilesWithNoBalances() {
        List<ImportView> year = IntStream.rangeClosed(1, 9)
                .mapToObj(month -> api.upload(
                        csv(
                                "2026-0" + month + "-13,QWYX," + month + ".10",
                                "2026-0" + month + "-24,VROZ,-" + month + ".20"),
                        "bundle=year"))
                .toList();

        api.change(year.get(4), "{'account':'Savings','sign':'out-is-negative'}");

        await().until(() ->
                api.call("GET /bundles/year").as(BundleView.class).ready().fresh() == 18);
        assertThat(year)
                .allMatch(
                        each -> api.atRest(each).accounts().get(0).accountName().equals("Savings"));
    }

    @Test
    void sharedRowsTellTwoAccountsOfOneBankApart() {
        api.upload(
                csv("2026-03-13,SHELL,-40.00", "2026-03-14,CAFE,-4.00", "2026-03-15,GROCERY,-9.10"),
                "account=Checking",
                SIGNED,
                "commit=true");
        api.upload(csv("2026-03-13,FEE,-1.00", "2026-03-15,FUND,-70.00"), "account=Savings", SIGNED, "commit=true");

        assertThat(goesTo(csv("2026-03-14,CAFE,-4.00", "2026-03-15,GROCERY,-9.10", "2026-03-19,KIOSK,-2.00")))
                .isEqualTo("Checking");
    }

    @Test
    void rowsThatASyncBroughtOutweighAHeaderThatWentElsewhere() {
        api.upload(csv("2026-02-13,FEE,-1.00", "2026-02-15,FUND,-70.00"), "account=Savings", SIGNED, "commit=true");
        List<String> march = List.of("2026-03-13,SHELL,-40.00", "2026-03-14,CAFE,-4.00", "2026-03-15,GROCERY,-9.10");
        march.stream()
                .map(line -> line.split(","))
                .forEach(row -> budget.add("Synced Checking", row[0], row[1], row[2]));

        assertThat(goesTo(csv(march.toArray(String[]::new)))).isEqualTo("Synced Checking");
    }

    @Test
    void anAccountThatTheEvidenceSpeaksAgainstGetsAWarningAndNoQuestion() {
        api.upload(ofx("1111"), "account=Savings", "commit=true");

        ImportView named = api.upload(ofx("1111"), "account=Checking");

        assertThat(named.status()).isEqualTo(ImportStatus.READY);
        assertThat(named.notices())
                .singleElement()
                .asString()
                .contains("may not be a statement of Checking", "that of Savings");
        assertThat(named.warnings()).isEqualTo(named.notices());
    }

    @Test
    void aNoticeIsAWarningOnlyWhereItPutsTheRowsInDoubt() {
        String brokenBalance = month(3, "550.00").replace("530.00", "999.00");

        ImportView preview = api.upload(brokenBalance, SIGNED, "account=Synced Checking", "balance=statement");

        assertThat(preview.warnings()).singleElement().asString().contains("running balance does not add up");
    }

    @Test
    void oneAnswerSettlesTheOtherMonthsOfABundle() {
        ImportView march = api.upload(month(3, "550.00"), SIGNED, "bundle=year");
        ImportView february = api.upload(month(2, "580.00"), SIGNED, "bundle=year");

        api.change(february, "{'account':'Savings'}");

        assertThat(api.atRest(march).accounts()).extracting(Route::accountName).containsExactly("Savings");
    }

    @Test
    void anUndoForgetsALayoutOnlyOnceNoImportConfirmsIt() {
        String[] answers = {"account=Credit Card", "sign=out-is-positive", "commit=true"};
        ImportView january = api.upload(csv("2026-01-13,CAFE,4.50", "2026-01-14,SHELL,40.00"), answers);
        ImportView february = api.upload(csv("2026-02-13,CAFE,4.60", "2026-02-14,SHELL,41.00"), answers);
        String march = csv("2026-03-13,CAFE,4.70", "2026-03-14,SHELL,42.00");

        api.control(january, "undo");
        assertThat(goesTo(march)).isEqualTo("Credit Card");

        api.control(february, "undo");
        assertThat(goesTo(march)).contains("Which account");
    }

    @Test
    void aSkippedAccountsRowsStayOutAndNoAccountIsSuggestedTwice() {
        ImportView asked = api.upload("""
                Account,Date,Payee,Amount
                North Checking,2026-03-13,Safeway,-36.17
                Old South Checking,2026-03-14,Shell,-12.00
                """, SIGNED);
        assertThat(asked.accounts().stream().map(Route::suggestion).filter(Objects::nonNull))
                .isNotEmpty()
                .doesNotHaveDuplicates();

        ImportView ready = api.change(asked, "{'accounts':{'North Checking':'Checking','Old South Checking':'skip'}}");
        api.edit(ready, 3, "{'include':true}").problem(422);
        api.control(ready, "commit");

        assertThat(arrived()).containsExactly("Checking 2026-03-13 -36.17");
    }

    /** The account's name, or else what is asked. */
    private String goesTo(String file) {
        ImportView view = api.upload(file);
        api.call("DELETE /imports/" + view.id());
        return view.status() == ImportStatus.READY ? view.accounts().get(0).accountName() : view.message();
    }
}
