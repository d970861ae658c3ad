package app.tiffin.match;

import app.tiffin.budget.Transaction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Unclaimed candidates by amount, day and name, found in a time that does not grow with their number. */
final class CandidateIndex {

    private record Key(BigDecimal amount, LocalDate day, String name) {
        Key {
            amount = amount.stripTrailingZeros();
        }
    }

    /** Past this many with one amount on one day, a row finds its twin by name or is held for the user. */
    private static final int MOST_COMPARED = 16;

    private final Map<Key, Deque<Candidate>> candidates = new HashMap<>();

    void add(Candidate candidate, String name) {
        Transaction transaction = candidate.transaction();
        candidates
                .computeIfAbsent(new Key(transaction.amount(), transaction.date(), name), key -> new ArrayDeque<>(1))
                .add(candidate);
    }

    @Nullable
    Candidate find(BigDecimal amount, LocalDate day, String name, Predicate<Candidate> fits) {
        Deque<Candidate> bucket = candidates.get(new Key(amount, day, name));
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
