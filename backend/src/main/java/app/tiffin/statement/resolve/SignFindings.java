package app.tiffin.statement.resolve;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Question;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.Sign;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Chooses what the sign of an amount means, where the file does not state it. The rows' words are weighed here, and a
 * format adds what else it knows.
 */
public final class SignFindings {

    /** How many rows are enough to weigh their words. */
    public static final int SAMPLE = 300;

    private final Weighing<Sign> weighing = new Weighing<>(Answers.SIGN, Sign::id);
    private final List<Booking> sample;
    private final DirectionWords words;

    /** The rows are those whose direction only their sign tells. */
    public SignFindings(List<Booking> rows) {
        this(rows, true);
    }

    public SignFindings(List<Booking> rows, boolean weighsWords) {
        sample = rows.subList(0, Math.min(rows.size(), SAMPLE));
        words = new DirectionWords(weighsWords ? sample : List.of());
        weighing.favour(
                favouredByWords(),
                Math.abs(words.points()),
                "words",
                "Read this way, rows that speak of pay or refunds come in, and purchases go out.");
    }

    /** The rows of all parts whose direction only their sign tells. */
    public static List<Booking> goingBySign(List<List<Booking>> parts) {
        return parts.stream().flatMap(List::stream).filter(Booking::goesBySign).toList();
    }

    /** For a format that writes money out as negative, and a file that gives a reason to doubt it. Only many rows' words can settle that. */
    public Decision<Sign> decideInDoubt(String doubt) {
        weighing.doubt(Weighing.CLEAR, "unusualSigns", doubt);
        return sample.isEmpty() ? Decision.settled(Sign.OUT_IS_NEGATIVE) : decide();
    }

    /**
     * In a loan a payment is money in, and the balance is owed.
     *
     * @param trend as in {@link BalanceChain#trend}
     */
    public static Decision<Sign> ofLoan(List<Booking> rows, int trend) {
        SignFindings findings = new SignFindings(rows, false);
        int balances = Integer.signum(findings.sample.stream()
                .map(Booking::balance)
                .filter(Objects::nonNull)
                .mapToInt(BigDecimal::signum)
                .sum());
        int payments = Booking.sum(findings.sample.stream()
                        .filter(row -> row.entry().mentions(Keyword.REPAYMENT))
                        .toList())
                .signum();
        findings.favour(-trend * balances, Weighing.PROOF, "debtFalls", "Read this way, money in lowers the debt.");
        findings.favour(payments, Weighing.CLEAR + 1, "payments", "In a loan, a payment is money in.");
        findings.favour(
                Booking.sum(findings.sample).signum(),
                Weighing.HINT,
                "mostlyRepaid",
                "Read this way, the debt shrinks.");
        return findings.decide();
    }

    /** The side is that of money in: 1 if it is positive, -1 if it is negative, and 0 if the finding is silent. */
    private void favour(int side, int weight, String name, String sentence) {
        weighing.favour(
                side > 0 ? Sign.OUT_IS_NEGATIVE : Sign.OUT_IS_POSITIVE, Math.abs(side) * weight, name, sentence);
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

    public DirectionWords words() {
        return words;
    }

    public Decision<Sign> decide() {
        return decide(sign -> Examples.capitalised(sign.label()));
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
        Booking first = sample.get(0);
        String which = first.entry().description().isEmpty()
                ? " on line " + first.entry().line()
                : " for " + Cells.quoted(first.entry().description());
        String text = "Did the " + first.amount().abs().toPlainString() + which + " leave your account, or come in?";
        return Examples.question(Answers.SIGN, text, signs, labels, sample, SignFindings::example);
    }

    private static String example(Booking row, Sign sign) {
        String side = sign.apply(row.amount()).signum() < 0 ? " out" : " in";
        return Examples.of(row.entry().description(), row.amount().abs().toPlainString() + side);
    }
}
