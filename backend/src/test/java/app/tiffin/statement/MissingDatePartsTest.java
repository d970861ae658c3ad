package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.asked;
import static app.tiffin.statement.StatementFixtures.read;
import static app.tiffin.statement.StatementFixtures.rows;
import static app.tiffin.statement.StatementFixtures.rowsOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** Dates that are given once a day, or with no year. */
class MissingDatePartsTest {

    @Test
    void laterRowsOfADayTakeItsDate() {
        String csv = """
                Date,Text,Amount
                2026-03-14,Alder,-5.00
                ,Total Fuels,-40.00
                2026-03-15,Birch,-6.00
                ,Cedar,-7.00
                ,Total,-58.00
                """;

        assertThat(rowsOf(csv))
                .extracting(row -> row.substring(0, 10))
                .containsExactly("2026-03-14", "2026-03-14", "2026-03-15", "2026-03-15");
    }

    @Test
    void aDateMayStandOnALineOfItsOwn() {
        String csv = """
                Date,Text,Amount
                14 March 2026,,
                ,Alder,-5.00
                ,Birch,-6.00
                15 March 2026,,
                ,Cedar,-7.00
                """;

        assertThat(rowsOf(csv))
                .extracting(row -> row.substring(0, 10))
                .containsExactly("2026-03-14", "2026-03-14", "2026-03-15");
    }

    @Test
    void whereDatesRepeatAMissingOneIsAProblem() {
        String csv = """
                Date,Text,Amount
                2026-03-14,Alder,-5.00
                2026-03-14,Birch,-6.00
                ,Cedar,-7.00
                ,Elm,-8.00
                2026-03-15,Fir,-9.00
                """;

        assertThat(read(csv).problems()).extracting(Problem::line).containsExactly(4, 5);
    }

    @Test
    void thePartsOfARowAreNotRowsAgain() {
        String csv = """
                Date,Text,Amount
                2026-03-14,Batch,-11.00
                ,Alder,-5.00
                ,Birch,-6.00
                2026-03-15,Fir,-9.00
                """;

        assertThat(read(csv).rows()).extracting(Row::description).containsExactly("Batch", "Fir");
        assertThat(read(csv).problems()).extracting(Problem::line).containsExactly(3, 4);
    }

    @Test
    void thePeriodGivesTheYearAcrossNewYear() {
        String csv = """
                Period: 20 Dec 2024 - 19 Jan 2025
                Date,Text,Amount
                21 Dec,Alder,-5.00
                3 Jan,Birch,-6.00
                """;

        assertThat(rowsOf(csv)).extracting(row -> row.substring(0, 10)).containsExactly("2024-12-21", "2025-01-03");
    }

    @Test
    void thePeriodAlsoGivesTheOrder() {
        String csv = """
                Period: 1 March 2025 to 31 March 2025
                Date,Text,Amount
                03/04,Alder,-5.00
                03/06,Birch,-6.00
                """;

        assertThat(rowsOf(csv)).extracting(row -> row.substring(0, 10)).containsExactly("2025-03-04", "2025-03-06");
    }

    @Test
    void aMonthOrAYearInTheTitleIsEnough() {
        String csv = """
                Kontoauszug März 2024
                Buchungstag;Text;Betrag
                02.03.;Erle;-5,00
                05.03.;Birke;-6,00
                """;

        assertThat(rowsOf(csv)).extracting(row -> row.substring(0, 10)).containsExactly("2024-03-02", "2024-03-05");
        assertThat(rowsOf(csv.replace("März ", ""))).isEqualTo(rowsOf(csv));
    }

    @Test
    void withNoYearAnywhereItIsAsked() {
        String csv = """
                Statement for card ending 2019
                Date,Text,Amount
                21 Dec,Alder,-5.00
                3 Jan,Birch,-6.00
                """;

        assertThat(asked(read(csv))).containsExactly("year");
        assertThat(rows(read(csv, Map.of("year", "2023"))))
                .containsExactly("2022-12-21 -5.00 Alder", "2023-01-03 -6.00 Birch");
    }

    @Test
    void aPeriodOfMoreThanAYearIsRefused() {
        String csv = """
                Period: 2023-01-01 to 2024-12-31
                Date,Text,Amount
                21 Dec,Alder,-5.00
                3 Jan,Birch,-6.00
                """;

        assertThatThrownBy(() -> read(csv)).hasMessageContaining("a year at a time");
    }
}
