package app.tiffin.category;

import app.tiffin.category.knowledge.Concept;
import app.tiffin.category.knowledge.MerchantKinds;
import app.tiffin.category.learning.CategoriesByKind;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds a category from the kind of merchant: the one that the user gives to merchants of that kind, or else the one
 * whose name suits it.
 */
final class KindOfMerchant {

    /** What a payee whose name says nothing most often turns out to be. */
    private static final Map<String, Double> USUAL_SPENDING =
            Map.of("restaurants", 0.2, "shopping", 0.15, "groceries", 0.07);

    private static final Map<String, Double> USUAL_INCOME = Map.of("income", 0.45, "transfer", 0.2);

    private static final double WEIGHT_OF_NAMES = 2.5;
    private static final double WEIGHT_OF_THE_USUAL = 10;
    private static final double FAIRLY_SURE = 0.8;
    private static final double NEGLIGIBLE = 0.015;
    private static final double TRUST_IN_THE_USUAL = 0.6;

    private final BudgetCategories budgetCategories;
    private final CategoriesByKind habits;
    private final Map<Concept, Map<Long, Double>> sharesByConcept = new HashMap<>();
    private final Opinion usualSpending;
    private final Opinion usualIncome;

    KindOfMerchant(BudgetCategories budgetCategories, CategoriesByKind habits) {
        this.budgetCategories = budgetCategories;
        this.habits = habits;
        this.usualSpending = usual(USUAL_SPENDING, false, "Only a guess: common for a payee that is new");
        this.usualIncome = usual(USUAL_INCOME, true, "Only a guess: common for money coming in");
    }

    Opinion opinion(MerchantKinds kinds, boolean moneyIn, double trust) {
        Map<Long, Double> shares = new HashMap<>();
        Map<Long, String> reasons = new HashMap<>();
        for (MerchantKinds.LikelyKind kind : kinds.all()) {
            double likelihood = kind.likelihood() * (kind.concept().flow() == Concept.Flow.SPENDING ? trust : 1);
            sharesByConcept.computeIfAbsent(kind.concept(), this::sharesFor).forEach((id, share) -> {
                if (budgetCategories.allows(id, moneyIn)) {
                    if (likelihood * share > shares.getOrDefault(id, 0.0)) {
                        reasons.put(id, kind.reason());
                    }
                    shares.merge(id, likelihood * share, Double::sum);
                }
            });
        }
        shares.replaceAll((id, share) -> tempered(share));
        return new Opinion(shares, id -> reasons.getOrDefault(id, ""));
    }

    /** The last resort, which is never enough to assign a category. */
    Opinion ofUnknown(boolean moneyIn) {
        return moneyIn ? usualIncome : usualSpending;
    }

    /** Lowers the confidence, since knowing the kind of shop does not tell what was bought there, or why. */
    private static double tempered(double share) {
        return Math.min(share, FAIRLY_SURE + (share - FAIRLY_SURE) / 3);
    }

    private Map<Long, Double> sharesFor(Concept concept) {
        Map<Long, Double> byName = budgetCategories.sharesFor(concept);
        double fit = byName.values().stream().mapToDouble(Double::doubleValue).sum();
        return blend(habits.of(concept), byName, Math.max(1, WEIGHT_OF_NAMES * fit));
    }

    private Opinion usual(Map<String, Double> concepts, boolean moneyIn, String reason) {
        Map<Long, Double> byName = new HashMap<>();
        concepts.forEach((concept, likelihood) -> budgetCategories
                .sharesFor(Concept.named(concept))
                .forEach((id, share) -> byName.merge(id, likelihood * share, Double::sum)));
        Map<Long, Double> shares = blend(habits.unknown(moneyIn), byName, WEIGHT_OF_THE_USUAL);
        shares.replaceAll((id, share) -> share * TRUST_IN_THE_USUAL);
        shares.keySet().removeIf(id -> !budgetCategories.allows(id, moneyIn));
        return new Opinion(shares, id -> reason);
    }

    /** Mixes the user's habit with what the categories' names suggest, which counts as so many of the user's merchants. */
    private Map<Long, Double> blend(Map<Long, Double> habit, Map<Long, Double> byName, double weightOfNames) {
        Map<Long, Double> votes = new HashMap<>(habit);
        votes.keySet().removeIf(id -> !budgetCategories.has(id));
        double total = weightOfNames
                + votes.values().stream().mapToDouble(Double::doubleValue).sum();
        byName.forEach((id, share) -> votes.merge(id, weightOfNames * share, Double::sum));
        votes.replaceAll((id, vote) -> vote / total);
        votes.values().removeIf(share -> share < NEGLIGIBLE);
        return votes;
    }
}
