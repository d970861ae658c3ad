package app.tiffin.statement;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.reader.StatementReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplesTest {

    @ParameterizedTest
    @CsvSource({
        "checking-october.csv, 42, 2026-10-01 2384.62 NORTHWIND LABS PAYROLL PPD ID: 9120044, true",
        "checking-november.csv, 50, 2026-11-01 -1650.00 CEDAR COURT APARTMENTS RENT WEB ID: 4410027, true",
        "card.csv, 35, 2026-10-03 -11.99 SPOTIFY USA 877-778-1161 NY, false",
        "card-november.xlsx, 12, 2026-11-03 -11.99 SPOTIFY USA 877-778-1161 NY, false",
        "savings.ofx, 5, 2026-10-28 25.48 INTEREST PAYMENT, false",
        "savings-december.pdf, 4, 2026-12-09 -2.50 ATM FEE, true",
        "girokonto.csv, 32, 2026-10-02 -74.00 Stadtwerke Köln, true",
        "mint.csv, 37, 2026-09-12 -15.49 NETFLIX.COM, false"
    })
    void eachSampleIsReadWithNoQuestion(String name, int rows, String oneRow, boolean proved) throws IOException {
        Statement statement = StatementReader.read(Files.readAllBytes(Path.of("../samples", name)), Answers.NONE);

        assertThat(statement.questions()).isEmpty();
        assertThat(statement.problems()).isEmpty();
        assertThat(StatementFixtures.rows(statement)).hasSize(rows).contains(oneRow);
        assertThat(statement.layout().provedByBalance()).isEqualTo(proved);
    }
}
