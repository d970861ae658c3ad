package app.tiffin.statement.grid;

import app.tiffin.statement.Delimiter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file's lines of cells, less the empty ones.
 *
 * @param delimiter what separated the cells, in a file of plain text
 * @param ending how the last line ends
 */
public record Grid(List<Line> lines, @Nullable Delimiter delimiter, Ending ending) {

    /** What the end of the file says about its being whole. */
    public enum Ending {
        LINE_BREAK,
        NO_LINE_BREAK,
        INSIDE_QUOTES
    }

    public Grid with(List<Line> others) {
        return new Grid(others, delimiter, ending);
    }
}
