package app.tiffin.imports.ledger;

import static java.util.stream.Collectors.toSet;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Import;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import app.tiffin.storage.Stamps;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The listing that the queue works from for each bundle. It is taken after the user's last command, and the ledger says
 * what Tiffin has sent or deleted since. It is kept in memory on purpose: a restart or a restored backup lists afresh.
 */
@Singleton
public class Listings {

    /** A bank sync, or the user, may have added rows after this long. */
    private static final Duration LIFETIME = Duration.ofMinutes(10);

    private final Map<String, AtomicReference<BudgetListing>> byBundle = new ConcurrentHashMap<>();
    private final AccountStatements statements;
    private final Ledger ledger;
    private final DisplacedTransactions displaced;
    private final Stamps stamps;

    Listings(AccountStatements statements, Ledger ledger, DisplacedTransactions displaced, Stamps stamps) {
        this.statements = statements;
        this.ledger = ledger;
        this.displaced = displaced;
        this.stamps = stamps;
    }

    /** One that has all that the import needs. A new one also has what the rest of its bundle will. */
    public BudgetListing of(Import anImport, LunchMoney lunchMoney) {
        // Should a command come while this lists, the slot is dropped with what is put into it.
        AtomicReference<BudgetListing> slot =
                byBundle.computeIfAbsent(anImport.bundleKey(), first -> new AtomicReference<>());
        BudgetListing kept = slot.get();
        if (kept != null
                && kept.takenAt().plus(LIFETIME).isAfter(stamps.next())
                && statements.findByImportIdOrderById(anImport.id()).stream()
                        .allMatch(each -> kept.covers(each.ref(), ledger.daysAround(each)))) {
            return kept;
        }
        List<AccountStatement> queued = statements.queuedWith(anImport.id(), anImport.bundle());
        Set<AccountRef> accounts = queued.stream().map(AccountStatement::ref).collect(toSet());
        if (!anImport.isBeingUndone()) {
            displaced.catchUp(lunchMoney);
        }
        BudgetListing taken = BudgetListing.take(
                queued.stream()
                        .map(ledger::daysAround)
                        .reduce(Span::joinedWith)
                        .orElse(Span.around(LocalDate.EPOCH, 0)),
                accounts.size() == 1 ? accounts.iterator().next() : null,
                stamps.next(),
                lunchMoney);
        slot.set(taken);
        return taken;
    }

    /** As above, for several imports of one bundle. */
    public BudgetListing of(List<Import> bundle, LunchMoney lunchMoney) {
        return bundle.stream()
                .map(member -> of(member, lunchMoney))
                .reduce((earlier, latest) -> latest)
                .orElseThrow();
    }

    /** Has the bundle go on from this listing, or with null from a new one. */
    public void startFrom(Import anImport, @Nullable BudgetListing listing) {
        byBundle.compute(
                anImport.bundleKey(), (key, earlier) -> listing == null ? null : new AtomicReference<>(listing));
    }

    public void forget(Import anImport) {
        startFrom(anImport, null);
    }

    /** For a change to the budget that the ledger does not show. */
    public void forgetAll() {
        byBundle.clear();
    }
}
