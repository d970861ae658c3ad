package app.tiffin.category.learning;

import app.tiffin.category.knowledge.Concept;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A merchant that the budget has categorised rows for.
 *
 * @param concept what its name says it is
 * @param precedents newest first, and never empty
 */
public record KnownMerchant(String name, @Nullable Concept concept, List<Precedent> precedents) {

    /** How its rows divide among categories, in shares that add up to 1. */
    public Map<Long, Double> shares() {
        Map<Long, Double> shares = new HashMap<>();
        for (Precedent precedent : precedents) {
            shares.merge(precedent.categoryId(), 1.0 / precedents.size(), Double::sum);
        }
        return shares;
    }
}
