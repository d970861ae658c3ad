package app.tiffin.imports.send;

import app.tiffin.accounts.AccountStatements;
import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.audit.Auditor;
import app.tiffin.imports.ledger.BudgetListing;
import app.tiffin.imports.ledger.Ledger;
import app.tiffin.imports.ledger.Listings;
import app.tiffin.imports.ledger.Rematch;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.Turn;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Ends a bundle's imports together, once all are through: their accounts' balances are set, and their days audited. */
@Singleton
class Finish {

    /** An import can change what becomes of another's rows this far from its own. */
    private static final int DAYS_AFFECTED = DuplicateMatcher.LONGEST_DELAY + DuplicateMatcher.USUAL_DELAY;

    private final Database database;
    private final Auditor auditor;
    private final AccountStatements statements;
    private final Ledger ledger;
    private final Listings listings;
    private final Rematch rematch;
    private final Balances balances;
    private final Endings endings;

    Finish(
            Database database,
            Auditor auditor,
            AccountStatements statements,
            Ledger ledger,
            Listings listings,
            Rematch rematch,
            Balances balances,
            Endings endings) {
        this.database = database;
        this.auditor = auditor;
        this.statements = statements;
        this.ledger = ledger;
        this.listings = listings;
        this.rematch = rematch;
        this.balances = balances;
        this.endings = endings;
    }

    /**
     * Does nothing more if the user changes a row meanwhile, and is then called again.
     *
     * @return false if it must wait, because one of its balances is moving
     */
    boolean finish(List<Import> bundle, List<Turn> queue, LunchMoney lunchMoney) {
        Import first = bundle.get(0);
        Map<AccountRef, Span> days = new HashMap<>();
        bundle.stream()
                .flatMap(member -> statements.findByImportIdOrderById(member.id()).stream())
                .forEach(statement -> days.merge(statement.ref(), ledger.daysAround(statement), Span::joinedWith));
        long budgetId = first.planned().budgetId();

        if (days.keySet().stream().anyMatch(account -> isMoving(budgetId, account, queue))) {
            return false;
        }
        BudgetListing listing = listings.of(bundle, lunchMoney);
        for (Account account : lunchMoney.freshAccounts()) {
            Span listed = days.get(account.ref());
            if (listed == null) {
                // An undo may have deleted a row that the user had moved here.
                if (balances.isDeleting(budgetId, account.ref()) && !isMoving(budgetId, account.ref(), queue)) {
                    settle(account, bundle, listing, lunchMoney);
                }
            } else if (!auditor.audit(
                    rematch.timeline(account, listed, listing, lunchMoney),
                    listed.widenedBy(DAYS_AFFECTED - Ledger.DAYS_AROUND),
                    () -> account.ref().synced() ? account : settle(account, bundle, listing, lunchMoney),
                    budgetId)) {
                return true;
            }
        }
        database.change(() -> bundle.forEach(endings::end));
        listings.forget(first);
        return true;
    }

    /** Whether rows on their way, or an undo's deletes, may have moved the balance already. Their own import's end settles it. */
    private boolean isMoving(long budgetId, AccountRef account, List<Turn> queue) {
        return queue.stream()
                .anyMatch(turn -> (turn.hasBatches() && turn.isFor(budgetId, account.toString()))
                        || (turn.status() == ImportStatus.UNDOING
                                && turn.isAtWork()
                                && balances.isDeleting(budgetId, account)));
    }

    private Account settle(Account account, List<Import> bundle, BudgetListing listing, LunchMoney lunchMoney) {
        Account settled = balances.settle(account, listing, lunchMoney);
        String name = account.ref().toString();
        BigDecimal now = settled.balance().amount();
        database.change(() -> bundle.stream()
                .filter(member ->
                        now.compareTo(account.balance().amount()) != 0 || statements.adjusts(member.id(), name))
                .forEach(member -> statements.setBalanceAfter(member.id(), name, now)));
        return settled;
    }
}
