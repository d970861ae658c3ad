package app.tiffin.match.duplicates;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Transaction;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Pairs the rows of one account with what it holds, one to one. Each kind of evidence is tried across the whole file
 * before a weaker one, so that a row never takes the transaction of another that fits it better.
 */
public final class DuplicateMatcher {

    /** How far apart the days of a row and its match may be. */
    public static final int NEAR_DAYS = DateRelation.NEAR_DAYS;

    private final StatementOutline file;
    private final List<NamedRow> rows;
    private final List<Candidate> candidates;
    private final MatchesSoFar matchesSoFar;
    private final MatchByIdentity byIdentity;

    private DuplicateMatcher(StatementOutline file, List<BankRow> bankRows, Holdings holdings) {
        MerchantCache merchants = new MerchantCache();
        this.file = file;
        this.rows = bankRows.stream().map(row -> new NamedRow(row, merchants)).toList();
        this.candidates = Candidate.allOf(holdings, merchants);
        this.matchesSoFar = new MatchesSoFar(file, bankRows, holdings);
        this.byIdentity = new MatchByIdentity(file.source(), matchesSoFar, candidates);
    }

    /** There must be at least one row. */
    public static Matches match(StatementOutline file, List<BankRow> rows, Holdings holdings) {
        return new DuplicateMatcher(file, rows, holdings).match();
    }

    private Matches match() {
        byIdentity.matchFirm(rows);
        DateRelations.learn(file, rows, candidates, matchesSoFar);
        MatchByAmount byAmount = amongSharedAmounts();
        byAmount.matchSameDay(candidate -> !candidate.mayGiveWay());
        byAmount.takeOverWeakMatches();
        byIdentity.matchWeak(rows);
        byAmount.matchSameDay(Candidate::mayGiveWay);
        byAmount.matchPostingDay();
        byAmount.matchSeries();
        byAmount.matchNearDay();
        MatchByPayee byPayee = new MatchByPayee(matchesSoFar, rows, candidates);
        byPayee.matchParts();
        byPayee.matchChangedAmount();
        byAmount.matchRest();
        return new Matches(matchesSoFar.byLine(), byIdentity.freeIdentities(rows), onlyInBudget());
    }

    /** Finding merchants is the costly part, so it is done only where an amount is open on both sides. */
    private MatchByAmount amongSharedAmounts() {
        Set<BigDecimal> shared = rows.stream()
                .filter(matchesSoFar::isOpen)
                .map(row -> row.row().amount().stripTrailingZeros())
                .collect(toCollection(HashSet::new));
        List<Candidate> offered = candidates.stream()
                .filter(candidate -> CandidateIndex.amountsOf(candidate).anyMatch(shared::contains))
                .toList();
        shared.retainAll(offered.stream().flatMap(CandidateIndex::amountsOf).collect(toSet()));
        List<NamedRow> seeking = rows.stream()
                .filter(row -> shared.contains(row.row().amount().stripTrailingZeros()))
                .toList();
        Repeats.mark(seeking, offered);
        return new MatchByAmount(matchesSoFar, seeking, offered);
    }

    /** Near the file's ends, a transaction that another statement shows may simply belong to that one. */
    private List<Transaction> onlyInBudget() {
        return candidates.stream()
                .filter(candidate -> !candidate.isMatched())
                .filter(candidate -> candidate.isForeign()
                        ? file.period().covers(candidate.date())
                        : matchesSoFar.coversDayOf(
                                candidate, candidate.relation().isExact() ? 1 : DateRelation.NEAR_DAYS))
                .flatMap(candidate -> Stream.ofNullable(candidate.transaction()))
                .sorted(comparing(Transaction::date))
                .toList();
    }
}
