package app.tiffin.imports.send;

import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowKey;
import app.tiffin.lunchmoney.InsertOutcome;
import app.tiffin.lunchmoney.ServerError;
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
 * Tells a row that Lunch Money always answers with a server error from an outage. Such a row keeps failing alone, each
 * time just after a read has succeeded, and either other inserts have succeeded or no other row is failing. This is
 * kept in memory: after a restart, finding out again costs a minute.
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

    synchronized void note(List<ImportRow> rows, long attempt, InsertOutcome outcome) {
        if (outcome instanceof InsertOutcome.Answered) {
            lastSuccessfulAttempt = Math.max(lastSuccessfulAttempt, attempt);
            rows.stream().map(RowKey::of).forEach(key -> {
                streaks.remove(key);
                atFaultBefore.remove(key);
            });
        } else if (outcome instanceof InsertOutcome.Unknown unknown && unknown.serverError() != null) {
            noteError(rows, unknown.serverError());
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
                .filter(streak -> streak.isRepeated() && (rows.size() == 1 || othersSucceededDuring(streak)))
                .isPresent();
    }

    /** Whether these rows have drawn the same error before. */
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

    private void noteError(List<ImportRow> rows, ServerError error) {
        Instant now = clock.instant();
        streaks.values()
                .removeIf(streak -> streak.lastAt().plus(FORGOTTEN_AFTER).isBefore(now));
        for (ImportRow row : rows) {
            RowKey key = RowKey.of(row);
            ErrorStreak streak = Optional.ofNullable(streaks.get(key))
                    .filter(earlier -> earlier.error().status() == error.status())
                    .orElseGet(() -> ErrorStreak.before(error, attempts, now))
                    .plus(rows.size() == 1, now);
            streaks.put(key, streak);
            if (rows.size() == 1
                    && streak.isLasting()
                    && (othersSucceededDuring(streak) || isOnlyRowFailing(streak) || atFaultBefore.contains(key))) {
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

    private boolean othersSucceededDuring(ErrorStreak streak) {
        return lastSuccessfulAttempt > streak.firstAttempt();
    }

    /** The rows of a batch have been sent together so far, so they all have the first row's streak. */
    private Optional<ErrorStreak> streakOf(List<ImportRow> rows) {
        return rows.stream().findFirst().map(RowKey::of).map(streaks::get);
    }
}
