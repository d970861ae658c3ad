package app.tiffin.statement.pdf.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Joins a page's letters into words, in the order in which they are drawn, so that overprinted texts stay apart. */
final class PageWords {

    private static final int SLANTED = -1;
    private static final float STEEPEST_SLOPE = 0.05f;

    // Shares of the font's size.
    private static final float NARROWEST_GAP = 0.16f;
    private static final float NARROWEST_SPACE = 0.04f;
    private static final float DEEPEST_OVERLAP = 0.6f;
    private static final float BASELINE_TOLERANCE = 0.2f;
    private static final float SAME_PLACE = 0.08f;

    private final List<List<PlacedWord>> byTurn =
            List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private final StringBuilder text = new StringBuilder();
    private int turn;
    private float left;
    private float right;
    private float baseline;
    private float size;
    private boolean afterSpace;
    private String lastLetter = "";
    private float lastLeft;

    /** How often a baseline with this direction is turned from the page's own. A watermark's is slanted. */
    static int quarterTurns(float x, float y) {
        if (Math.abs(y) < Math.abs(x) * STEEPEST_SLOPE) {
            return x > 0 ? 0 : 2;
        }
        if (Math.abs(x) < Math.abs(y) * STEEPEST_SLOPE) {
            return y > 0 ? 1 : 3;
        }
        return SLANTED;
    }

    /** How far down a point is, to someone who reads text that is turned this often. */
    static float down(int turn, float x, float y) {
        return along((turn + 3) % 4, x, y);
    }

    private static float along(int turn, float x, float y) {
        return (turn % 2 == 0 ? x : y) * (turn < 2 ? 1 : -1);
    }

    void add(String letter, int letterTurn, float x, float y, float width, float letterSize) {
        if (letterTurn == SLANTED || letter.equals(" ")) {
            afterSpace = true;
            return;
        }
        float start = along(letterTurn, x, y);
        float line = down(letterTurn, x, y);
        boolean sameLine =
                !text.isEmpty() && letterTurn == turn && Math.abs(line - baseline) < size * BASELINE_TOLERANCE;
        if (sameLine && letter.equals(lastLetter) && width > 0 && Math.abs(start - lastLeft) < size * SAME_PLACE) {
            // Drawn twice, to look bold.
            return;
        }
        float gap = (start - right) / size;
        if (!sameLine || gap > (afterSpace ? NARROWEST_SPACE : NARROWEST_GAP) || gap < -DEEPEST_OVERLAP) {
            endWord();
            turn = letterTurn;
            left = start;
            baseline = line;
            size = letterSize;
        }
        text.append(letter);
        right = start + width;
        lastLetter = letter;
        lastLeft = start;
        afterSpace = false;
    }

    /** The words that run the way most of the page does. The others are in its margins. */
    List<PlacedWord> upright() {
        endWord();
        return Collections.max(byTurn, Comparator.comparingInt(List::size));
    }

    private void endWord() {
        if (!text.isEmpty() && size > 0 && Float.isFinite(left + right + baseline + size)) {
            byTurn.get(turn).add(new PlacedWord(text.toString(), left, right, baseline, size));
        }
        text.setLength(0);
    }
}
