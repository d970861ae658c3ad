package app.tiffin.statement.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.reader.StatementReader;
import java.util.List;
import java.util.Map;

/** Reads small files of any format, and shows the result in a form that is easy to assert. */
final class FormatFixtures {

    private FormatFixtures() {}

    static Statement read(byte[] file) {
        return StatementReader.read(file, Answers.NONE);
    }

    static Statement read(String text) {
        return read(TextFiles.utf8(text));
    }

    static Statement read(String text, String question, String answer) {
        return StatementReader.read(TextFiles.utf8(text), Answers.of(Map.of(question, answer)));
    }

    /** The rows of a file that must raise no question and no problem. */
    static List<String> rowsOf(Statement statement) {
        assertThat(statement.questions()).isEmpty();
        assertThat(statement.problems()).isEmpty();
        return rows(statement);
    }

    static List<String> rows(Statement statement) {
        return statement.rows().stream()
                .map(row -> row.date() + " " + row.amount() + " " + row.description())
                .toList();
    }

    static List<String> sections(Statement statement) {
        return statement.sections().stream()
                .map(each -> each.number() + " " + each.currency() + " " + each.from()
                        + (each.periodStated() ? " to " : " .. ") + each.to() + " " + each.openingBalance() + " "
                        + each.closingBalance() + (each.proved() ? " proved" : ""))
                .toList();
    }

    static List<String> problems(Statement statement) {
        return statement.problems().stream()
                .map(each -> each.line() + " " + each.message())
                .toList();
    }

    static void assertRefused(byte[] file, String... words) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(UnreadableStatementException.class)
                .hasMessageContainingAll(words);
    }

    static void assertRefused(String text, String... words) {
        assertRefused(TextFiles.utf8(text), words);
    }
}
