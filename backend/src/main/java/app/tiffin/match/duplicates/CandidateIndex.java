package app.tiffin.match.duplicates;

import app.tiffin.category.Merchant;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Candidates by amount and day, found in a time that does not grow with their number. */
final class CandidateIndex {

    private record Slot(BigDecimal amount, LocalDate day) {}

    /**
     * With more candidates than this of one amount on one day, a row is matched by name only, or is held for the user.
     */
    private static final int MOST_COMPARED = 16;

    private final Map<Slot, Deque<Candidate>> candidates = new HashMap<>();
    private final Map<Slot, Map<String, Deque<Candidate>>> crowdsByName = new HashMap<>();
    private final Predicate<Candidate> usedUp;

    /** Those that are used up are dropped as they are met. */
    CandidateIndex(List<Candidate> all, Predicate<Candidate> usedUp) {
        this.usedUp = usedUp;
        for (Candidate candidate : all) {
            Stream.concat(candidate.days().stream(), Stream.of(candidate.ownDate()))
                    .distinct()
                    .forEach(day -> amountsOf(candidate)
                            .forEach(amount -> candidates
                                    .computeIfAbsent(new Slot(amount, day), first -> new ArrayDeque<>(1))
                                    .add(candidate)));
        }
    }

    static Stream<BigDecimal> amountsOf(Candidate candidate) {
        return Stream.of(candidate.amount(), candidate.ownAmount())
                .map(BigDecimal::stripTrailingZeros)
                .distinct();
    }

    @Nullable
    Candidate find(NamedRow row, LocalDate day, Predicate<Candidate> fits) {
        return first(candidates.get(slot(row, day)), fits);
    }

    /**
     * As {@link #find}, among candidates with a similar payee. The index by name is built only where there are many, to
     * save memory.
     */
    @Nullable
    Candidate findLike(NamedRow row, LocalDate day, Predicate<Candidate> fits) {
        Slot slot = slot(row, day);
        Deque<Candidate> all = candidates.get(slot);
        if (all == null) {
            return null;
        }
        Predicate<Candidate> like = fits.and(row::isLike);
        if (all.size() > MOST_COMPARED) {
            Map<String, Deque<Candidate>> byName = crowdsByName.computeIfAbsent(slot, crowded -> byName(all));
            for (Merchant name : row.names()) {
                Candidate found = first(byName.get(name.key()), like);
                if (found != null) {
                    return found;
                }
            }
        }
        Candidate sameName = first(all, each -> !Collections.disjoint(row.names(), each.names()) && fits.test(each));
        return sameName != null ? sameName : first(all, like);
    }

    private static Slot slot(NamedRow row, LocalDate day) {
        return new Slot(row.row().amount().stripTrailingZeros(), day);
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

    private @Nullable Candidate first(@Nullable Deque<Candidate> bucket, Predicate<Candidate> fits) {
        if (bucket == null) {
            return null;
        }
        int compared = 0;
        for (Iterator<Candidate> each = bucket.iterator(); each.hasNext() && compared < MOST_COMPARED; ) {
            Candidate candidate = each.next();
            if (usedUp.test(candidate)) {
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
