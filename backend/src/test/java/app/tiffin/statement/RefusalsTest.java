package app.tiffin.statement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.statement.reader.StatementReader;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {

    private static final String HEADER = "Date,Description,Amount\n";
    private static final String ROW = "2026-03-14,A,-1\n";

    static Stream<Arguments> files() {
        return Stream.of(
                refused("", "empty"),
                refused(" \r\n,,\n", "empty"),
                refused(HEADER, "header but no transactions"),
                refused("%PDF-1.7\n", "PDF is damaged"),
                refused("\n<!DOCTYPE html><html><body>Signed out</body></html>", "an HTML page"),
                refused("<table><tr><td>2026-03-14,A,-1</td></tr></table>", "an HTML page"),
                refused("\u0089PNG\r\n", "an image"),
                refused("ÿØÿà", "an image"),
                refused("\37\u008B\b", "archive"),
                refused("\1\2\3\4\5\6", "not text"),
                refused("Dear customer,\nyour statement is ready.\n", "no transactions"));
    }

    private static Arguments refused(String bytes, String cause) {
        return Arguments.argumentSet(cause, bytes, cause);
    }

    private static void assertRefused(String bytes, String... words) {
        StatementFixtures.assertRefused(bytes.getBytes(StandardCharsets.ISO_8859_1), words);
    }

    @ParameterizedTest
    @MethodSource("files")
    void whatIsNoStatementIsRefusedByItsNameWithWhatToGetInstead(String bytes, String cause) {
        assertRefused(bytes, cause, "CSV");
    }

    @Test
    void aFileWithNoReadableRowNamesTheFirstCause() {
        assertRefused(HEADER + "2026-03-14,Alder,lots\n", "Line 2", "\"lots\" is not a number");
    }

    @Test
    void aFileOfPendingRowsSaysSo() {
        assertRefused("Date,Text,Amount,Status\n2026-03-14,Alder,-1.00,Pending\n", "no transactions, or only pending");
    }

    @Test
    void moreThanFiftyMegabytesAreRefused() {
        assertThatThrownBy(() -> StatementReader.read(new byte[StatementReader.MAX_BYTES + 1], Answers.NONE))
                .hasMessageContaining("50 MB");
    }

    @Test
    void oneRowPastHalfAMillionIsRefused() {
        assertRefused(HEADER + ROW.repeat(500_001), "500,000 rows");
    }

    @Test
    void twoHundredColumnsAreReadAndOneMoreIsRefused() {
        String widest = ROW.strip() + ",x".repeat(197);

        assertThat(StatementFixtures.read(widest + "\n").rows()).hasSize(1);
        assertRefused(widest + ",x\n", "Line 1", "200 columns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\""})
    void aFieldOfSixtyFourKilobytesIsReadAndALongerOneIsRefused(String quote) {
        String csv = HEADER + ROW + "2026-03-15," + quote + "%s" + quote + ",-2\n";

        assertThat(StatementFixtures.read(csv.formatted("x".repeat(65_536))).rows())
                .hasSize(2);
        assertRefused(csv.formatted("x".repeat(65_537)), "Line 3", "64 KB");
    }
}
