package app.tiffin.statement.pdf.page;

import app.tiffin.statement.pdf.text.PlacedWord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers a page's words into lines, from the top down. */
public final class Baselines {

    // Shares of the font's size.
    private static final float SAME_BASELINE = 0.05f;
    private static final float SAME_LINE = 0.45f;
    private static final float TOUCHING = 0.04f;
    private static final float COLLIDING = 0.3f;
    private static final float WRAPPED = 2f;

    // Shares of the page's usual size. Smaller text is a marker for machines, and larger a watermark.
    private static final float SMALLEST = 0.35f;
    private static final float LARGEST = 4f;

    /** Dots that lead the eye to a figure, and rules or borders that are typed. */
    private static final Pattern RULING = Pattern.compile("[._·…=]{3,}|-{4,}|[|│\\u2500-\\u257F]+");

    /** A dash between two dates, and a colon between a label and its figure, often have no space beside them. */
    private static final Pattern GLUED = Pattern.compile(
            "(?<=\\d[./]\\d\\d?[./]\\d{2,4})(?=[-–~])|(?<=\\d[./]\\d\\d?[./]\\d{2,4}[-–~])|(?<=\\p{L}[:：])(?=[-\\p{Sc}\\d])");

    private Baselines() {}

    /** Adds the lines of one page, from 1, to those of the pages before it. */
    public static void addPage(int page, List<PlacedWord> words, List<PrintedLine> lines) {
        List<List<PlacedWord>> found = new ArrayList<>();
        for (List<PlacedWord> run : runs(legible(words))) {
            List<PlacedWord> last = found.isEmpty() ? null : found.get(found.size() - 1);
            if (last != null && shareLine(last, run)) {
                last.addAll(run);
            } else {
                found.add(run);
            }
        }
        for (List<PlacedWord> line : found) {
            PlacedWord first = line.get(0);
            List<PageToken> tokens = PageTokens.of(
                    joinedWords(line).stream().flatMap(Baselines::unglued).toList());
            add(new PrintedLine(lines.size(), page, first.baseline(), usualSize(line), tokens), lines);
        }
    }

    /** In a narrow column a date wraps, so that its year stands under it. The year goes up to its date. */
    private static void add(PrintedLine line, List<PrintedLine> lines) {
        List<PageToken> rest = new ArrayList<>(line.tokens());
        int above = lines.size() - 1;
        for (PageToken year :
                above >= 0 && line.isWithin(WRAPPED, lines.get(above)) ? line.tokens() : List.<PageToken>of()) {
            for (PageToken day : lines.get(above).tokens()) {
                PrintedDate date = day.overlap(year) > 0 ? PrintedDate.withYear(day, year.text()) : null;
                if (date != null) {
                    lines.set(above, lines.get(above).replacing(day, day.asDate(date)));
                    rest.remove(year);
                }
            }
        }
        if (!rest.isEmpty()) {
            lines.add(line.with(rest));
        }
    }

    private static List<PlacedWord> legible(List<PlacedWord> words) {
        float usual = words.isEmpty() ? 0 : usualSize(words);
        List<PlacedWord> legible = new ArrayList<>();
        for (PlacedWord word : words) {
            if (word.size() >= usual * SMALLEST && word.size() <= usual * LARGEST) {
                split(word, RULING).forEach(legible::add);
            }
        }
        legible.sort(Comparator.comparingDouble(PlacedWord::baseline).thenComparingDouble(PlacedWord::size));
        return legible;
    }

    private static Stream<PlacedWord> unglued(PlacedWord word) {
        return split(word, GLUED);
    }

    private static Stream<PlacedWord> split(PlacedWord word, Pattern between) {
        String[] parts = between.split(word.text(), -1);
        if (parts.length == 1) {
            return Stream.of(word);
        }
        List<PlacedWord> words = new ArrayList<>();
        int at = 0;
        for (String part : parts) {
            at = word.text().indexOf(part, at);
            float left = word.left() + at * word.letterWidth();
            at += part.length();
            words.add(new PlacedWord(part, left, word.left() + at * word.letterWidth(), word.baseline(), word.size()));
        }
        return words.stream().filter(part -> !part.text().isEmpty());
    }

    private static float usualSize(List<PlacedWord> words) {
        return (float) words.stream().mapToDouble(PlacedWord::size).sorted().toArray()[words.size() / 2];
    }

    /** Words of one size on exactly one baseline. */
    private static List<List<PlacedWord>> runs(List<PlacedWord> words) {
        List<List<PlacedWord>> runs = new ArrayList<>();
        PlacedWord first = null;
        for (PlacedWord word : words) {
            float tolerance = word.size() * SAME_BASELINE;
            if (first == null
                    || word.baseline() - first.baseline() > tolerance
                    || Math.abs(word.size() - first.size()) > tolerance) {
                first = word;
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(word);
        }
        return runs;
    }

    /** A footer that is printed over a row stays a line of its own. */
    private static boolean shareLine(List<PlacedWord> line, List<PlacedWord> run) {
        PlacedWord first = line.get(0);
        PlacedWord next = run.get(0);
        return next.baseline() - first.baseline() <= Math.min(first.size(), next.size()) * SAME_LINE
                && run.stream().noneMatch(word -> line.stream().anyMatch(other -> collide(word, other)));
    }

    private static boolean collide(PlacedWord one, PlacedWord other) {
        float shared = Math.min(one.right(), other.right()) - Math.max(one.left(), other.left());
        return shared > one.size() * COLLIDING && !isOverprint(one, other);
    }

    private static boolean isOverprint(PlacedWord one, PlacedWord other) {
        return one.text().equals(other.text()) && Math.abs(one.left() - other.left()) < one.letterWidth() / 3;
    }

    /** In reading order, less words printed twice for a shadow, and words joined that were drawn in pieces. */
    private static List<PlacedWord> joinedWords(List<PlacedWord> line) {
        line.sort(Comparator.comparingDouble(PlacedWord::left));
        List<PlacedWord> words = new ArrayList<>();
        for (PlacedWord word : line) {
            PlacedWord last = words.isEmpty() ? null : words.get(words.size() - 1);
            if (last != null && Math.abs(word.left() - last.right()) < word.size() * TOUCHING) {
                words.set(
                        words.size() - 1,
                        new PlacedWord(
                                last.text() + word.text(), last.left(), word.right(), last.baseline(), last.size()));
            } else if (last == null || !isOverprint(word, last)) {
                words.add(word);
            }
        }
        return words;
    }
}
