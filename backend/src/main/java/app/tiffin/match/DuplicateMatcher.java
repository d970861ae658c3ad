package app.tiffin.match;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Transaction;
import app.tiffin.category.Merchant;
import app.tiffin.match.Duplicate.Basis;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the rows of one account with the transactions it holds, one to one. Each kind of evidence is tried across the
 * whole file before a weaker one, so that a row never takes the twin of another that fits it better.
 */
public final class DuplicateMatcher {

    /** How far the day that a bank shows may be from the day that a person or a sync wrote down. */
    private static final int NEAR_DAYS = 5;

    private final String accountCurrency;
    private final Map<Integer, Duplicate> duplicateByLine = new HashMap<>();
    private final CandidateIndex index = new CandidateIndex();

    private DuplicateMatcher(String accountCurrency) {
        this.accountCurrency = accountCurrency;
    }

    /** The duplicates by their rows' lines. */
    public static Map<Integer, Duplicate> match(
            List<Row> rows, Map<Integer, String> identityByLine, Holdings holdings) {
        DuplicateMatcher matcher = new DuplicateMatcher(holdings.currency());
        List<Candidate> candidates = matcher.claimByIdentity(rows, identityByLine, holdings);
        List<Seeker> seekers = matcher.indexWhatMayPair(rows, candidates);
        matcher.claimNearest(seekers, matcher::claimSameName, matcher::claimLikeName);
        matcher.claimNearest(seekers, matcher::claimAny);
        return matcher.duplicateByLine;
    }

    private record Seeker(Row row, List<Merchant> names) {}

    private interface Claim {
        @Nullable
        Duplicate attempt(Seeker seeker, LocalDate day);
    }

    /** A transaction answers first for the row that it was made from, and else for one that it was taken for before. */
    private List<Candidate> claimByIdentity(List<Row> rows, Map<Integer, String> identityByLine, Holdings holdings) {
        List<Candidate> candidates = new ArrayList<>();
        Map<String, Candidate> madeFrom = new HashMap<>();
        Map<String, Candidate> takenFor = new HashMap<>();
        for (Transaction transaction : holdings.transactions()) {
            if (transaction.isBankLine()) {
                Optional<String> own = ExternalId.of(transaction).map(ExternalId::identity);
                Optional<String> taken = Optional.ofNullable(holdings.takenFor().get(transaction.id()));
                Candidate candidate = new Candidate(
                        transaction, own.isPresent() || taken.isPresent() || transaction.postedWithoutId());
                own.ifPresent(identity -> madeFrom.putIfAbsent(identity, candidate));
                taken.ifPresent(identity -> takenFor.putIfAbsent(identity, candidate));
                candidates.add(candidate);
            }
        }
        rows.forEach(row -> claimIfFree(row, madeFrom.get(identityByLine.get(row.line())), Basis.IDENTITY));
        rows.forEach(row -> claimIfFree(row, takenFor.get(identityByLine.get(row.line())), Basis.PAYEE));
        return candidates;
    }

    private void claimIfFree(Row row, @Nullable Candidate twin, Basis basis) {
        if (twin != null && !twin.isClaimed()) {
            duplicateByLine.computeIfAbsent(row.line(), line -> twin.claim(basis));
        }
    }

    /** Cleaning names is the costly part, so it is done only where an amount occurs on both sides. */
    private List<Seeker> indexWhatMayPair(List<Row> rows, List<Candidate> candidates) {
        Span span = Span.of(rows);
        Names names = new Names();
        List<Row> open = rows.stream()
                .filter(row -> !duplicateByLine.containsKey(row.line()))
                .toList();
        Set<BigDecimal> sought =
                open.stream().map(row -> row.amount().stripTrailingZeros()).collect(toSet());
        Set<BigDecimal> offered = new HashSet<>();
        for (Candidate candidate : candidates) {
            BigDecimal amount = candidate.transaction().amount().stripTrailingZeros();
            // A known row that the file should show and does not was reworded. One outside its span is another row.
            boolean mayBeInFile = !candidate.hasItsOwnRow()
                    || span.covers(candidate.transaction().date());
            if (!candidate.isClaimed() && mayBeInFile && sought.contains(amount)) {
                offered.add(amount);
                candidate.nameFrom(names);
                index.add(candidate);
            }
        }
        return open.stream()
                .filter(row -> offered.contains(row.amount().stripTrailingZeros()))
                .map(row -> new Seeker(row, names.of(row.description(), row.name())))
                .toList();
    }

    /** Banks book late rather than early, so at each distance the earlier day comes first. */
    private void claimNearest(List<Seeker> seekers, Claim... claims) {
        for (int step = 0; step <= 2 * NEAR_DAYS; step++) {
            int days = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
            for (Claim claim : claims) {
                for (Seeker seeker : seekers) {
                    duplicateByLine.computeIfAbsent(
                            seeker.row().line(),
                            line -> claim.attempt(seeker, seeker.row().date().plusDays(days)));
                }
            }
        }
    }

    private @Nullable Duplicate claimSameName(Seeker seeker, LocalDate day) {
        for (Merchant name : seeker.names()) {
            Candidate found = index.findNamed(seeker.row().amount(), day, name.key(), each -> areAlike(seeker, each));
            if (found != null) {
                return claimAlike(seeker, found);
            }
        }
        return null;
    }

    private @Nullable Duplicate claimLikeName(Seeker seeker, LocalDate day) {
        Candidate found = index.find(seeker.row().amount(), day, each -> areAlike(seeker, each));
        return found == null ? null : claimAlike(seeker, found);
    }

    private Duplicate claimAlike(Seeker seeker, Candidate found) {
        return found.claim(isBeyondDoubt(seeker.row(), found) ? Basis.PAYEE : Basis.AMOUNT);
    }

    private @Nullable Duplicate claimAny(Seeker seeker, LocalDate day) {
        Candidate found = index.find(seeker.row().amount(), day, candidate -> true);
        return found == null ? null : found.claim(Basis.AMOUNT);
    }

    private static boolean areAlike(Seeker seeker, Candidate candidate) {
        for (Merchant name : seeker.names()) {
            for (Merchant other : candidate.names()) {
                if (name.isLike(other)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A known row on another day may have been booked anew, or may be yesterday's fare in a filtered file. */
    private boolean isBeyondDoubt(Row row, Candidate candidate) {
        Transaction transaction = candidate.transaction();
        boolean sameCurrency = transaction.currency().equals(requireNonNullElse(row.currency(), accountCurrency));
        return sameCurrency && (!candidate.hasItsOwnRow() || transaction.date().equals(row.date()));
    }
}
