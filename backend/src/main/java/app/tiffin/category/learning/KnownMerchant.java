package app.tiffin.category.learning;

import app.tiffin.category.knowledge.Concept;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A merchant that the budget has categorised rows for.
 *
 * @param concept what its name says it is
 * @param precedents newest first, and never empty
 * @param shares how they divide among categories, by id, adding up to 1
 */
public record KnownMerchant(
        String name, @Nullable Concept concept, List<Precedent> precedents, Map<Long, Double> shares) {

    /** Older rows are dropped, since they would have almost no weight. */
    private static final int MOST_PRECEDENTS = 200;

    private static final int ROWS_OF_A_NEW_HABIT = 3;

    public static KnownMerchant of(String name, @Nullable Concept concept, List<Precedent> all) {
        List<Precedent> precedents = sinceChangeOfMind(all.stream()
                .sorted(Comparator.comparingInt(Precedent::age))
                .limit(MOST_PRECEDENTS)
                .toList());
        Map<Long, Double> shares = new HashMap<>();
        precedents.forEach(precedent -> shares.merge(precedent.categoryId(), 1.0 / precedents.size(), Double::sum));
        return new KnownMerchant(name, concept, precedents, Map.copyOf(shares));
    }

    /**
     * Drops the earlier rows if the latest ones, on several days, all went to a new category: the user has changed
     * their mind.
     */
    private static List<Precedent> sinceChangeOfMind(List<Precedent> newestFirst) {
        long latest = newestFirst.get(0).categoryId();
        List<Precedent> streak = newestFirst.stream()
                .takeWhile(row -> row.categoryId() == latest)
                .toList();
        boolean movedOn = streak.stream().mapToInt(Precedent::age).distinct().count() >= ROWS_OF_A_NEW_HABIT
                && newestFirst.stream().skip(streak.size()).noneMatch(row -> row.categoryId() == latest)
                && newestFirst.stream().skip(streak.size()).count() > streak.size();
        return movedOn ? streak : newestFirst;
    }
}
