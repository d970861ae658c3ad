package app.tiffin.category;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongFunction;

/**
 * How likely one kind of evidence makes each category for a row.
 *
 * @param shares how likely it makes each category, by id; what they lack of 1 is its doubt
 * @param reason its words for a category, asked for only where that category is shown
 */
record Opinion(Map<Long, Double> shares, LongFunction<String> reason) {

    static final Opinion NONE = new Opinion(Map.of(), id -> "");

    /** Shares in proportion to the votes, after adding the given number of votes for "none of these". */
    static Opinion ofVotes(Map<Long, Double> votes, double doubt, LongFunction<String> reason) {
        double total = doubt + sum(votes);
        Map<Long, Double> shares = new HashMap<>();
        votes.forEach((id, vote) -> shares.put(id, vote / total));
        return new Opinion(shares, reason);
    }

    double doubt() {
        return Math.max(0, 1 - sum(shares));
    }

    private static double sum(Map<Long, Double> values) {
        double sum = 0;
        for (double value : values.values()) {
            sum += value;
        }
        return sum;
    }
}
