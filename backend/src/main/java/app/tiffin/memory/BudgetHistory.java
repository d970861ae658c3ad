package app.tiffin.memory;

import app.tiffin.category.History;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.StoredTransaction;
import app.tiffin.match.Span;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A budget's history, fetched once and then by changes, and learned from again only when it has changed. */
@Singleton
public class BudgetHistory {

    private record Learned(long budgetId, long version, LocalDate day, History history) {}

    private final Database database;
    private final HistoryEntries entries;
    private final StoredExamples examples;
    private final HistoryCursors cursors;
    private final SeenAmounts seen;
    private final Clock clock;
    private final AtomicLong version = new AtomicLong();
    private @Nullable Learned learned;

    BudgetHistory(
            Database database,
            HistoryEntries entries,
            StoredExamples examples,
            HistoryCursors cursors,
            SeenAmounts seen,
            Clock clock) {
        this.examples = examples;
        this.database = database;
        this.entries = entries;
        this.cursors = cursors;
        this.seen = seen;
        this.clock = clock;
    }

    /** As of the last {@link #catchUp}. */
    public synchronized History of(long budgetId) {
        return learned(budgetId);
    }

    /** Learns from what is stored for the budget that changed last, so that a first preview need not wait for it. */
    public synchronized void learnAhead() {
        cursors.findAll().stream()
                .max(Comparator.comparing(HistoryCursor::newestChange))
                .ifPresent(cursor -> learned(cursor.budgetId()));
    }

    private History learned(long budgetId) {
        long current = version.get();
        LocalDate today = LocalDate.now(clock);
        if (learned == null
                || learned.budgetId() != budgetId
                || learned.version() != current
                || !learned.day().equals(today)) {
            learned = null; // Two large histories need not fit in the heap together.
            learned = new Learned(budgetId, current, today, learn(budgetId, today));
        }
        return learned.history();
    }

    /** A correction is the user's word, and counts before Lunch Money knows of it. */
    public void add(HistoryEntry correction) {
        database.change(() -> {
            entries.deleteAll(List.of(correction));
            entries.saveAll(List.of(correction));
        });
        version.incrementAndGet();
    }

    /** Fetches what has changed. {@code eachPage} sees the changes too, before they count as fetched. */
    public synchronized void catchUp(LunchMoney lunchMoney, Consumer<List<StoredTransaction>> eachPage) {
        long budgetId = lunchMoney.budget().id();
        Optional<Instant> since = cursors.findById(budgetId).map(HistoryCursor::newestChange);
        HistoryFetch fetch = new HistoryFetch(budgetId, since.orElse(Instant.MIN), database, entries, eachPage);
        try {
            lunchMoney.changedTransactions(
                    since.orElse(null), fetch.andThen(each -> seen.add(budgetId, each.transaction())));
            fetch.flush();
        } finally {
            if (fetch.changedAnything()) {
                version.incrementAndGet();
            }
        }
        if (since.isEmpty()) {
            seen.completed(budgetId, Span.ALL_TIME);
        }
        if (fetch.newestChange().isAfter(since.orElse(Instant.MIN))) {
            database.change(() -> {
                cursors.deleteById(budgetId);
                cursors.save(new HistoryCursor(budgetId, fetch.newestChange()));
            });
        }
    }

    private History learn(long budgetId, LocalDate today) {
        var builder = History.builder(today);
        examples.forEach(budgetId, builder::add);
        return builder.build();
    }
}
