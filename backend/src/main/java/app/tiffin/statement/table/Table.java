package app.tiffin.statement.table;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.Language;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part of a file that holds transactions.
 *
 * @param preamble the lines above the header, or above the first row where there is none
 * @param body every later line, footers included
 * @param sample the first lines of the body that look like transactions
 * @param misfits the numbers of lines whose cells could not be matched to the columns
 */
public record Table(
        @Nullable Line header,
        List<Line> preamble,
        List<Line> body,
        List<Line> sample,
        List<Column> columns,
        Set<Integer> misfits) {

    /** The header's language, where it says something about the file's habits. */
    public Optional<Language> language() {
        return header == null ? Optional.empty() : Heading.languageOf(header.texts());
    }

    public boolean hasHeading(HeaderTerm... any) {
        return columns.stream().anyMatch(column -> column.heading().has(any));
    }

    public boolean hasHeading(Keyword keyword) {
        return header != null && header.texts().stream().anyMatch(keyword::isIn);
    }

    public Heading heading(int column) {
        return column < 0 ? Heading.NONE : columns.get(column).heading();
    }
}
