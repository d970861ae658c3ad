package app.tiffin.category;

import app.tiffin.category.learning.KnownMerchant;
import app.tiffin.category.learning.Precedent;
import app.tiffin.category.learning.Sighting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The user's own rows at a merchant vote, the more loudly the newer they are and the more like the row in hand. */
final class SameMerchant {

    private static final double DAYS_TO_HALF_A_VOTE = 90;

    /** Of its vote, what a row keeps for each newer one. */
    private static final double FADING = 0.99;

    private static final double DOUBT = 0.05;

    /** However like the row in hand it is, a single row may have been an exception. */
    private static final double DOUBT_OF_ONE_ROW = 0.18;

    /** Two rows called "Transfer" need not have anything in common. */
    private static final double DOUBT_OF_A_VAGUE_NAME = 2;

    private static final int ROWS_IN_A_REASON = 20;

    private SameMerchant() {}

    static Opinion opinion(KnownMerchant merchant, Sighting row, boolean distinctive, BudgetCategories choices) {
        Map<Long, Double> votes = new HashMap<>();
        int newest = merchant.precedents().get(0).age();
        double rank = 1;
        double loudest = 0;
        for (Precedent precedent : merchant.precedents()) {
            // A purchase is not income, unless the user has filed this merchant's purchases so.
            boolean fits = choices.allows(precedent.categoryId(), row.moneyIn())
                    || (choices.has(precedent.categoryId())
                            && !precedent.sighting().moneyIn());
            if (fits) {
                double halvings = (precedent.age() - newest) / DAYS_TO_HALF_A_VOTE;
                double vote = rank * precedent.sighting().bearingOn(row) / (1 + halvings * halvings);
                votes.merge(precedent.categoryId(), vote, Double::sum);
                loudest = Math.max(loudest, vote);
                rank *= FADING;
            }
        }
        double doubt = (distinctive ? DOUBT : DOUBT_OF_A_VAGUE_NAME) + DOUBT_OF_ONE_ROW * loudest;
        return Opinion.ofVotes(votes, doubt, id -> reason(merchant, id));
    }

    private static String reason(KnownMerchant merchant, long categoryId) {
        List<Precedent> all = merchant.precedents();
        List<Precedent> latest = all.subList(0, Math.min(ROWS_IN_A_REASON, all.size()));
        long count =
                latest.stream().filter(row -> row.categoryId() == categoryId).count();
        if (count == 0) {
            return "Earlier transactions of yours at " + merchant.name();
        }
        if (latest.size() == 1) {
            return "Your last transaction at " + merchant.name();
        }
        return count + " of your last " + latest.size() + " at " + merchant.name();
    }
}
