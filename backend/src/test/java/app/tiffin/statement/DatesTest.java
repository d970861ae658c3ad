package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.asked;
import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {

    private static String with(String... dates) {
        return Arrays.stream(dates)
                .map(date -> date + ";Shop;-4.50\n")
                .collect(Collectors.joining("", "Date;Description;Amount\n", ""));
    }

    private static List<String> daysOf(String csv) {
        return StatementFixtures.rowsOf(csv).stream()
                .map(row -> row.substring(0, 10))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "05 Mar 2026",
                "5-MAR-26",
                "March 5, 2026",
                "05 mars 2026",
                "5. März 2026",
                "5 de marzo de 2026",
                "5 марта 2026 г.",
                "05MAR26",
                "Thursday, March 5th, 2026",
                "2026-03-05",
                "2026/3/5",
                "2026. 03. 05.",
                "2026年3月5日",
                "2026년 3월 5일",
                "R8.03.05",
                "115/03/05",
                "20260305",
                "20260305 23:59:00",
                "20260305120000[0:GMT]",
                "05.03.2026",
                "5.3.26",
                "46086",
                "46086.75",
                "2026-03-05T23:59:59-08:00",
                "2026-03-05T00:00:00.000Z",
                "2026-03-05 00:10:00 +1300",
                "Mar 5, 2026 11:59 PM PST",
                "Thu Mar 05 23:00:00 UTC 2026",
                "23:10 05.03.2026",
                "2026-03-05-23.10.00.123456"
            })
    void aDateIsTheDayThatTheBankShows(String cell) {
        assertThat(daysOf(with(cell))).containsExactly("2026-03-05");
    }

    @Test
    void oneDayPastTheTwelfthSettlesTheWholeColumn() {
        assertThat(daysOf(with("03/04/2026", "13/04/2026"))).containsExactly("2026-04-03", "2026-04-13");
        assertThat(daysOf(with("03/04/2026", "03/14/2026"))).containsExactly("2026-03-04", "2026-03-14");
        assertThat(daysOf(with("03042026", "13042026"))).containsExactly("2026-04-03", "2026-04-13");
    }

    @Test
    void withNothingElseToGoOnTheOrderIsAsked() {
        Question question = read(with("03/04/2026", "05/04/2026")).questions().get(0);

        assertThat(question.id()).isEqualTo("dateOrder");
        assertThat(question.text()).isEqualTo("Does 03/04/2026 mean 3 April 2026 or 4 March 2026?");
        assertThat(question.options()).containsExactly("dmy", "mdy");
        assertThat(question.readings().get(1).examples()).containsExactly("Shop: 4 March 2026", "Shop: 4 May 2026");
    }

    @Test
    void aStandingOrderOnEachFirstIsNotTakenForOneBusyWeek() {
        assertThat(asked(read(with("01/01/2026", "01/02/2026", "01/03/2026", "01/04/2026", "01/05/2026"))))
                .containsExactly("dateOrder");
    }

    @Test
    void aColumnThatNeedsBothOrdersIsAsked() {
        assertThat(asked(read(with("13/04/2026", "04/14/2026")))).containsExactly("dateOrder");
    }

    @Test
    void aDayThatIsTheSameInBothOrdersIsNotAsked() {
        assertThat(daysOf(with("04/04/2026"))).containsExactly("2026-04-04");
    }

    @Test
    void theHeadersLanguageTellsTheOrder() {
        assertThat(daysOf("Fecha;Concepto;Importe\n03/04/2026;Tienda;-4,50\n")).containsExactly("2026-04-03");
        assertThat(daysOf("日付,摘要,金額\n26/03/05,店,-450\n")).containsExactly("2026-03-05");
    }

    @Test
    void aBookingFollowsItsPurchaseByDaysAndNotByMonths() {
        assertThat(daysOf("Post Date,Transaction Date,Description,Amount\n04/05/2026,04/03/2026,Shop,-4.50\n"))
                .containsExactly("2026-04-03");
    }

    @Test
    void aSkippedLinesDateCountsAsEvidence() {
        assertThat(daysOf("Date,Description,Amount\n10/31/2026,Opening balance,90.00\n11/01/2026,Shop,-4.50\n"))
                .containsExactly("2026-11-01");
    }

    @Test
    void theUserCanChooseAnotherDateColumn() {
        String csv = "Booking date,Value date,Text,Amount\n2026-03-05,2026-03-07,Shop,-4.50\n";

        assertThat(daysOf(csv)).containsExactly("2026-03-05");
        assertThat(StatementFixtures.rows(read(csv, Map.of("columns", "ignore,date,description,amount"))))
                .containsExactly("2026-03-07 -4.50 Shop");
    }

    @Test
    void theBookingDateStandsInForAMissingPurchaseDate() {
        assertThat(daysOf("""
                Purchase date,Booking date,Text,Amount
                2026-03-05,2026-03-06,Shop,-4.50
                ,2026-03-07,Fee,-1.00
                ,2026-03-08,Rent,-900.00
                """)).containsExactly("2026-03-05", "2026-03-07", "2026-03-08");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-02-30", "yesterday", "03/05", "0000-00-00", ""})
    void aBadDateIsAProblemOfItsLineAlone(String cell) {
        Statement statement = read(with("2026-03-05", cell, "2026-03-06"));

        assertThat(statement.rows()).extracting(Row::line).containsExactly(2, 4);
        assertThat(statement.problems()).extracting(Problem::line).containsExactly(3);
    }

    @Test
    void whenARecordWasMadeCountsOnlyWhereThereIsNoDate() {
        assertThat(StatementFixtures.rowsOf("created_at,date,description,amount\n2026-03-29,2026-03-02,Alder,-4.50\n"))
                .containsExactly("2026-03-02 -4.50 Alder");
        assertThat(StatementFixtures.rowsOf("Created on,Finished on,Text,Amount\n2026-03-01,2026-03-02,Alder,-4.50\n"))
                .containsExactly("2026-03-01 -4.50 Alder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"03/17/2026 as of 03/15/2026", "20260317;202000"})
    void aBrokersDateIsItsFirstDay(String date) {
        assertThat(StatementFixtures.rowsOf("Date,Text,Amount\n" + date + ",Alder,-4.50\n"))
                .containsExactly("2026-03-17 -4.50 Alder");
    }
}
