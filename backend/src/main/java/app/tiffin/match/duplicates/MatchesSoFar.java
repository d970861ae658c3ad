package app.tiffin.match.duplicates;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.Transaction;
import app.tiffin.match.Span;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The matches made so far between one file's rows and an account's candidates, and what is known of the two. */
final class MatchesSoFar {

    private final StatementOutline file;
    private final String accountCurrency;
    private final SharedDays sharedDays;
    private final Span purchaseDays;
    private final Map<Integer, Match> byLine = new HashMap<>();

    MatchesSoFar(StatementOutline file, List<BankRow> rows, Holdings holdings) {
        this.file = file;
        this.accountCurrency = holdings.currency();
        this.sharedDays = new SharedDays(file, rows, holdings.knownRows());
        // A file that is cut by posting date has only some of the purchases of its oldest days.
        Span all = Span.ofDays(rows.stream().map(BankRow::date));
        this.purchaseDays =
                new Span(Collections.max(List.of(all.from(), file.period().from())), all.to());
    }

    Map<Integer, Match> byLine() {
        return byLine;
    }

    boolean isOpen(NamedRow row) {
        return !byLine.containsKey(row.row().line());
    }

    void forEachOpen(List<NamedRow> rows, Consumer<NamedRow> attempt) {
        for (NamedRow row : rows) {
            if (isOpen(row)) {
                attempt.accept(row);
            }
        }
    }

    /** A match that was settled before, whatever the user has made of the transaction since. */
    void addKnown(NamedRow row, Candidate candidate, Match.Basis basis) {
        add(row, candidate.match(basis, true, List.of()));
    }

    void addParts(NamedRow row, List<Candidate> parts, boolean certain) {
        List<Transaction> transactions = parts.stream()
                .flatMap(part -> part.match(Match.Basis.PARTS, certain, List.of()).transactions().stream())
                .toList();
        add(row, new Match(Match.Basis.PARTS, certain, transactions, null, List.of()));
    }

    void add(NamedRow row, Match match) {
        byLine.put(row.row().line(), match);
    }

    /** A match in another currency is never certain, even with the same number. */
    void add(NamedRow row, Candidate candidate, Match.Basis basis, boolean certain) {
        Transaction transaction = candidate.transaction();
        boolean sameCurrency = transaction == null
                || transaction.currency().equals(requireNonNullElse(row.row().currency(), accountCurrency));
        add(row, candidate.match(basis, certain && sameCurrency, List.of()));
    }

    boolean mayBeOtherPartOfDay(NamedRow row, Candidate candidate) {
        return sharedDays.mayBeSplitAcrossFiles(row.row(), candidate);
    }

    /** Whether the file's days include the candidate's, leaving out so many at each end. */
    boolean coversDayOf(Candidate candidate, int marginDays) {
        DateRelation relation = candidate.relation();
        boolean byPosting = relation.kind() == DateRelation.RelationKind.SAME_SOURCE
                || relation.rowDay() == DateRelation.DayOf.POSTING;
        return byPosting
                ? file.period().widenedBy(-marginDays).covers(candidate.statementDay())
                : purchaseDays.widenedBy(-marginDays).covers(relation.knownDay().in(candidate));
    }
}
