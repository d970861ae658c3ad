package app.tiffin.imports.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {

    @ParameterizedTest
    @ValueSource(
            strings = {"=1+1", " @SUM(A1)", "SHOP;=1+1;", "SHOP; +1", "SHOP;\"=1+1\"", "A\n-1", "A\t=1", "A,=1;;=2"})
    void noCellIsAFormulaWhicheverSeparatorASpreadsheetSplitsOn(String payee) throws IOException {
        String line = CSVFormat.RFC4180.format(2, Report.asText(payee), "usd");

        assertThat(CSVFormat.RFC4180
                        .parse(new StringReader(line))
                        .getRecords()
                        .get(0)
                        .get(1))
                .doesNotMatch("(?s)\\s*[=+\\-@].*");
        assertThat(line.split("[;\t\n]")).noneMatch(cell -> cell.matches("[\\s\"]*[=+\\-@].*"));
    }

    @Test
    void otherTextIsUnchanged() {
        assertThat(Report.asText("7-ELEVEN; A+B = C")).isEqualTo("7-ELEVEN; A+B = C");
    }
}
