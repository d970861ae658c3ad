package app.tiffin.category;

import app.tiffin.budget.Category;
import app.tiffin.category.knowledge.Concept;
import app.tiffin.category.knowledge.Meanings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A budget's categories, and how well each of them suits a concept. */
final class BudgetCategories {

    /**
     * High, so that a category named for a concept gets nearly all the weight against a broader one, while equally good
     * categories share it.
     */
    private static final int PREFERENCE_FOR_BEST = 40;

    /** Keeps the second best in sight as a suggestion. */
    private static final double RUNNER_UP = 0.03;

    private static final double FACTOR_OF_A_BROADER_NAME = 0.92;
    private static final double CLEAR_SHARE = 0.85;
    private static final double INCOME_BY_FLAG_ALONE = 0.6;

    private final Map<Long, Category> byId = new LinkedHashMap<>();
    private final Map<Long, Map<Concept, Double>> meanings = new HashMap<>();
    private final Map<Concept, Map<Long, Double>> shares = new HashMap<>();

    BudgetCategories(List<Category> categories) {
        for (Category category : categories) {
            byId.put(category.id(), category);
            Map<Concept, Double> meant = new HashMap<>(Meanings.of(category.name(), category.group()));
            if (category.income()) {
                meant.keySet().removeIf(concept -> concept.flow() == Concept.Flow.SPENDING);
                meant.putIfAbsent(Concept.named("income"), INCOME_BY_FLAG_ALONE);
            }
            meanings.put(category.id(), meant);
        }
        demoteBroaderNames();
    }

    /**
     * Prefers a category named for just this concept, such as Utilities, to one that names several, such as Bills &
     * Utilities.
     */
    private void demoteBroaderNames() {
        Map<Concept, Double> strongest = new HashMap<>();
        meanings.values()
                .forEach(meant -> meant.forEach((concept, strength) -> strongest.merge(concept, strength, Math::max)));
        meanings.values()
                .forEach(
                        meant -> meant.replaceAll((concept, strength) -> strength < strongest.getOrDefault(concept, 0.0)
                                ? strength * FACTOR_OF_A_BROADER_NAME
                                : strength));
    }

    Map<Long, Category> byId() {
        return byId;
    }

    boolean has(long id) {
        return byId.containsKey(id);
    }

    /** A refund may go in any category, but a purchase is not income. */
    boolean allows(long id, boolean moneyIn) {
        Category category = byId.get(id);
        return category != null && (moneyIn || !category.income());
    }

    /** From 0 to 1, where 1 is a category named for just this. */
    double fit(Concept concept, long id) {
        double fit = 0;
        for (var meaning : meanings.getOrDefault(id, Map.of()).entrySet()) {
            fit = Math.max(fit, meaning.getValue() * concept.fitIn(meaning.getKey()));
        }
        return fit;
    }

    boolean hasOwnCategory(Concept concept) {
        return sharesFor(concept).entrySet().stream()
                .anyMatch(share -> share.getValue() >= CLEAR_SHARE
                        && meanings.getOrDefault(share.getKey(), Map.of()).containsKey(concept));
    }

    /** How likely each category is for a concept, by their names alone. The shares add up to the best fit at most. */
    Map<Long, Double> sharesFor(Concept concept) {
        return shares.computeIfAbsent(concept, this::divide);
    }

    private Map<Long, Double> divide(Concept concept) {
        double best =
                byId.keySet().stream().mapToDouble(id -> fit(concept, id)).max().orElse(0);
        Map<Long, Double> weights = new HashMap<>();
        for (long id : byId.keySet()) {
            double fit = fit(concept, id);
            if (fit > 0) {
                weights.put(id, Math.max(Math.pow(fit / best, PREFERENCE_FOR_BEST), RUNNER_UP * fit * fit));
            }
        }
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        weights.replaceAll((id, weight) -> best * weight / total);
        return weights;
    }
}
