package app.tiffin.quota;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the replies have taught us, and so whether a request may go. Each event is a pure function to the next state.
 *
 * @param window null while the server has announced none
 * @param silent whether the server answers without announcing anything, which leaves the local ceilings to apply
 * @param blockedUntil the end of the wait after a 429
 */
record QuotaState(@Nullable Window window, boolean silent, Instant blockedUntil, int inFlight) {

    static QuotaState unknown(Instant blockedUntil) {
        return new QuotaState(null, false, blockedUntil, 0);
    }

    /** At the start, after a 429, and after a reset, which on a sliding window may have freed a single place. */
    boolean needsProbe(Instant now) {
        return window == null ? !silent : window.isOver(now);
    }

    /** Until when nothing may go, whatever replies are still to come. It may be in the past. */
    Instant heldUntil() {
        return window != null && window.unspent() <= 0 ? later(blockedUntil, window.resetsAt()) : blockedUntil;
    }

    boolean admits(Instant now) {
        if (heldUntil().isAfter(now)) {
            return false;
        }
        return needsProbe(now) ? inFlight == 0 : window == null || window.hasRoom(inFlight);
    }

    QuotaState admitted() {
        return new QuotaState(window == null ? null : window.spend(1), silent, blockedUntil, inFlight + 1);
    }

    /** A request that was admitted never left. */
    QuotaState withdrawn() {
        return new QuotaState(window == null ? null : window.spend(-1), silent, blockedUntil, inFlight - 1);
    }

    /** A request ended and taught us nothing. The server may have counted it. */
    QuotaState unanswered() {
        return new QuotaState(window, silent, blockedUntil, inFlight - 1);
    }

    /**
     * Only the reply to a probe opens a window. Any other reply may be out of date, because later requests may have
     * overtaken it.
     */
    QuotaState answered(Announcement said, boolean probe) {
        int others = inFlight - 1;
        Integer remaining = said.remaining();
        Instant resetsAt = said.resetsAt();
        if (remaining == null || resetsAt == null) {
            return probe ? new QuotaState(null, true, blockedUntil, others) : unanswered();
        }
        if (probe || silent) {
            return new QuotaState(new Window(remaining, remaining - others, resetsAt), false, blockedUntil, others);
        }
        return new QuotaState(
                window == null ? null : window.narrowedBy(remaining, resetsAt), false, blockedUntil, others);
    }

    /** A 429 shows that what we knew was wrong. */
    QuotaState refused(Instant until) {
        return new QuotaState(null, false, later(blockedUntil, until), inFlight - 1);
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
