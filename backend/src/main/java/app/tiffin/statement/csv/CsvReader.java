package app.tiffin.statement.csv;

import app.tiffin.statement.Delimiter;
import app.tiffin.statement.Statement;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.encoding.FileContent;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.rows.GridReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads delimited text. */
public final class CsvReader {

    private static final int SAMPLE_LENGTH = 32 * 1024;
    private static final int SAMPLE_LINES = 80;

    private CsvReader() {}

    public static Statement read(FileContent file, StatementBuilder statement) {
        Grid grid = grid(file.text(statement), statement.answers().delimiter());
        return GridReader.read(grid, statement);
    }

    private static Grid grid(String text, @Nullable Delimiter answered) {
        Grid grid = Splitter.split(text, answered != null ? answered : likeliestDelimiter(text));
        String unwrapped = unwrapped(grid.lines());
        return unwrapped == null
                ? grid
                : Splitter.split(unwrapped, answered != null ? answered : likeliestDelimiter(unwrapped));
    }

    private static Delimiter likeliestDelimiter(String text) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
        if (sample.indexOf(';') < 0 && sample.indexOf('\t') < 0 && sample.indexOf('|') < 0) {
            return Delimiter.COMMA;
        }
        Delimiter best = Delimiter.COMMA;
        long bestFit = 0;
        for (Delimiter delimiter : Delimiter.values()) {
            long fit = sample.indexOf(delimiter.character()) < 0 ? 0 : fit(sample, delimiter);
            if (fit > bestFit) {
                best = delimiter;
                bestFit = fit;
            }
        }
        return best;
    }

    /**
     * Scores a delimiter. Lines that look like transactions or a header count most, and the number of cells breaks a
     * tie.
     */
    private static long fit(String sample, Delimiter delimiter) {
        try {
            return Splitter.split(sample, delimiter).lines().stream()
                    .filter(line -> line.width() > 1)
                    .limit(SAMPLE_LINES)
                    .mapToLong(line -> line.width()
                            - 1L
                            + (line.looksLikeTransaction() || line.looksLikeHeader() ? SAMPLE_LENGTH : 0))
                    .sum();
        } catch (UnreadableStatementException pastLimit) {
            // A delimiter that breaks a limit still counts a little, so that the refusal names the limit.
            return 1;
        }
    }

    /** A spreadsheet that took each line for one cell saves it in quotes. This is the text inside, if so. */
    private static @Nullable String unwrapped(List<Line> lines) {
        if (lines.isEmpty() || lines.stream().anyMatch(line -> line.filled().size() > 1)) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        int number = 1;
        for (Line line : lines) {
            text.append("\n".repeat(line.number() - number)).append(line.text(0));
            number = line.number();
        }
        return text.append('\n').toString();
    }
}
