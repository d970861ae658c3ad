package app.tiffin.match;

import app.tiffin.budget.Transaction;
import app.tiffin.category.Merchant;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Unclaimed candidates by amount and day, found in a time that does not grow with their number. */
final class CandidateIndex {

    private record Key(BigDecimal amount, LocalDate day) {
        Key {
            amount = amount.stripTrailingZeros();
        }
    }

    /** Past this many with one amount on one day, a row finds its twin by name or is held for the user. */
    private static final int MOST_COMPARED = 16;

    private final Map<Key, Deque<Candidate>> candidates = new HashMap<>();
    private final Map<Key, Map<String, Deque<Candidate>>> crowdsByName = new HashMap<>();

    void add(Candidate candidate) {
        Transaction transaction = candidate.transaction();
        candidates
                .computeIfAbsent(new Key(transaction.amount(), transaction.date()), key -> new ArrayDeque<>(1))
                .add(candidate);
    }

    @Nullable
    Candidate find(BigDecimal amount, LocalDate day, Predicate<Candidate> fits) {
        return first(candidates.get(new Key(amount, day)), fits);
    }

    /** As {@link #find}, among those of one name. Only a crowd is worth the memory of an index of its own. */
    @Nullable
    Candidate findNamed(BigDecimal amount, LocalDate day, String name, Predicate<Candidate> fits) {
        Key key = new Key(amount, day);
        Deque<Candidate> all = candidates.get(key);
        if (all == null || all.size() <= MOST_COMPARED) {
            return first(
                    all,
                    fits.and(each ->
                            each.names().stream().anyMatch(own -> own.key().equals(name))));
        }
        return first(crowdsByName.computeIfAbsent(key, crowded -> byName(all)).get(name), fits);
    }

    private static Map<String, Deque<Candidate>> byName(Collection<Candidate> crowd) {
        Map<String, Deque<Candidate>> byName = new HashMap<>();
        for (Candidate candidate : crowd) {
            candidate.names().stream()
                    .map(Merchant::key)
                    .distinct()
                    .forEach(name -> byName.computeIfAbsent(name, first -> new ArrayDeque<>(1))
                            .add(candidate));
        }
        return byName;
    }

    private static @Nullable Candidate first(@Nullable Deque<Candidate> bucket, Predicate<Candidate> fits) {
        if (bucket == null) {
            return null;
        }
        int compared = 0;
        for (Iterator<Candidate> each = bucket.iterator(); each.hasNext() && compared < MOST_COMPARED; ) {
            Candidate candidate = each.next();
            if (candidate.isClaimed()) {
                each.remove();
            } else if (fits.test(candidate)) {
                return candidate;
            } else {
                compared++;
            }
        }
        return null;
    }
}
