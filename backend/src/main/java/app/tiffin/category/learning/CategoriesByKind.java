package app.tiffin.category.learning;

import app.tiffin.category.knowledge.Concept;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where the user puts merchants of each kind. A merchant has one vote, however often it was paid. */
public final class CategoriesByKind {

    private final Map<Concept, Map<Long, Double>> byConcept = new HashMap<>();
    private final Map<Long, Double> unknownPayees = new HashMap<>();
    private final Map<Long, Double> unknownPayers = new HashMap<>();

    public CategoriesByKind(List<KnownMerchant> merchants) {
        for (KnownMerchant merchant : merchants) {
            Concept concept = merchant.concept();
            Map<Long, Double> votes = concept != null
                    ? byConcept.computeIfAbsent(concept, none -> new HashMap<>())
                    : unknown(merchant.precedents().get(0).traits().moneyIn());
            merchant.shares().forEach((id, share) -> votes.merge(id, share, Double::sum));
        }
    }

    /** Votes by category id. */
    public Map<Long, Double> of(Concept concept) {
        return byConcept.getOrDefault(concept, Map.of());
    }

    /** The votes of merchants whose names say nothing. */
    public Map<Long, Double> unknown(boolean moneyIn) {
        return moneyIn ? unknownPayers : unknownPayees;
    }
}
