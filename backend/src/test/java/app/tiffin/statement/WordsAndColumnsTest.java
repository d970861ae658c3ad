package app.tiffin.statement;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.reader.StatementReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns and words that could be taken for something that they are not. */
class WordsAndColumnsTest {

    @Test
    void columnsForPrincipalAndInterestDoNotMakeACurrentAccountALoan() {
        assertThat(amounts("""
                Date,Description,Amount,Principal,Interest,Balance
                03/02/2026,GROCER,-45.00,-45.00,0.00,955.00
                03/15/2026,PAYROLL,1500.00,1500.00,0.00,2455.00
                03/18/2026,FUEL,-30.00,-30.00,0.00,2425.00
                """)).containsExactly("-45.00", "1500.00", "-30.00");
    }

    @Test
    void aStatusCountsWithOtherWordsAroundIt() {
        assertThat(amounts("""
                Date,Description,Amount,Status,Decline reason
                2026-03-02,Grocer,-12.00,Completed,
                2026-03-04,Fuel,-40.00,Card declined,
                2026-03-05,Toys,-41.00,Authorization pending,
                2026-03-06,Books,-42.00,,INSUFFICIENT_FUNDS
                """)).containsExactly("-12.00");
    }

    @ParameterizedTest
    @CsvSource({"13/03/2026,25/03/20", "2026-03-13,2026-03-1"})
    void aFileThatEndsWithinADateHasAProblemThere(String whole, String cut) {
        Statement statement = read(
                "Description,Amount,Date\nGrocer,-12.00," + whole + "\nBooks,-4.50," + whole + "\nFuel,-40.00," + cut);

        assertThat(statement.rows()).hasSize(2);
        assertThat(statement.problems()).extracting(Problem::line).containsExactly(4);
    }

    private static List<String> amounts(String file) {
        return read(file).rows().stream()
                .map(row -> row.amount().toPlainString())
                .toList();
    }

    private static Statement read(String file) {
        return StatementReader.read(file.getBytes(StandardCharsets.UTF_8), Answers.NONE);
    }
}
