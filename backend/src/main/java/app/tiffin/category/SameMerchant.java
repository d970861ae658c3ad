package app.tiffin.category;

import app.tiffin.category.learning.KnownMerchant;
import app.tiffin.category.learning.Precedent;
import app.tiffin.category.learning.TransactionTraits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Evidence from the user's earlier rows at the same merchant. A row counts more the newer it is, and the more it
 * resembles the row being categorised.
 */
final class SameMerchant {

    private static final double DAYS_TO_HALF_A_VOTE = 90;

    /** A row's vote is multiplied by this for each newer row. */
    private static final double FADING = 0.99;

    private static final double DOUBT = 0.05;

    /** A single earlier row may have been an exception, however closely it resembles this one. */
    private static final double DOUBT_OF_ONE_ROW = 0.18;

    /** Two rows called "Transfer" need not have anything in common. */
    private static final double DOUBT_OF_A_VAGUE_NAME = 2;

    private static final int ROWS_IN_A_REASON = 20;

    private SameMerchant() {}

    static Opinion opinion(
            KnownMerchant merchant, TransactionTraits row, boolean distinctive, BudgetCategories budgetCategories) {
        Map<Long, Double> votes = new HashMap<>();
        int newest = merchant.precedents().get(0).age();
        double fade = 1;
        double largestVote = 0;
        for (Precedent precedent : merchant.precedents()) {
            // A purchase is not income, unless the user has filed this merchant's purchases so.
            boolean fits = budgetCategories.allows(precedent.categoryId(), row.moneyIn())
                    || (budgetCategories.has(precedent.categoryId())
                            && !precedent.traits().moneyIn());
            if (fits) {
                double halvings = (precedent.age() - newest) / DAYS_TO_HALF_A_VOTE;
                double vote = fade * precedent.traits().bearingOn(row) / (1 + halvings * halvings);
                votes.merge(precedent.categoryId(), vote, Double::sum);
                largestVote = Math.max(largestVote, vote);
                fade *= FADING;
            }
        }
        double doubt = (distinctive ? DOUBT : DOUBT_OF_A_VAGUE_NAME) + DOUBT_OF_ONE_ROW * largestVote;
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
