package app.tiffin.imports.store;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.imports.model.ImportStatus;
import io.micronaut.core.annotation.Introspected;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An import's place in the queue.
 *
 * @param through whether its own requests are over, so that it waits only for the rest of its bundle
 * @param hasBatches whether rows of it are on their way, or may still land
 * @param accounts as {@code BUDGET/ACCOUNT}, with spaces between
 */
@Introspected
public record Turn(
        UUID id,
        ImportStatus status,
        @Nullable String bundle,
        boolean through,
        boolean hasBatches,
        int fresh,
        int sent,
        int toSplit,
        int split,
        @Nullable String accounts) {

    public boolean isAtWork() {
        return hasBatches || (status == ImportStatus.SENDING && !through);
    }

    /**
     * Imports into one account take it in turns, so that each knows what the one before it sent. Undos go first.
     *
     * @param queue in the order of their commits
     */
    public boolean mustWaitIn(List<Turn> queue) {
        boolean ahead = true;
        for (Turn other : queue) {
            ahead &= !other.id.equals(id);
            if (mustWaitFor(other, ahead)) {
                return true;
            }
        }
        return false;
    }

    public boolean mustWaitFor(Turn other, boolean otherIsAhead) {
        if (status == ImportStatus.SENDING || through || (other.through && !other.hasBatches) || other.id.equals(id)) {
            return false;
        }
        boolean goesFirst = other.isAtWork()
                || (status == ImportStatus.QUEUED && other.status == ImportStatus.UNDOING)
                || (otherIsAhead && other.status == status && !(status == ImportStatus.UNDOING && hasBatches));
        return goesFirst && sharesAnAccountWith(other);
    }

    public boolean sharesAnAccountWith(Turn other) {
        return accounts != null
                && (accounts.equals(other.accounts) || !Collections.disjoint(accountKeys(), other.accountKeys()));
    }

    public boolean isFor(long budgetId, String account) {
        return accountKeys().contains(budgetId + "/" + account);
    }

    public String bundleKey() {
        return requireNonNullElse(bundle, id.toString());
    }

    private List<String> accountKeys() {
        return accounts == null ? List.of() : List.of(accounts.split(" "));
    }
}
