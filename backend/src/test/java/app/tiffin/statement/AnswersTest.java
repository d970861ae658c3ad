package app.tiffin.statement;

import static app.tiffin.statement.StatementFixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswersTest {

    private static final String DOUBTFUL = "Date,Description,Amount\n03/04/2026,Alder,3.000\n";

    @Test
    void whatIsAnsweredIsObeyedAndNotAsked() {
        Statement statement =
                read(DOUBTFUL, Map.of("dateOrder", "mdy", "decimalMark", "point", "sign", "out-is-negative"));

        assertThat(StatementFixtures.asked(read(DOUBTFUL))).containsExactly("dateOrder", "decimalMark", "sign");
        assertThat(statement.questions()).isEmpty();
        assertThat(StatementFixtures.rows(statement)).containsExactly("2026-03-04 3.00 Alder");
    }

    @Test
    void aLayoutAnswersEveryPartAndGivesTheSameRowsAgain() {
        Statement guessed = read(DOUBTFUL);
        Statement confirmed = read(DOUBTFUL, guessed.layout().answers());

        assertThat(guessed.layout().answers())
                .containsOnlyKeys("encoding", "delimiter", "headerLine", "columns", "dateOrder", "decimalMark", "sign");
        assertThat(confirmed.rows()).isEqualTo(guessed.rows());
        assertThat(confirmed.questions()).isEmpty();
    }

    @Test
    void anotherTableCanBeChosenByItsHeaderLine() {
        String csv =
                "Date,Text,Amount\n2026-03-14,Alder,-1.00\n2026-03-14,Elm,-1.00\nDate,Amount,Payee\n2026-03-15,-2.00,Birch\n";

        assertThat(StatementFixtures.rows(read(csv, Map.of("headerLine", "4"))))
                .containsExactly("2026-03-15 -2.00 Birch");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dateOrder   | ydm                     | dmy, mdy, ymd
            sign        | up                      | out-is-negative, out-is-positive
            decimalMark | x                       | point, comma
            delimiter   | colon                   | comma, semicolon, tab, bar
            encoding    | no such                 | windows-1252
            headerLine  | -1                      | a line number
            headerLine  | 9                       | past the end
            columns     | date,who,amount         | description
            columns     | date,description        | an amount or debit and credit
            columns     | date,date,amount        | Only one column
            columns     | date,ignore,ignore,amount | has 3 columns
            """)
    void anInvalidAnswerIsRefusedWithWhatIsAllowed(String id, String value, String advice) {
        assertThatThrownBy(() -> read(DOUBTFUL, Map.of(id, value)))
                .isInstanceOf(UnreadableStatementException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void theFingerprintFollowsTheHeaderAndNotHowTheFileWasSaved() {
        String fingerprint = read(DOUBTFUL).layout().fingerprint();

        assertThat(read("Title\n\"DATE\";description ;AMOUNT;\n2026-05-01;Birch;-1,00;\n")
                        .layout()
                        .fingerprint())
                .isEqualTo(fingerprint);
        assertThat(read(DOUBTFUL.replace("Description", "Payee")).layout().fingerprint())
                .isNotEqualTo(fingerprint);
        // Remembered layouts are stored under it.
        assertThat(fingerprint).isEqualTo("1f1a46954d3b3768f0c252df2c6e227a");
    }
}
