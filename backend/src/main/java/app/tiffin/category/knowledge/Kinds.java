package app.tiffin.category.knowledge;

import app.tiffin.category.payee.Wording;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What kinds of merchant a row may be from, by its brand, its trade words and its merchant code.
 *
 * @param all likeliest first; their likelihoods add up to less than 1
 */
public record Kinds(List<Kind> all) {

    public record Kind(Concept concept, double likelihood, String reason) {}

    private record Case(double odds, String reason) {

        Case plus(Case other) {
            return new Case(odds + other.odds, odds >= other.odds ? reason : other.reason);
        }
    }

    private static final double ODDS_OF_A_CODE = 80;

    public static Kinds of(Wording wording, boolean moneyIn) {
        return of(List.of(wording), null, moneyIn);
    }

    public static Kinds of(List<Wording> wordings, @Nullable String merchantCode, boolean moneyIn) {
        Map<Concept, Case> cases = new LinkedHashMap<>();
        wordings.stream()
                .distinct()
                .flatMap(wording -> Clues.in(wording).stream())
                .forEach(clue -> weigh(clue, moneyIn, cases));
        if (merchantCode != null) {
            weighCode(merchantCode, cases);
        }
        double total = 1 + cases.values().stream().mapToDouble(Case::odds).sum();
        return new Kinds(cases.entrySet().stream()
                .map(found -> new Kind(found.getKey(), found.getValue().odds / total, found.getValue().reason))
                .sorted(Comparator.comparingDouble(Kind::likelihood).reversed())
                .toList());
    }

    /** The kind that is likelier than not, if there is one. */
    public @Nullable Concept likeliest() {
        return all.isEmpty() || all.get(0).likelihood <= 0.5 ? null : all.get(0).concept;
    }

    private static void weigh(Clue clue, boolean moneyIn, Map<Concept, Case> cases) {
        List<Concept> possible = clue.term().concepts().stream()
                .filter(concept -> concept.flow().allows(moneyIn))
                .toList();
        for (Concept concept : possible) {
            cases.merge(concept, new Case(clue.odds() / possible.size(), clue.reason(concept)), Case::plus);
        }
    }

    /** Codes are coarse: that for fast food backs up a name that says coffee, rather than contradicting it. */
    private static void weighCode(String merchantCode, Map<Concept, Case> cases) {
        Concept coded = MerchantCodes.conceptOf(merchantCode);
        if (coded == null) {
            return;
        }
        cases.entrySet().stream()
                .filter(found -> found.getKey().isKindOf(coded) && found.getValue().odds > 2)
                .max(Comparator.comparingDouble(found -> found.getValue().odds))
                .ifPresentOrElse(
                        finer -> finer.setValue(
                                new Case(finer.getValue().odds + ODDS_OF_A_CODE, finer.getValue().reason)),
                        () -> cases.merge(
                                coded,
                                new Case(
                                        ODDS_OF_A_CODE,
                                        "Merchant code " + merchantCode.strip() + " stands for " + coded.phrase()),
                                Case::plus));
    }
}
