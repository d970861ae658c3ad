package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.StrayTransaction;
import app.tiffin.accounts.UpToDatePreviews;
import app.tiffin.budget.Account;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowDetails;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.EditRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.match.duplicates.Holdings;
import app.tiffin.match.duplicates.KnownRow;
import app.tiffin.match.duplicates.Match;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;

/** Matches a committed import's rows again, where their accounts may have changed since its preview. */
@Singleton
public class MatchAgain {

    /**
     * @param seen the transactions that the user has been shown as matches
     * @param unconfirmed the lines of duplicates that were matched by payee and day, and that the user has not confirmed
     */
    private record StoredRows(Map<String, List<BankRow>> byAccount, Set<Long> seen, Set<Integer> unconfirmed) {

        void add(ImportRow row) {
            RowDetails details = row.details();
            row.asBankRow()
                    .ifPresent(bank -> byAccount
                            .computeIfAbsent(row.entry().account(), first -> new ArrayList<>())
                            .add(bank));
            seen.addAll(details.matchedIds());
            boolean byPayee = details.isMatchedBy(Match.Basis.SAME_DAY) || details.isMatchedBy(Match.Basis.NEAR_DAY);
            if (row.status() == RowStatus.DUPLICATE && byPayee && details.decision() == null) {
                unconfirmed.add(row.line());
            }
        }
    }

    private final AccountStatements statements;
    private final UpToDatePreviews upToDate;
    private final HoldingsReader holdings;
    private final Rows rows;
    private final EditRepository edits;
    private final OfferAgain offerAgain;

    MatchAgain(
            AccountStatements statements,
            UpToDatePreviews upToDate,
            HoldingsReader holdings,
            Rows rows,
            EditRepository edits,
            OfferAgain offerAgain) {
        this.statements = statements;
        this.upToDate = upToDate;
        this.holdings = holdings;
        this.rows = rows;
        this.edits = edits;
        this.offerAgain = offerAgain;
    }

    /**
     * Lists the accounts now, and returns the change that stores what was found. That change may stop rows from being sent. It adds a row only if that was held as a possible duplicate of a transaction which now belongs to another row.
     *
     * @param linesOnTheirWay rows that the queue holds, and that must stay as they are
     */
    public Runnable prepare(Import anImport, Set<Integer> linesOnTheirWay, Supplier<LunchMoney> budget) {
        // A row that the user included may need a new identity, if a transaction already has its own.
        boolean edited = edits.existsFor(anImport.id());
        Counts counts = anImport.counts();
        boolean anyOpen = counts.fresh() + counts.possibleDuplicate() + counts.duplicate() > 0;
        List<AccountStatement> changed = statements.findByImportIdOrderById(anImport.id()).stream()
                .filter(statement -> anyOpen && (edited || !upToDate.isUpToDate(anImport.id(), statement.account())))
                .toList();
        if (changed.isEmpty()) {
            return () -> {};
        }
        StoredRows stored = new StoredRows(new HashMap<>(), new HashSet<>(), new HashSet<>());
        rows.forEachPage(anImport.id(), page -> page.forEach(stored::add));
        LunchMoney lunchMoney = budget.get();
        Map<String, SecondMatch> byAccount = new HashMap<>();
        for (AccountStatement statement : changed) {
            lunchMoney.accounts().stream()
                    .filter(account -> account.ref().toString().equals(statement.account()))
                    .filter(account -> stored.byAccount().containsKey(statement.account()))
                    .forEach(account ->
                            byAccount.put(statement.account(), match(statement, account, stored, lunchMoney)));
        }
        return () -> {
            rows.changeAll(anImport.id(), row -> {
                SecondMatch result = byAccount.get(row.entry().account());
                return result == null || linesOnTheirWay.contains(row.line()) ? row : result.applyTo(row);
            });
            byAccount.values().forEach(this::store);
        };
    }

    private SecondMatch match(AccountStatement statement, Account account, StoredRows stored, LunchMoney lunchMoney) {
        List<BankRow> own = requireNonNull(stored.byAccount().get(statement.account()));
        Holdings all = holdings.read(account, Span.ofDays(own.stream().map(BankRow::date)), lunchMoney);
        Set<KnownRow> contested = contested(statement.importId(), all.knownRows(), stored.unconfirmed());
        List<KnownRow> uncontestedRows = all.knownRows().stream()
                .filter(known -> !contested.contains(known))
                .toList();
        Holdings uncontested = new Holdings(all.currency(), all.transactions(), uncontestedRows, all.deletedIds());
        return new SecondMatch(
                statement,
                DuplicateMatcher.match(statement.outline(), own, uncontested),
                contested.stream().map(known -> known.key().line()).collect(toSet()),
                KnownRow.sentIds(uncontestedRows),
                stored.seen());
    }

    /** Two previews may each have matched a row of their own with the same hand-entered transaction. */
    private static Set<KnownRow> contested(UUID importId, List<KnownRow> known, Set<Integer> unconfirmed) {
        Set<Long> matchedByOthers = new HashSet<>();
        known.stream()
                .filter(row -> !row.key().importId().equals(importId))
                .forEach(row -> matchedByOthers.addAll(row.transactionIds()));
        matchedByOthers.removeAll(KnownRow.sentIds(known));
        return known.stream()
                .filter(row -> row.key().importId().equals(importId)
                        && unconfirmed.contains(row.key().line()))
                .filter(row -> !Collections.disjoint(matchedByOthers, row.transactionIds()))
                .collect(toSet());
    }

    private void store(SecondMatch result) {
        statements.updateOnlyInBudget(
                requireNonNull(result.statement().id()),
                StrayTransaction.allOf(result.matches().onlyInBudget()));
        result.matches().byLine().values().stream()
                .filter(match -> !match.displaced().isEmpty())
                .forEach(match -> offerAgain.displaced(
                        match.displaced(), match.transactions().get(0).id()));
    }
}
