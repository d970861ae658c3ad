package app.tiffin.statement;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file as it was understood. While a question is open, the rows are the best guess.
 *
 * @param notices what the user should know but need not answer, such as a running balance that does not add up
 */
public record Statement(
        Layout layout,
        List<Row> rows,
        List<Question> questions,
        List<Problem> problems,
        List<Skipped> skipped,
        List<String> notices,
        @Nullable ClosingBalance closingBalance) {}
