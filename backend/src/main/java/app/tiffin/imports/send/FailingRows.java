package app.tiffin.imports.send;

import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowKey;
import app.tiffin.lunchmoney.InsertOutcome;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Tells a row that Lunch Money never takes from an outage. Such a row keeps failing alone, each time just after a read
 * has succeeded, and either other inserts succeed or no other row is failing. This is kept in memory: after a restart,
 * finding out again costs a minute.
 */
@Singleton
class FailingRows {

    /** A row that has not been tried for this long is no longer in the queue. */
    private static final Duration FORGOTTEN_AFTER = Duration.ofHours(1);

    private final Clock clock;
    private final Map<RowKey, ErrorStreak> streaks = new HashMap<>();

    /** The rows that were found to be at fault, until they go in. They may be sent again with no others beside them. */
    private final Set<RowKey> atFaultBefore = new HashSet<>();

    private final Map<RowId, String> reasonsToFail = new HashMap<>();
    private long attempts;
    private long lastSuccessfulAttempt;

    FailingRows(Clock clock) {
        this.clock = clock;
    }

    /** Numbers an insert as it starts. One that was already on its way when errors began proves nothing by succeeding. */
    synchronized long nextAttempt() {
        return ++attempts;
    }

    /** @param partlySent whether other rows of the same import have gone in */
    synchronized void note(List<ImportRow> rows, boolean partlySent, long attempt, InsertOutcome outcome) {
        if (outcome instanceof InsertOutcome.Answered) {
            lastSuccessfulAttempt = Math.max(lastSuccessfulAttempt, attempt);
            rows.stream().map(RowKey::of).forEach(key -> {
                streaks.remove(key);
                atFaultBefore.remove(key);
            });
        } else if (outcome instanceof InsertOutcome.Unknown unknown) {
            noteError(rows, partlySent, unknown);
        }
    }

    synchronized boolean mayRetry(List<ImportRow> rows) {
        return streakOf(rows)
                .filter(streak -> streak.retryAt().isAfter(clock.instant()))
                .isEmpty();
    }

    /** Whether to make sure that Lunch Money answers at all before these rows go again. That also ends the backoff. */
    synchronized boolean isPingNeeded(List<ImportRow> rows) {
        return streakOf(rows)
                .filter(streak ->
                        streak.isRepeated() && (rows.size() == 1 || streak.hasSeenASuccess(lastSuccessfulAttempt)))
                .isPresent();
    }

    /** Whether these rows have drawn an error before. */
    synchronized boolean areRepeating(List<ImportRow> rows) {
        return streakOf(rows).filter(ErrorStreak::isRepeated).isPresent();
    }

    /** Whether the row is to fail, unless its last request turns out to have landed. */
    synchronized boolean isAtFault(ImportRow row) {
        return reasonsToFail.containsKey(row.id());
    }

    /** Gives the reason once. If the user sends the row again, it is tried again. */
    synchronized Optional<String> takeReasonToFail(ImportRow row) {
        return Optional.ofNullable(reasonsToFail.remove(row.id()));
    }

    private void noteError(List<ImportRow> rows, boolean partlySent, InsertOutcome.Unknown error) {
        Instant now = clock.instant();
        streaks.values()
                .removeIf(streak -> streak.lastAt().plus(FORGOTTEN_AFTER).isBefore(now));
        for (ImportRow row : rows) {
            RowKey key = RowKey.of(row);
            ErrorStreak streak = Optional.ofNullable(streaks.get(key))
                    .orElseGet(() -> ErrorStreak.before(attempts, now))
                    .plus(rows.size() == 1, attempts, lastSuccessfulAttempt, now);
            streaks.put(key, streak);
            if (rows.size() == 1
                    && streak.isLasting()
                    && (otherRowsGoIn(streak, partlySent, error)
                            || isOnlyRowFailing(streak)
                            || atFaultBefore.contains(key))) {
                reasonsToFail.put(row.id(), error.asLastingFault());
                atFaultBefore.add(key);
                streaks.remove(key);
            }
        }
    }

    private boolean isOnlyRowFailing(ErrorStreak streak) {
        return streaks.values().stream()
                        .filter(each -> each.lastAt().isAfter(streak.firstAt()))
                        .count()
                == 1;
    }

    /** A gateway's error or a cut connection is more often an outage, and one success may have come just before it began. */
    private static boolean otherRowsGoIn(ErrorStreak streak, boolean partlySent, InsertOutcome.Unknown error) {
        return error.endedTheRequest() ? partlySent || streak.successesBetween() > 0 : streak.successesBetween() > 1;
    }

    /** The rows of a batch have been sent together so far, so they all have the first row's streak. */
    private Optional<ErrorStreak> streakOf(List<ImportRow> rows) {
        return rows.stream().findFirst().map(RowKey::of).map(streaks::get);
    }
}
