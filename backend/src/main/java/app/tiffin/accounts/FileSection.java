package app.tiffin.accounts;

import app.tiffin.statement.Row;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One account's part of a file whose account is to be found.
 *
 * @param settledAnswers the parts of the layout that are not in question
 * @param accountIsGiven whether the user has named one, so that the clues can only warn
 * @param signAnswer the sign that its rows were read with, settled or not
 */
public record FileSection(
        String fileName,
        Map<String, String> settledAnswers,
        @Nullable String signAnswer,
        StatementFacts facts,
        List<Row> rows,
        boolean accountIsGiven) {}
