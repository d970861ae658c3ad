package app.tiffin.statement;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A file as it was understood. While a question is open, the rows are the best guess.
 *
 * @param sections one for each account that has rows
 * @param quiet the accounts that have a period and no rows, beside others that have some
 * @param accounts by their names in the file, or by an empty one; some may have no section
 * @param rows in the file's order
 * @param findings the evidence for each part of the layout that was not answered
 * @param notices what the user should know but need not answer, such as a running balance that does not add up
 * @param warnings those of the notices that put the rows in doubt
 * @param closingBalance of a file with one account, where nothing leaves it in doubt
 */
public record Statement(
        Format format,
        Layout layout,
        List<Section> sections,
        List<Section> quiet,
        Map<String, StatedAccount> accounts,
        List<Row> rows,
        List<Question> questions,
        List<Finding> findings,
        List<Problem> problems,
        List<Skipped> skipped,
        List<String> notices,
        List<String> warnings,
        @Nullable ClosingBalance closingBalance) {}
