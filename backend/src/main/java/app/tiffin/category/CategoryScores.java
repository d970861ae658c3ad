package app.tiffin.category;

import app.tiffin.budget.Category;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Adds up the evidence, strongest first. Weaker evidence counts only as far as the stronger leaves the category
 * uncertain.
 */
final class CategoryScores {

    /** More than an even chance, because users notice a missing category but overlook a wrong one. */
    static final double THRESHOLD = 0.70;

    private static final double FAINTEST_SUGGESTION = 0.02;
    private static final double SUREST = 0.99;
    private static final int MOST_SUGGESTIONS = 3;

    private final Map<Long, Category> categories;
    private final Map<Long, Support> supports = new HashMap<>();
    private double doubt = 1;

    /** A category's likelihood so far, and the opinion that gave most of it. */
    private record Support(Category category, double total, double largestPart, Opinion mainOpinion) {

        Support plus(Support more) {
            Support main = more.largestPart > largestPart ? more : this;
            return new Support(category, total + more.total, main.largestPart, main.mainOpinion);
        }

        Guess guess() {
            double confidence = Math.round(Math.min(total, SUREST) * 100) / 100.0;
            return new Guess(
                    category.id(),
                    category.name(),
                    confidence,
                    mainOpinion.reason().apply(category.id()));
        }
    }

    CategoryScores(Map<Long, Category> categories) {
        this.categories = categories;
    }

    /** Skips the opinion, without working it out, once too little uncertainty is left for it to change the result. */
    CategoryScores weigh(Supplier<Opinion> evidence) {
        if (doubt < FAINTEST_SUGGESTION) {
            return this;
        }
        Opinion opinion = evidence.get();
        opinion.shares().forEach((id, share) -> {
            Category category = categories.get(id);
            if (category != null) {
                supports.merge(id, new Support(category, doubt * share, doubt * share, opinion), Support::plus);
            }
        });
        doubt *= opinion.doubt();
        return this;
    }

    Categorisation verdict() {
        List<Guess> best = supports.values().stream()
                .filter(support -> support.total >= FAINTEST_SUGGESTION)
                .sorted(Comparator.comparingDouble(Support::total)
                        .reversed()
                        .thenComparingLong(support -> support.category.id()))
                .limit(MOST_SUGGESTIONS)
                .map(Support::guess)
                .toList();
        return !best.isEmpty() && best.get(0).confidence() >= THRESHOLD
                ? new Categorisation(best.get(0), best.subList(1, best.size()))
                : new Categorisation(null, best);
    }
}
