package app.tiffin.category;

import app.tiffin.category.knowledge.Concept;
import app.tiffin.category.learning.KnownMerchant;
import app.tiffin.category.learning.NameIndex;
import app.tiffin.category.payee.MerchantName;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merchants in the history with names like a row's: another branch, or the same name cut off elsewhere. */
final class SimilarMerchants {

    private static final int PREFERENCE_FOR_LIKEST = 4;
    private static final double DOUBT = 0.1;
    private static final double DOUBT_OF_A_KNOWN_KIND = 0.3;
    private static final double OTHER_KIND = 0.1;

    private final History history;
    private final BudgetCategories budgetCategories;
    private final NameIndex.Search search;

    SimilarMerchants(History history, BudgetCategories budgetCategories) {
        this.history = history;
        this.budgetCategories = budgetCategories;
        this.search = history.index().search();
    }

    Opinion opinion(MerchantName name, @Nullable Concept concept, boolean moneyIn) {
        if (history.merchant(name.key()) != null) {
            return Opinion.NONE; // The merchant's own rows are counted already.
        }
        Map<Long, Double> votes = new HashMap<>();
        Map<Long, String> likest = new HashMap<>();
        for (NameIndex.Neighbour neighbour : search.nearest(String.join(" ", name.words()))) {
            KnownMerchant merchant = history.merchant(neighbour);

            double weight =
                    Math.pow(neighbour.likeness(), PREFERENCE_FOR_LIKEST) * agreement(concept, merchant.concept());
            merchant.shares().forEach((id, share) -> {
                if (budgetCategories.allows(id, moneyIn)) {
                    votes.merge(id, weight * share, Double::sum);
                    likest.putIfAbsent(id, merchant.name());
                }
            });
        }
        return Opinion.ofVotes(
                votes,
                concept == null ? DOUBT : DOUBT_OF_A_KNOWN_KIND,
                id -> "Named like " + likest.get(id) + ", which you put here");
    }

    /**
     * Lowers the score where the trades differ: Harbor Dental is not like Harbor Grocery, however many letters they
     * share.
     */
    private static double agreement(@Nullable Concept one, @Nullable Concept other) {
        return one == null || other == null || one.equals(other) ? 1 : OTHER_KIND;
    }
}
