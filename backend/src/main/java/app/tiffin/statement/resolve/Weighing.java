package app.tiffin.statement.resolve;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Finding;
import app.tiffin.statement.Question;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects the findings about one part of a layout. {@link #decide} alone chooses between an answer and a question. */
public final class Weighing<T> {

    /** A finding that needs a second one to settle anything. */
    public static final int HINT = 1;

    /** The lead over every other answer that settles a question. */
    public static final int CLEAR = 2;

    /** A finding that outweighs any hints and habits together. */
    public static final int PROOF = 10;

    private final String question;
    private final Function<T, String> spelling;
    private final List<Finding> findings = new ArrayList<>();

    /**
     * Starts with no findings.
     *
     * @param question its id in {@link Answers}
     * @param spelling how an answer spells an option
     */
    public Weighing(String question, Function<T, String> spelling) {
        this.question = question;
        this.spelling = spelling;
    }

    public void favour(T option, double weight, String name, String sentence) {
        if (weight != 0) {
            findings.add(new Finding(question, name, spelling.apply(option), weight, sentence));
        }
    }

    /** Raises the lead that any answer needs. */
    public void doubt(double weight, String name, String sentence) {
        findings.add(new Finding(question, name, null, weight, sentence));
    }

    /** The sum of the findings for this option so far. */
    public double weightOf(T option) {
        return sum(spelling.apply(option));
    }

    /**
     * Takes the option with the most weight, and asks unless it leads every other clearly.
     *
     * @param options of equally weighty ones, the first wins
     * @param ask given the options that are too close, the best first; returns null if they all give the same rows
     */
    public Decision<T> decide(List<T> options, Function<List<T>, @Nullable Question> ask) {
        List<T> ranked = new ArrayList<>(options);
        ranked.sort(Comparator.comparingDouble(option -> -weightOf(option)));
        T best = ranked.get(0);

        double leadNeeded = CLEAR + sum(null);
        ranked.removeIf(option -> weightOf(best) - weightOf(option) >= leadNeeded);
        return new Decision<>(best, List.copyOf(findings), ranked.size() > 1 ? ask.apply(ranked) : null);
    }

    private double sum(@Nullable String option) {
        double sum = 0;
        for (Finding finding : findings) {
            sum += Objects.equals(finding.option(), option) ? finding.weight() : 0;
        }
        return sum;
    }
}
