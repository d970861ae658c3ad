package app.tiffin.match.duplicates;

import app.tiffin.match.Identities;
import app.tiffin.match.duplicates.Match.Basis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Matches rows that Tiffin has met before, by the identities in the budget and in the ledger. */
final class MatchByIdentity {

    private final String source;
    private final MatchesSoFar matchesSoFar;
    private final Map<String, List<Candidate>> byIdentity = new HashMap<>();

    MatchByIdentity(String source, MatchesSoFar matchesSoFar, List<Candidate> candidates) {
        this.source = source;
        this.matchesSoFar = matchesSoFar;
        for (Candidate candidate : candidates) {
            candidate
                    .identities()
                    .forEach(identity -> byIdentity
                            .computeIfAbsent(identity, first -> new ArrayList<>(1))
                            .add(candidate));
        }
    }

    /** The transactions that were made from these rows, or firmly matched with them. */
    void matchFirm(List<NamedRow> rows) {
        matchesSoFar.forEachOpen(
                rows,
                row -> find(row, candidate -> wasMadeFrom(row.row(), candidate))
                        .ifPresent(found -> matchesSoFar.addKnown(row, found, Basis.IDENTITY)));
        matchLinked(rows, Link.MATCHED, Basis.SAME_DAY);
        matchLinked(rows, Link.PART, Basis.PARTS);
        matchLinked(rows, Link.LEFT_OUT, Basis.SAME_DAY);
        matchesSoFar.forEachOpen(rows, this::matchEarlierReading);
    }

    /** What was matched on weaker evidence stands, where no better row has taken the transaction. */
    void matchWeak(List<NamedRow> rows) {
        matchLinked(rows, Link.NEAR, Basis.NEAR_DAY);
        matchLinked(rows, Link.IN_SERIES, Basis.SERIES);
    }

    /** A different purchase with an identical row takes the next free occurrence number. */
    Map<Integer, String> freeIdentities(List<NamedRow> rows) {
        List<BankRow> clashing = rows.stream()
                .filter(row -> matchesSoFar.isOpen(row) || row.row().differsFrom() != null)
                .map(NamedRow::row)
                .filter(row -> byIdentity.containsKey(row.identity()))
                .toList();
        Map<Integer, String> freeByLine = new HashMap<>();
        if (!clashing.isEmpty()) {
            Set<String> taken = new HashSet<>(byIdentity.keySet());
            rows.forEach(row -> taken.add(row.row().identity()));
            Identities occurrences = new Identities();
            for (BankRow row : clashing) {
                String identity = row.identity();
                while (!taken.add(identity)) {
                    identity = occurrences.next(row.date(), row.amount(), row.currency(), row.description());
                }
                freeByLine.put(row.line(), identity);
            }
        }
        return freeByLine;
    }

    private void matchLinked(List<NamedRow> rows, Link link, Basis basis) {
        matchesSoFar.forEachOpen(rows, row -> {
            Predicate<KnownRow> isThisRow = known -> known.link() == link && isSameRow(row.row(), known);
            List<Candidate> linked = withIdentity(row.row().identity())
                    .filter(candidate -> row.mayBe(candidate)
                            && candidate.knownRows().stream().anyMatch(isThisRow))
                    .toList();
            if (!linked.isEmpty() && !matchesSoFar.mayBeOtherPartOfDay(row, linked.get(0))) {
                matchLinked(row, linked, isThisRow, basis);
            }
        });
    }

    /** The parts of a purchase are shared by the rows that make it up, and so are a series' transactions. */
    private void matchLinked(NamedRow row, List<Candidate> linked, Predicate<KnownRow> isThisRow, Basis basis) {
        KnownRow known =
                linked.get(0).knownRows().stream().filter(isThisRow).findFirst().orElseThrow();
        if (known.transactionIds().size() > 1) {
            matchesSoFar.addParts(
                    row, linked, linked.size() == known.transactionIds().size());
            return;
        }
        Optional<Candidate> free =
                linked.stream().filter(each -> !each.isMatched()).findFirst();
        if (free.isPresent()) {
            matchesSoFar.addKnown(row, free.get(), basis);
        } else if (known.link().isShared()) {
            matchesSoFar.addKnown(row, linked.get(0), basis);
        }
    }

    private void matchEarlierReading(NamedRow row) {
        row.row().earlierIdentities().stream()
                .flatMap(this::withIdentity)
                .filter(candidate -> !candidate.isMatched() && row.mayBe(candidate))
                .findFirst()
                .ifPresent(found -> matchesSoFar.addKnown(row, found, Basis.EARLIER_READING));
    }

    private Optional<Candidate> find(NamedRow row, Predicate<Candidate> fits) {
        return withIdentity(row.row().identity())
                .filter(candidate -> !candidate.isMatched() && row.mayBe(candidate) && fits.test(candidate))
                .filter(candidate -> !matchesSoFar.mayBeOtherPartOfDay(row, candidate))
                .findFirst();
    }

    private Stream<Candidate> withIdentity(String identity) {
        return byIdentity.getOrDefault(identity, List.of()).stream();
    }

    /** With no record of the row that it was made from, its id is all there is to go by. */
    private boolean wasMadeFrom(BankRow row, Candidate candidate) {
        List<KnownRow> recorded = candidate.knownRows().stream()
                .filter(known -> known.identity().equals(row.identity()))
                .toList();
        boolean sentAsThis =
                candidate.sentIdentity().filter(row.identity()::equals).isPresent()
                        || recorded.stream().anyMatch(known -> known.link() == Link.SENT);
        return sentAsThis && (recorded.isEmpty() || recorded.stream().anyMatch(known -> isSameRow(row, known)));
    }

    /**
     * Rows from another source are left to the comparison of dates, since that source may date the same purchase
     * differently.
     */
    private boolean isSameRow(BankRow row, KnownRow known) {
        return known.identity().equals(row.identity())
                && known.source().equals(source)
                && !DateRelation.arePostedApart(row, known);
    }
}
