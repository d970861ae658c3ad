package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.StrayTransaction;
import app.tiffin.accounts.UpToDatePreviews;
import app.tiffin.budget.Account;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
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
import app.tiffin.match.duplicates.Match;
import app.tiffin.match.duplicates.Matches;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Holds a committed import's rows against their accounts once more, where those may have changed since its preview. */
@Singleton
public class MatchAgain {

    private record Outcome(AccountStatement statement, Matches matches) {}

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
     * Lists the accounts now, and returns the change that stores what was found. That only takes rows out of the sending.
     *
     * @param linesOnTheirWay rows that the queue holds, and that must stay as they are
     */
    public Runnable prepare(Import anImport, Set<Integer> linesOnTheirWay, Supplier<LunchMoney> budget) {
        // A row that the user included may need an identity that nothing has.
        boolean edited = edits.existsFor(anImport.id());
        boolean anyOpen = anImport.counts().fresh() + anImport.counts().possibleDuplicate() > 0;
        List<AccountStatement> changed = statements.findByImportIdOrderById(anImport.id()).stream()
                .filter(statement -> anyOpen && (edited || !upToDate.isUpToDate(anImport.id(), statement.account())))
                .toList();
        if (changed.isEmpty()) {
            return () -> {};
        }
        Map<String, Outcome> byAccount = match(anImport, changed, budget.get());
        return () -> {
            rows.changeAll(anImport.id(), row -> {
                Outcome outcome = byAccount.get(row.entry().account());
                return outcome == null || linesOnTheirWay.contains(row.line()) ? row : judged(row, outcome.matches());
            });
            byAccount.values().forEach(this::store);
        };
    }

    private Map<String, Outcome> match(Import anImport, List<AccountStatement> changed, LunchMoney lunchMoney) {
        Map<String, List<BankRow>> rowsByAccount = new HashMap<>();
        rows.forEachPage(
                anImport.id(),
                page -> page.forEach(row -> row.asBankRow()
                        .ifPresent(bank -> rowsByAccount
                                .computeIfAbsent(row.entry().account(), first -> new ArrayList<>())
                                .add(bank))));
        Map<String, Account> accounts = lunchMoney.accounts().stream()
                .collect(toMap(account -> account.ref().toString(), account -> account));
        Map<String, Outcome> byAccount = new HashMap<>();
        for (AccountStatement statement : changed) {
            Account account = accounts.get(statement.account());
            List<BankRow> own = rowsByAccount.get(statement.account());
            if (account != null && own != null) {
                Holdings held = holdings.read(account, Span.ofDays(own.stream().map(BankRow::date)), lunchMoney);
                byAccount.put(
                        statement.account(),
                        new Outcome(statement, DuplicateMatcher.match(statement.outline(), own, held)));
            }
        }
        return byAccount;
    }

    private void store(Outcome outcome) {
        statements.updateOnlyInBudget(
                requireNonNull(outcome.statement().id()),
                StrayTransaction.allOf(outcome.matches().onlyInBudget()));
        outcome.matches().byLine().values().stream()
                .filter(match -> !match.displaced().isEmpty())
                .forEach(match -> offerAgain.displaced(
                        match.displaced(), match.transactions().get(0).id()));
    }

    private static ImportRow judged(ImportRow row, Matches matches) {
        if (row.status() != RowStatus.NEW && row.status() != RowStatus.POSSIBLE_DUPLICATE) {
            return row;
        }
        Match match = matches.byLine().get(row.line());
        if (match != null && (!wasIncluded(row) || overrulesTheUser(match, row))) {
            return row.matchedWith(match);
        }
        String free = matches.freeIdentityByLine().get(row.line());
        return free != null && row.status() == RowStatus.NEW && !row.fate().twinSeen() ? row.withIdentity(free) : row;
    }

    private static boolean wasIncluded(ImportRow row) {
        return row.status() == RowStatus.NEW
                && (row.extras().decision() == UserDecision.INCLUDED
                        || row.extras().lookalike() != null
                        || row.fate().twinSeen());
    }

    /** Only a transaction that is this row beyond doubt, and that the user cannot have seen, keeps it from being sent. */
    private static boolean overrulesTheUser(Match match, ImportRow row) {
        if (!match.certain() || match.transactions().isEmpty() || match.basis() == Match.Basis.SERIES) {
            return false;
        }
        return ExternalId.of(match.transactions().get(0))
                .filter(id -> id.identity().equals(row.source().identity()))
                .map(id -> !row.fate().overrules(id.generation()))
                .orElse(true);
    }
}
