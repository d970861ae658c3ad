package app.tiffin.statement.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Section;
import app.tiffin.statement.Statement;
import app.tiffin.statement.reader.StatementReader;
import java.util.List;
import java.util.Map;

/** Reads typed pages, and shows the result in a form that is easy to assert. */
final class PdfFixtures {

    private PdfFixtures() {}

    static Statement printed(String pages) {
        return printed(pages, Map.of());
    }

    static Statement printed(String pages, Map<String, String> answers) {
        return StatementReader.read(PdfWriter.typed(pages), Answers.of(answers));
    }

    /** The rows of pages that must prove them, with no question. */
    static List<String> provedRows(String pages) {
        Statement statement = printed(pages);
        assertThat(statement.questions()).isEmpty();
        assertThat(statement.sections()).allMatch(Section::proved);
        return shown(statement);
    }

    static List<String> shown(Statement statement) {
        return statement.rows().stream()
                .map(row -> row.date() + " " + row.amount() + " " + row.description()
                        + (row.notes() == null ? "" : " / " + row.notes()))
                .toList();
    }
}
