package app.tiffin.memory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.category.Payees;
import app.tiffin.statement.Answers;
import app.tiffin.statement.Row;
import app.tiffin.statement.reader.StatementReader;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleBookTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Zelle Payment to Ann Lee | ZELLE PAYMENT TO ANN LEE 18273645 | 1
            Zelle Payment to Ann Lee | ZELLE PAYMENT TO BO PARK 18273645 | 0
            Acme Corp Payroll        | ACME CORP PAYROLL PPD ID: 1234567 | 1
            DoorDash Thaihouse       | DD *DOORDASH THAIHOUSE 8554310459 | 1
            DoorDash Thaihouse       | DD *DOORDASH PIZZERIA 8554310459  | 0
            Check 1042               | CHECK 10425                       | 0
            """)
    void aCorrectionStoredUnderALongerNameMeetsTheSameRowsAsBefore(String stored, String text, int matches) {
        RuleBook rules = new RuleBook(List.of(Rule.correction(1, stored, 7, "Rent")));
        byte[] file = ("Date,Description,Amount\n2026-03-14," + text + ",-4.50\n").getBytes(UTF_8);
        Row row = StatementReader.read(file, Answers.of(Map.of())).rows().get(0);

        assertThat(rules.matching(row.description(), Payees.clean(text), row.amount(), null))
                .hasSize(matches);
    }
}
