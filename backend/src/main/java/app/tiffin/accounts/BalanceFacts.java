package app.tiffin.accounts;

import app.tiffin.budget.Balance;
import io.micronaut.serde.annotation.SerdeImport;
import io.micronaut.serde.annotation.Serdeable;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a manual account's balance, apart from its statements.
 *
 * @param own what the account held before Tiffin changed it, or what the user has set since
 * @param dated what {@code own} was on its day, where transactions that the user typed have moved it since
 * @param ownSince the rows that had moved the balance by then are in {@code own}
 * @param written what it held when Tiffin last wrote or read it, at {@code writtenAt}
 * @param offered what a request that may have landed since was to write
 * @param deleting the sum of its transactions that an undo is deleting, which may or may not move it
 */
@Serdeable
public record BalanceFacts(
        Balance own,
        @Nullable Balance dated,
        Instant ownSince,
        Balance written,
        Instant writtenAt,
        @Nullable Balance offered,
        @Nullable BigDecimal deleting) {

    /** Declares JSON serialisation for a type of the {@code budget} package, which may not depend on the framework. */
    @SerdeImport(Balance.class)
    interface StoredTypes {}

    public BalanceFacts holding(Balance held, Instant now) {
        return new BalanceFacts(own, dated, ownSince, held, now, null, null);
    }

    public BalanceFacts offering(Balance target) {
        return new BalanceFacts(own, dated, ownSince, written, writtenAt, target, deleting);
    }

    public BalanceFacts alsoDeleting(BigDecimal sum) {
        return new BalanceFacts(
                own, dated, ownSince, written, writtenAt, offered, deleting == null ? sum : deleting.add(sum));
    }

    /** Whether this has another amount than was last read, and a date since then. */
    public boolean isRedatedAndMovedIn(Balance held) {
        return held.asOf() != null
                && held.asOf().isAfter(writtenAt)
                && !held.hasDateOf(written)
                && held.amount().compareTo(written.amount()) != 0;
    }

    /** What month-ends can be worked out from. */
    public Balance ownOnItsDay() {
        return dated != null ? dated : own;
    }

    /** A typed transaction that had moved the balance no longer counts, once a fix has deleted it. */
    public BalanceFacts afterDeletes() {
        return dated != null
                        && deleting != null
                        && own.amount().subtract(dated.amount()).compareTo(deleting) == 0
                ? withOwn(dated, null, ownSince)
                : this;
    }

    BalanceFacts withOwn(Balance theirs, @Nullable Balance onItsDay, Instant since) {
        return new BalanceFacts(theirs, onItsDay, since, written, writtenAt, offered, deleting);
    }
}
