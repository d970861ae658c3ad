package app.tiffin.statement.resolve;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Question;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Language;
import app.tiffin.statement.value.Numeral;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses one decimal mark for a whole file. */
public final class DecimalMarkFindings {

    private static final int ENOUGH_PROOFS = 300;

    private final Weighing<DecimalMark> weighing = new Weighing<>(Answers.DECIMAL_MARK, DecimalMark::id);

    /** Amounts such as {@code 3.000}, which are worth something under either mark. */
    private final List<RowCell> ambiguous = new ArrayList<>();

    private int points;
    private int commas;
    private boolean sawWholeNumber;

    private DecimalMarkFindings() {}

    /**
     * The user's answer, or else the mark that the amounts show.
     *
     * @param otherMoney balances, rates and the like, which count where no amount proves the mark
     * @param language of the file's header, where that tells its habits
     */
    public static DecimalMark choose(
            Stream<RowCell> amounts,
            Stream<Numeral> otherMoney,
            @Nullable Language language,
            @Nullable String currency,
            StatementBuilder statement) {
        DecimalMarkFindings findings = new DecimalMarkFindings();
        amounts.takeWhile(amount -> findings.points + findings.commas < ENOUGH_PROOFS)
                .forEach(findings::add);
        DecimalMark answer = statement.answers().decimalMark();
        return statement.choose(Answers.DECIMAL_MARK, answer, () -> findings.decide(otherMoney, language, currency));
    }

    private void add(RowCell amount) {
        Numeral numeral = amount.cell().numeral();
        if (numeral == null || numeral.exact()) {
            return;
        }
        count(numeral);
        sawWholeNumber |= !numeral.hasMark() && !numeral.isZero();
        if (numeral.isAmbiguous() && ambiguous.size() < ENOUGH_PROOFS) {
            ambiguous.add(amount);
        }
    }

    private Decision<DecimalMark> decide(
            Stream<Numeral> otherMoney, @Nullable Language language, @Nullable String currency) {
        if (points + commas == 0) {
            otherMoney.forEach(this::count);
        }
        DecimalMark likelier;
        if (points + commas > 0) {
            likelier = weighProofs();
        } else if (ambiguous.isEmpty()) {
            likelier = language == null ? DecimalMark.POINT : language.decimalMark();
        } else {
            likelier = weighHabits(language, currency);
        }
        return weighing.decide(List.of(likelier, likelier.other()), this::question);
    }

    private void count(Numeral numeral) {
        DecimalMark proven = numeral.provenMark();
        points += proven == DecimalMark.POINT ? 1 : 0;
        commas += proven == DecimalMark.COMMA ? 1 : 0;
    }

    private DecimalMark weighProofs() {
        DecimalMark commoner = commas > points ? DecimalMark.COMMA : DecimalMark.POINT;
        weighing.favour(commoner, Weighing.PROOF, "onlyPossibleMark", "Some amounts make sense with no other mark.");
        if (Math.min(points, commas) * 3 > Math.max(points, commas)) {
            weighing.doubt(Weighing.PROOF, "mixedMarks", "Many amounts make sense only with the other mark.");
        }
        return commoner;
    }

    /** Nothing proves the mark: every amount that has one is like {@code 3.000}. Returns the mark to which a tie goes. */
    private DecimalMark weighHabits(@Nullable Language language, @Nullable String currency) {
        DecimalMark written = digitsOf(ambiguous.get(0)).contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        DecimalMark grouped = written.other();
        if (currency != null) {
            weighCurrency(currency, written, language);
        }
        if (sawWholeNumber && (currency != null || written == DecimalMark.COMMA)) {
            weighing.favour(grouped, Weighing.CLEAR, "wholeNumbers", "The smaller amounts have no mark at all.");
        }
        boolean mayBePadded = written == DecimalMark.POINT && isPadded();
        if (language != null && language.decimalMark() == grouped && !mayBePadded) {
            weighing.favour(
                    grouped,
                    Weighing.CLEAR,
                    "language",
                    "Banks that use the header's language group thousands this way.");
        }
        return grouped;
    }

    private void weighCurrency(String currency, DecimalMark written, @Nullable Language language) {
        boolean usualMark = written == (language == null ? DecimalMark.POINT : language.decimalMark());
        if (Currencies.hasThreeDecimals(currency)) {
            weighing.favour(written, Weighing.PROOF, "threeDecimals", "The currency has three decimals.");
        } else if (Currencies.hasNoCents(currency)) {
            weighing.favour(written.other(), Weighing.PROOF, "noCents", "The currency has no cents.");
        } else if (usualMark && isPadded() && showsCents()) {
            weighing.favour(
                    written, Weighing.CLEAR, "paddedCents", "Every amount has cents and a zero after its only mark.");
        }
    }

    /** With no whole number among them, amounts that all end in a zero may be cents padded to three places. */
    private boolean isPadded() {
        return !sawWholeNumber
                && ambiguous.size() > 1
                && ambiguous.stream().allMatch(each -> digitsOf(each).endsWith("0"));
    }

    /** Amounts in whole thousands are round as a rule, and some of several would have been smaller. */
    private boolean showsCents() {
        return ambiguous.size() > 2
                && ambiguous.stream().anyMatch(each -> !digitsOf(each).endsWith("00"));
    }

    private @Nullable Question question(List<DecimalMark> marks) {
        if (ambiguous.isEmpty()) {
            return null;
        }
        RowCell first = ambiguous.get(0);
        String text = "Does " + digitsOf(first) + " mean " + inWords(first, marks.get(0)) + " or "
                + inWords(first, marks.get(1)) + "?";
        return Examples.question(
                Answers.DECIMAL_MARK,
                text,
                marks,
                mark -> "Decimals follow a " + mark.id(),
                ambiguous,
                (each, mark) -> Examples.of(each.description(), inWords(each, mark)));
    }

    private static String inWords(RowCell amount, DecimalMark mark) {
        BigDecimal value = Objects.requireNonNull(numeralOf(amount).value(mark)).abs();
        return value.scale() == 0
                ? value.toPlainString()
                : "about " + value.setScale(0, RoundingMode.HALF_UP).toPlainString();
    }

    private static String digitsOf(RowCell amount) {
        return numeralOf(amount).digits();
    }

    private static Numeral numeralOf(RowCell amount) {
        return Objects.requireNonNull(amount.cell().numeral());
    }
}
