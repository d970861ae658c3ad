package app.tiffin.imports.send;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.ledger.BudgetListing;
import app.tiffin.imports.ledger.Ledger;
import app.tiffin.imports.ledger.Listings;
import app.tiffin.imports.ledger.Rematch;
import app.tiffin.imports.ledger.Timeline;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Turn;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.DuplicateMatcher;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Ends a bundle's imports together, once all are through: their neighbours are matched again, and their accounts' balances set. */
@Singleton
class Finish {

    /** An import can change what becomes of another's rows this far from its own. */
    private static final int DAYS_AFFECTED = DuplicateMatcher.LONGEST_DELAY + DuplicateMatcher.USUAL_DELAY;

    private final Database database;
    private final ImportRepository imports;
    private final AccountStatements statements;
    private final Ledger ledger;
    private final Listings listings;
    private final Rematch rematch;
    private final Balances balances;
    private final Endings endings;

    Finish(
            Database database,
            ImportRepository imports,
            AccountStatements statements,
            Ledger ledger,
            Listings listings,
            Rematch rematch,
            Balances balances,
            Endings endings) {
        this.database = database;
        this.imports = imports;
        this.statements = statements;
        this.ledger = ledger;
        this.listings = listings;
        this.rematch = rematch;
        this.balances = balances;
        this.endings = endings;
    }

    /** Does nothing more if the user changes a row meanwhile, and is then called again. */
    void finish(List<Import> bundle, List<Turn> queue, LunchMoney lunchMoney) {
        Import first = bundle.get(0);
        Map<AccountRef, Span> days = new HashMap<>();
        bundle.stream()
                .flatMap(member -> statements.findByImportIdOrderById(member.id()).stream())
                .forEach(statement -> days.merge(statement.ref(), ledger.daysAround(statement), Span::joinedWith));
        BudgetListing listing = listings.of(bundle, lunchMoney);
        for (Account account : lunchMoney.freshAccounts()) {
            Span listed = days.get(account.ref());

            if (listed != null && !matchNeighbours(rematch.timeline(account, listed, listing, lunchMoney), listed)) {
                return;
            }
            boolean deleting = balances.isDeleting(first.planned().budgetId(), account.ref());
            // An undo that is still deleting settles the account itself, when it ends.
            boolean undoAtWork =
                    queue.stream().anyMatch(turn -> turn.status() == ImportStatus.UNDOING && turn.isAtWork());
            if (!account.ref().synced() && (deleting ? !undoAtWork : listed != null)) {
                balances.settle(account, listing, lunchMoney);
            }
        }
        database.change(() -> bundle.forEach(endings::end));
        listings.forget(first);
    }

    /** An import that has yet to start is matched again when it does. */
    private boolean matchNeighbours(Timeline timeline, Span listed) {
        Span affected = listed.widenedBy(DAYS_AFFECTED - Ledger.DAYS_AROUND);
        return timeline.statements().stream()
                .filter(statement -> statement.standing() != AccountStatement.Standing.WITHDRAWN)
                .filter(statement -> imports.findById(statement.importId())
                        .filter(owner ->
                                owner.status() == ImportStatus.READING || owner.status() == ImportStatus.QUEUED)
                        .isEmpty())
                .allMatch(statement -> rematch.statement(timeline, statement, affected));
    }
}
