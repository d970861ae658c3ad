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
import app.tiffin.imports.model.UserDecision;
import app.tiffin.imports.store.EditRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.ExternalId;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.match.duplicates.Holdings;
import app.tiffin.match.duplicates.KnownRow;
import app.tiffin.match.duplicates.Link;
import app.tiffin.match.duplicates.Match;
import app.tiffin.match.duplicates.Matches;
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

    /** @param contested the lines of duplicates whose transaction another import has matched too */
    private record AccountResult(
            AccountStatement statement, Matches matches, Set<Integer> contested, Set<Long> sentByTiffin) {}

    /**
     * @param seen the transactions that the user has been shown as matches
     * @param unconfirmed the lines of duplicates that were matched by payee and day, with no word from the user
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
     * Lists the accounts now, and returns the change that stores what was found. That takes rows out of the sending,
     * and adds only held rows whose look-alike the ledger now shows to be another row.
     *
     * @param linesOnTheirWay rows that the queue holds, and that must stay as they are
     */
    public Runnable prepare(Import anImport, Set<Integer> linesOnTheirWay, Supplier<LunchMoney> budget) {
        // A row that the user included may need an identity that nothing has.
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
        Map<String, AccountResult> byAccount = new HashMap<>();
        for (AccountStatement statement : changed) {
            lunchMoney.accounts().stream()
                    .filter(account -> account.ref().toString().equals(statement.account()))
                    .filter(account -> stored.byAccount().containsKey(statement.account()))
                    .forEach(account ->
                            byAccount.put(statement.account(), match(statement, account, stored, lunchMoney)));
        }
        return () -> {
            rows.changeAll(anImport.id(), row -> {
                AccountResult result = byAccount.get(row.entry().account());
                return result == null || linesOnTheirWay.contains(row.line())
                        ? row
                        : judged(row, result, stored.seen());
            });
            byAccount.values().forEach(this::store);
        };
    }

    private AccountResult match(AccountStatement statement, Account account, StoredRows stored, LunchMoney lunchMoney) {
        List<BankRow> own = requireNonNull(stored.byAccount().get(statement.account()));
        Holdings held = holdings.read(account, Span.ofDays(own.stream().map(BankRow::date)), lunchMoney);
        Set<KnownRow> contested = contested(statement.importId(), held.knownRows(), stored.unconfirmed());
        List<KnownRow> standing = held.knownRows().stream()
                .filter(known -> !contested.contains(known))
                .toList();
        Holdings without = new Holdings(held.currency(), held.transactions(), standing, held.deletedIds());
        return new AccountResult(
                statement,
                DuplicateMatcher.match(statement.outline(), own, without),
                contested.stream().map(known -> known.key().line()).collect(toSet()),
                standing.stream()
                        .filter(known -> known.link() == Link.SENT)
                        .flatMap(known -> known.transactionIds().stream())
                        .collect(toSet()));
    }

    /** Two previews may each have taken one typed transaction for a row of their own. */
    private static Set<KnownRow> contested(UUID importId, List<KnownRow> known, Set<Integer> unconfirmed) {
        Set<Long> matchedByOthers = new HashSet<>();
        known.stream()
                .filter(row -> !row.key().importId().equals(importId))
                .forEach(row -> matchedByOthers.addAll(row.transactionIds()));
        known.stream()
                .filter(row -> row.link() == Link.SENT)
                .forEach(row -> row.transactionIds().forEach(matchedByOthers::remove));
        return known.stream()
                .filter(row -> row.key().importId().equals(importId)
                        && unconfirmed.contains(row.key().line()))
                .filter(row -> !Collections.disjoint(matchedByOthers, row.transactionIds()))
                .collect(toSet());
    }

    private void store(AccountResult result) {
        statements.updateOnlyInBudget(
                requireNonNull(result.statement().id()),
                StrayTransaction.allOf(result.matches().onlyInBudget()));
        result.matches().byLine().values().stream()
                .filter(match -> !match.displaced().isEmpty())
                .forEach(match -> offerAgain.displaced(
                        match.displaced(), match.transactions().get(0).id()));
    }

    private static ImportRow judged(ImportRow row, AccountResult result, Set<Long> seen) {
        Matches matches = result.matches();
        Match match = matches.byLine().get(row.line());
        if (result.contested().contains(row.line())) {
            return match != null
                    ? row.matchedWith(match)
                    : row.as(
                            RowStatus.POSSIBLE_DUPLICATE,
                            "A row of another file may be this transaction too. Is it the same?");
        }
        if (row.status() != RowStatus.NEW && row.status() != RowStatus.POSSIBLE_DUPLICATE) {
            return row;
        }
        if (match != null && (!wasIncluded(row) || overrulesTheUser(match, row, seen))) {
            return row.matchedWith(match);
        }
        // A preview that was made while another import was sending could not yet tell whose that one's rows were.
        boolean cleared = row.status() == RowStatus.POSSIBLE_DUPLICATE
                && !Collections.disjoint(result.sentByTiffin(), row.details().matchedIds());
        ImportRow open = cleared ? row.withoutMatch() : row;
        String free = matches.freeIdentityByLine().get(row.line());
        return free != null && open.status() == RowStatus.NEW && !open.outcome().matchSeen()
                ? open.withIdentity(free)
                : open;
    }

    private static boolean wasIncluded(ImportRow row) {
        return row.status() == RowStatus.NEW
                && (row.details().decision() == UserDecision.INCLUDED
                        || row.details().lookalike() != null
                        || row.outcome().matchSeen());
    }

    /** A row that the user included is held back only by a certain match that the user cannot have seen. */
    private static boolean overrulesTheUser(Match match, ImportRow row, Set<Long> seen) {
        boolean unseen = match.transactions().stream().anyMatch(each -> !seen.contains(each.id()));
        if (!match.certain() || !unseen || match.basis() == Match.Basis.SERIES) {
            return false;
        }
        return ExternalId.of(match.transactions().get(0))
                .filter(id -> id.identity().equals(row.source().identity()))
                .map(id -> !row.outcome().overrules(id.generation()))
                .orElse(true);
    }
}
