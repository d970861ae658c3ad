package app.tiffin.statement.rows;

import app.tiffin.statement.Problem;
import app.tiffin.statement.Skipped;
import app.tiffin.statement.file.Line;
import app.tiffin.statement.value.Cells;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What became of the lines that are no rows, and what else the user should know. */
public final class Ledger {

    private static final int SKIPPED_TEXT_LENGTH = 100;

    private final List<Problem> problems = new ArrayList<>();
    private final List<Skipped> skipped = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();

    void problem(Line line, String message) {
        problems.add(new Problem(line.number(), message, line.text()));
    }

    void skip(Line line, String reason) {
        skipped.add(new Skipped(line.number(), reason, Cells.shortened(line.text(), SKIPPED_TEXT_LENGTH)));
    }

    public void notice(String text) {
        notices.add(text);
    }

    public List<Problem> problems() {
        return problems.stream().sorted(Comparator.comparingInt(Problem::line)).toList();
    }

    public List<Skipped> skipped() {
        return skipped.stream().sorted(Comparator.comparingInt(Skipped::line)).toList();
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }
}
