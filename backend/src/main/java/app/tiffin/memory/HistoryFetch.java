package app.tiffin.memory;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.Transaction;
import app.tiffin.lunchmoney.StoredTransaction;
import app.tiffin.match.ExternalId;
import app.tiffin.storage.Database;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** One pass over the transactions that changed, storing a page at a time what can be learned from them. */
final class HistoryFetch implements Consumer<StoredTransaction> {

    private static final int PAGE = 2_000;

    private final long budgetId;
    private final Instant since;
    private final Database database;
    private final HistoryEntries entries;
    private final Consumer<List<StoredTransaction>> eachPage;
    private final List<StoredTransaction> page = new ArrayList<>();
    private Instant newestChange;
    private boolean changedAnything;

    HistoryFetch(
            long budgetId,
            Instant since,
            Database database,
            HistoryEntries entries,
            Consumer<List<StoredTransaction>> eachPage) {
        this.eachPage = eachPage;
        this.budgetId = budgetId;
        this.since = since;
        this.newestChange = since;
        this.database = database;
        this.entries = entries;
    }

    @Override
    public void accept(StoredTransaction stored) {
        Transaction transaction = stored.transaction();
        if (transaction.updatedAt().isAfter(since)) {
            newestChange = Collections.max(List.of(newestChange, transaction.updatedAt()));
            page.add(stored);
        }
        if (page.size() == PAGE) {
            flush();
        }
    }

    void flush() {
        if (page.isEmpty()) {
            return;
        }
        eachPage.accept(page);
        List<HistoryEntry> all = page.stream()
                .map(StoredTransaction::transaction)
                .map(this::entry)
                .toList();
        List<HistoryEntry> kept = page.stream()
                .map(StoredTransaction::transaction)
                .filter(HistoryFetch::teaches)
                .map(this::entry)
                .toList();
        database.change(() -> {
            int dropped = entries.deleteAll(all);
            entries.saveAll(kept);
            changedAnything |= dropped > 0 || !kept.isEmpty();
        });
        page.clear();
    }

    Instant newestChange() {
        return newestChange;
    }

    boolean changedAnything() {
        return changedAnything;
    }

    /**
     * Our own guesses are learned from only once the user has reviewed them. Otherwise a wrong guess would reinforce
     * itself.
     */
    private static boolean teaches(Transaction transaction) {
        // A part of a split has no external id to tell whose it is.
        boolean ourGuess = !transaction.reviewed()
                && (ExternalId.mayBeOurs(transaction) || transaction.kind() == Transaction.TransactionKind.SPLIT_CHILD);
        boolean renamed = !transaction.payee().equals(transaction.originalName());
        return !ourGuess
                && transaction.kind() != Transaction.TransactionKind.SPLIT_PARENT
                && (transaction.categoryId() != null || renamed);
    }

    private HistoryEntry entry(Transaction transaction) {
        return new HistoryEntry(
                new HistoryEntry.HistoryEntryId(budgetId, Long.toString(transaction.id())),
                requireNonNullElse(transaction.originalName(), transaction.payee()),
                transaction.payee(),
                transaction.categoryId(),
                transaction.date(),
                transaction.amount());
    }
}
