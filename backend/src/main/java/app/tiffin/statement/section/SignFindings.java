package app.tiffin.statement.section;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Question;
import app.tiffin.statement.decision.Decision;
import app.tiffin.statement.decision.Examples;
import app.tiffin.statement.decision.Weighing;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Sign;
import java.util.List;
import java.util.function.Function;

/**
 * Chooses what the sign of an amount means, where the file does not state it. The rows' words are weighed here, and a
 * format adds what else it knows.
 */
public final class SignFindings {

    /** How many rows are enough to weigh their words. */
    public static final int SAMPLE = 300;

    private final Weighing<Sign> weighing = new Weighing<>(Answers.SIGN, Sign::id);
    private final List<SignedText> sample;
    private final DirectionWords words;

    public SignFindings(List<SignedText> sample) {
        this.sample = sample;
        words = new DirectionWords(sample);
        weighing.favour(
                favouredByWords(),
                Math.abs(words.points()),
                "words",
                "Read this way, rows that speak of pay or refunds come in, and purchases go out.");
    }

    public Weighing<Sign> weighing() {
        return weighing;
    }

    /** The answer that the findings so far favour. */
    public Sign leader() {
        return weighing.weightOf(Sign.OUT_IS_NEGATIVE) >= weighing.weightOf(Sign.OUT_IS_POSITIVE)
                ? Sign.OUT_IS_NEGATIVE
                : Sign.OUT_IS_POSITIVE;
    }

    /** Whether the words of some rows agree with their signs, and those of others do not. */
    public boolean wordsAreDivided() {
        return words.isDivided();
    }

    public boolean hasCardPayment() {
        return words.hasCardPayment();
    }

    public Decision<Sign> decide() {
        return decide(SignFindings::label);
    }

    /** How a question names the answer, unless the format has better words. */
    public static String label(Sign sign) {
        return Examples.capitalised(sign.label());
    }

    /** Decides; the labels name each answer in a question. */
    public Decision<Sign> decide(Function<Sign, String> labels) {
        if (words.points() != 0 && favouredByWords() != leader()) {
            weighing.doubt(Weighing.PROOF, "wordsDisagree", "The words of the rows contradict the other findings.");
        }
        return weighing.decide(List.of(Sign.values()), signs -> question(signs, labels));
    }

    private Sign favouredByWords() {
        return words.points() > 0 ? Sign.OUT_IS_NEGATIVE : Sign.OUT_IS_POSITIVE;
    }

    private Question question(List<Sign> signs, Function<Sign, String> labels) {
        SignedText first = sample.get(0);
        String which = first.description().isEmpty()
                ? " on line " + first.line()
                : " for " + Cells.quoted(first.description());
        return new Question(
                Answers.SIGN,
                "Did the " + first.amount().abs().toPlainString() + which + " leave your account, or come in?",
                signs.stream()
                        .map(sign -> new Question.PossibleAnswer(sign.id(), labels.apply(sign), examples(sign)))
                        .toList());
    }

    private List<String> examples(Sign sign) {
        return sample.stream()
                .limit(Decision.EXAMPLES)
                .map(row -> Examples.of(
                        row.description(),
                        row.amount().abs().toPlainString()
                                + (sign.apply(row.amount()).signum() < 0 ? " out" : " in")))
                .toList();
    }
}
