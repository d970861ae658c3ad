package app.tiffin.statement;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.reader.StatementReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Reads small fixtures, and shows the result in a form that is easy to assert. */
final class CsvFixtures {

    private CsvFixtures() {}

    static Statement read(String csv) {
        return read(csv, Map.of());
    }

    static Statement read(String csv, Map<String, String> answers) {
        return StatementReader.read(csv.getBytes(StandardCharsets.UTF_8), Answers.of(answers));
    }

    /** The rows of a file that must raise no question and no problem. */
    static List<String> rowsOf(String csv) {
        Statement statement = read(csv);
        assertThat(statement.questions()).isEmpty();
        assertThat(statement.problems()).isEmpty();
        return rows(statement);
    }

    static List<String> rows(Statement statement) {
        return statement.rows().stream()
                .map(row -> row.date() + " " + row.amount() + " " + row.description())
                .toList();
    }

    /** The amounts of a file that must raise no question and no problem. */
    static List<String> amountsOf(String csv) {
        return rowsOf(csv).stream().map(row -> row.split(" ", -1)[1]).toList();
    }

    static List<String> asked(Statement statement) {
        return statement.questions().stream().map(Question::id).toList();
    }
}
