package app.tiffin.imports.send;

import static java.util.Comparator.naturalOrder;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Delivery.DeliveryState;
import app.tiffin.imports.model.ErrorStreak;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.store.BatchRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.lunchmoney.InsertOutcome;
import app.tiffin.storage.Stamps;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/**
 * Tells a row that Lunch Money never takes from an outage. Such a row keeps failing alone, each time just after a read
 * has succeeded, and either other inserts succeed or no other row is failing. Each row keeps its own {@link ErrorStreak}.
 */
@Singleton
class FailingRows {

    private final Rows rows;
    private final BatchRepository batches;
    private final Stamps stamps;

    /** When the latest insert that succeeded had started. One that was on its way when errors began proves nothing. */
    private final AtomicReference<Instant> lastSuccess = new AtomicReference<>(Instant.MIN);

    FailingRows(Rows rows, BatchRepository batches, Stamps stamps) {
        this.rows = rows;
        this.batches = batches;
        this.stamps = stamps;
    }

    /**
     * Makes an insert, and counts its error against its rows.
     *
     * @param partlySent whether other rows of the same import have gone in
     */
    InsertOutcome attempt(Batch batch, boolean partlySent, Supplier<InsertOutcome> insert) {
        Instant started = stamps.next();
        InsertOutcome outcome = insert.get();
        if (outcome instanceof InsertOutcome.Answered) {
            lastSuccess.accumulateAndGet(started, BinaryOperator.maxBy(naturalOrder()));
        } else if (outcome instanceof InsertOutcome.Unknown error) {
            Instant now = stamps.next();
            rows.change(batch, row -> row.with(row.delivery().with(after(error, row, batch, partlySent, now))));
        }
        return outcome;
    }

    boolean mayRetry(List<ImportRow> some) {
        return streakOf(some)
                .filter(streak -> !streak.mayRetryAt(stamps.next()))
                .isEmpty();
    }

    /** Whether to make sure that Lunch Money answers at all before these rows go again. That also ends the backoff. */
    boolean isPingNeeded(List<ImportRow> some) {
        return streakOf(some)
                .filter(streak -> streak.isRepeated()
                        && (some.size() == 1 || streak.hasSeenASuccess(requireNonNull(lastSuccess.get()))))
                .isPresent();
    }

    /** The rows of a batch have been sent together so far, so they all have the first row's streak. */
    static Optional<ErrorStreak> streakOf(List<ImportRow> some) {
        return some.stream().findFirst().map(row -> row.delivery().errors());
    }

    /** For a row that has been looked for and not found. If the user sends it again, it is tried again. */
    static ImportRow failedIfAtFault(ImportRow row) {
        ErrorStreak streak = row.delivery().errors();
        return streak == null || streak.fault() == null
                ? row
                : row.with(row.delivery()
                        .in(DeliveryState.REFUSED, streak.fault())
                        .with(ErrorStreak.none(streak.lastAt(), true)));
    }

    private ErrorStreak after(
            InsertOutcome.Unknown error, ImportRow row, Batch batch, boolean partlySent, Instant now) {
        boolean alone = batch.lines().size() == 1;
        ErrorStreak streak = requireNonNullElse(row.delivery().errors(), ErrorStreak.none(now, false))
                .plus(alone, requireNonNull(lastSuccess.get()), now);
        boolean atFault = alone
                && streak.isLasting()
                && (streak.failedBefore()
                        || otherRowsGoIn(streak, partlySent, error)
                        || isOnlyOneFailing(batch, streak));
        return atFault ? streak.blamed(error.asLastingFault()) : streak;
    }

    private boolean isOnlyOneFailing(Batch own, ErrorStreak streak) {
        return batches.findAll().stream()
                .filter(other -> !Objects.equals(other.id(), own.id()))
                .flatMap(other -> streakOf(rows.of(other)).stream())
                .noneMatch(other -> other.lastAt().isAfter(streak.firstAt()));
    }

    /** A gateway's error or a cut connection is more often an outage, and one success may have come just before it began. */
    private static boolean otherRowsGoIn(ErrorStreak streak, boolean partlySent, InsertOutcome.Unknown error) {
        return error.endedTheRequest() ? partlySent || streak.successesBetween() > 0 : streak.successesBetween() > 1;
    }
}
