package app.tiffin.statement.file;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file's lines of cells, less the empty ones.
 *
 * @param ending how the last line ends
 */
public record Grid(Delimiter delimiter, List<Line> lines, Ending ending) {

    /** What the end of the file says about its being whole. */
    public enum Ending {
        LINE_BREAK,
        NO_LINE_BREAK,
        INSIDE_QUOTES
    }

    private static final int SAMPLE_LENGTH = 32 * 1024;
    private static final int SAMPLE_LINES = 80;

    /** Splits the text by the given delimiter, or else by the one that makes the best table of it. */
    public static Grid of(String text, @Nullable Delimiter answered) {
        Grid grid = Splitter.split(text, answered != null ? answered : likeliestDelimiter(text));
        String unwrapped = grid.unwrapped();
        return unwrapped == null
                ? grid
                : Splitter.split(unwrapped, answered != null ? answered : likeliestDelimiter(unwrapped));
    }

    private static Delimiter likeliestDelimiter(String text) {
        String sample = sample(text);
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

    private static String sample(String text) {
        return text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
    }

    /** Lines that look like transactions or a header count most; the number of cells breaks a tie. */
    private static long fit(String sample, Delimiter delimiter) {
        long fit = 0;
        for (Line line : Splitter.firstLines(sample, delimiter).stream()
                .filter(line -> line.width() > 1)
                .limit(SAMPLE_LINES)
                .toList()) {
            fit += line.width() - 1L;
            if (line.looksLikeTransaction() || line.looksLikeHeader()) {
                fit += SAMPLE_LENGTH;
            }
        }
        return fit;
    }

    /** A spreadsheet that took each line for one cell saves it in quotes. This is the text inside, if so. */
    private @Nullable String unwrapped() {
        if (lines.isEmpty() || lines.stream().anyMatch(line -> line.filled().size() > 1)) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        int number = 1;
        for (Line line : lines) {
            text.append("\n".repeat(line.number() - number)).append(line.cell(0));
            number = line.number();
        }
        return text.append('\n').toString();
    }
}
