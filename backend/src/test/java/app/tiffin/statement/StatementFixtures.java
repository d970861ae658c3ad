package app.tiffin.statement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.statement.reader.StatementReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Reads small files of any format, and shows the result in a form that is easy to assert. */
public final class StatementFixtures {

    private StatementFixtures() {}

    public static Statement read(byte[] file) {
        return StatementReader.read(file, Answers.NONE);
    }

    public static Statement read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    public static Statement read(String text, String question, String answer) {
        return read(text, Map.of(question, answer));
    }

    public static Statement read(String text, Map<String, String> answers) {
        return StatementReader.read(text.getBytes(StandardCharsets.UTF_8), Answers.of(answers));
    }

    /** The rows of a file that must raise no question and no problem. */
    public static List<String> rowsOf(Statement statement) {
        assertThat(statement.questions()).isEmpty();
        assertThat(statement.problems()).isEmpty();
        return rows(statement);
    }

    public static List<String> rowsOf(String text) {
        return rowsOf(read(text));
    }

    /** The amounts of a file that must raise no question and no problem. */
    public static List<String> amountsOf(String csv) {
        return rowsOf(csv).stream().map(row -> row.split(" ", -1)[1]).toList();
    }

    public static List<String> asked(Statement statement) {
        return statement.questions().stream().map(Question::id).toList();
    }

    public static List<String> rows(Statement statement) {
        return statement.rows().stream()
                .map(row -> row.date() + " " + row.amount() + " " + row.description())
                .toList();
    }

    public static List<String> sections(Statement statement) {
        return statement.sections().stream()
                .map(each -> each.number() + " " + each.currency() + " " + each.from()
                        + (each.periodStated() ? " to " : " .. ") + each.to() + " " + each.openingBalance() + " "
                        + each.closingBalance() + (each.proved() ? " proved" : ""))
                .toList();
    }

    public static List<String> problems(Statement statement) {
        return statement.problems().stream()
                .map(each -> each.line() + " " + each.message())
                .toList();
    }

    public static void assertRefused(byte[] file, String... words) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(UnreadableStatementException.class)
                .hasMessageContainingAll(words);
    }

    public static void assertRefused(String text, String... words) {
        assertRefused(text.getBytes(StandardCharsets.UTF_8), words);
    }
}
