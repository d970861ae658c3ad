package app.tiffin.category;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CategoriserTest {

    private final Categoriser categoriser = new TestBudget("Coffee; Groceries; Fuel; Shopping; Fees; &; +Pay")
            .filed(3, "SHELL CAFE", "-5.00", "Coffee", 1)
            .filed(2, "ACME PAYROLL", "900.00", "Pay", 1)
            .categoriser();

    @Property(seed = "5", tries = 500)
    void anyRowGetsAtMostThreeGuessesInOrderOfConfidence(
            @ForAll("texts") String text,
            @ForAll("texts") String label,
            @ForAll @IntRange(min = -900, max = 900) int amount) {
        Categorisation verdict = categoriser.categorise(
                new Evidence(text, label, Label.of(label, null).orElse(null), label, BigDecimal.valueOf(amount)));

        List<Guess> guesses = new ArrayList<>(verdict.suggestions());
        assertThat(guesses).allMatch(guess -> guess.confidence() < CategoryScores.THRESHOLD);
        if (verdict.category() != null) {
            guesses.add(0, verdict.category());
        }
        assertThat(guesses)
                .hasSizeLessThanOrEqualTo(3)
                .isSortedAccordingTo(
                        Comparator.comparingDouble(Guess::confidence).reversed())
                .allMatch(guess -> !guess.reason().isBlank())
                .noneMatch(guess -> amount <= 0 && guess.name().equals("Pay"));
        assertThat(guesses.stream().mapToDouble(Guess::confidence).sum()).isLessThan(1.02);
    }

    @Test
    void aBudgetWithoutCategoriesGetsNoGuesses() {
        Categoriser empty =
                new Categoriser(List.of(), History.builder(TestBudget.TODAY).build());

        assertThat(empty.categorise(TestBudget.row("SHELL", "-5"))).isEqualTo(new Categorisation(null, List.of()));
    }

    @Provide
    Arbitrary<String> texts() {
        List<String> pieces = List.of(
                "SHELL", "cafe", "ACME", "payroll", "fee", "the", "and", "5411", "*", ":", "-", "/", "&", " ", " ", " ",
                "🍔", "店", "½");
        return Arbitraries.of(pieces).list().ofMaxSize(8).map(parts -> String.join("", parts));
    }
}
