package app.tiffin.quota;

import app.tiffin.quota.QuotaStatus.Hold;
import app.tiffin.quota.QuotaStatus.Reason;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts together all that can hold a request back. It never waits and is not thread-safe: both are the gate's job. */
final class Limits {

    private static final int INSERTS_IN_FLIGHT = 4;

    private final Clock clock;
    private final List<Ceiling> ceilings;
    private final SavedWait savedWait;
    private final Outage outage;
    private final Observations observed = new Observations();
    private final Set<Ticket> open = new HashSet<>();
    private QuotaState state;
    private int refusalsInARow;

    Limits(List<Ceiling> ceilings, SavedWait savedWait, Clock clock) {
        this.clock = clock;
        this.ceilings = ceilings;
        this.savedWait = savedWait;
        this.outage = new Outage(clock);
        this.state = QuotaState.unknown(savedWait.load(clock.instant()));
    }

    Optional<Ticket> tryAdmit(Lane lane) {
        Instant now = clock.instant();
        // A ceiling cannot take a permit back, so it is only reserved here, and spent when the request leaves.
        long reserved = open.stream().filter(each -> each.departedAt == null).count();
        long inserts = open.stream().filter(each -> each.lane == Lane.INSERT).count();
        boolean hasRoom = state.admits(now)
                && (lane != Lane.INSERT || inserts < INSERTS_IN_FLIGHT)
                && ceilings.stream().allMatch(ceiling -> ceiling.left() > reserved);
        if (!hasRoom || !outage.tryPass()) {
            return Optional.empty();
        }
        Ticket ticket = new Ticket(lane, state.needsProbe(now), outage.round());
        open.add(ticket);
        state = state.admitted();
        return Optional.of(ticket);
    }

    boolean depart(Ticket ticket) {
        Instant now = clock.instant();
        if (!open.contains(ticket)
                || ticket.departedAt != null
                || state.blockedUntil().isAfter(now)) {
            return false;
        }
        ticket.departedAt = now;
        ceilings.forEach(Ceiling::spend);
        savedWait.save(quotaReturnsAt(now), now);
        return true;
    }

    /** With no reply, the request never left or was abandoned. Neither says anything of the server's health. */
    void end(Ticket ticket, @Nullable QuotaReply reply) {
        if (!open.remove(ticket)) {
            return;
        }
        Instant departedAt = ticket.departedAt;
        if (departedAt == null || reply == null) {
            state = departedAt == null ? state.withdrawn() : state.unanswered();
            outage.withdrawn(ticket.outageRound);
            return;
        }
        Instant now = clock.instant();
        learn(ticket, reply, now);
        if (ticket.lane == Lane.INSERT && reply.kind() == QuotaReply.ReplyKind.ANSWERED) {
            observed.insertTook(Duration.between(departedAt, now));
        }
        savedWait.save(quotaReturnsAt(now), now);
    }

    private void learn(Ticket ticket, QuotaReply reply, Instant now) {
        Announcement said = AnnouncementParser.parse(reply.headers(), reply.body(), now);
        Announcement completed = observed.complete(said, now);
        switch (reply.kind()) {
            case ANSWERED -> {
                refusalsInARow = 0;
                state = state.answered(completed, ticket.probe);
                outage.succeeded(ticket.outageRound);
            }
            case TOO_MANY_REQUESTS -> {
                state = state.refused(waitAfterRefusal(said, now));
                outage.succeeded(ticket.outageRound);
            }
            case FAILED -> {
                // A proxy's error page has no quota headers, which does not show that the server sends none.
                state = said.remaining() == null ? state.unanswered() : state.answered(completed, ticket.probe);
                Instant retryAt = said.retryAt();
                outage.failed(ticket.outageRound, retryAt == null ? Duration.ZERO : Duration.between(now, retryAt));
            }
        }
    }

    private Instant waitAfterRefusal(Announcement said, Instant now) {
        Instant hinted = said.waitEnds(now);
        if (hinted != null) {
            return hinted;
        }
        boolean wasAlreadyInFlight = state.blockedUntil().isAfter(now);
        return wasAlreadyInFlight ? now : now.plus(Backoff.after(++refusalsInARow));
    }

    boolean inOutage() {
        return outage.isOn();
    }

    Optional<Hold> hold() {
        Instant now = clock.instant();
        Instant quota = quotaReturnsAt(now);
        Hold hold = outage.retryAt().isAfter(quota)
                ? new Hold(Reason.OUTAGE, outage.retryAt())
                : new Hold(Reason.QUOTA, quota);
        return hold.until().isAfter(now) ? Optional.of(hold) : Optional.empty();
    }

    private Instant quotaReturnsAt(Instant now) {
        List<Instant> moments = new ArrayList<>(List.of(state.heldUntil()));
        ceilings.forEach(ceiling -> moments.add(now.plus(ceiling.untilRoom())));
        return Collections.max(moments);
    }

    QuotaStatus status() {
        Hold hold = hold().orElse(null);
        Window window = state.window();
        if (window != null) {
            return new QuotaStatus(observed.limit(), window.remaining(), window.resetsAt(), hold);
        }
        return state.blockedUntil().isAfter(clock.instant())
                ? new QuotaStatus(observed.limit(), 0, state.blockedUntil(), hold)
                : new QuotaStatus(observed.limit(), null, null, hold);
    }

    /** The strictest limit decides. */
    Duration timeFor(int inserts) {
        if (inserts <= 0) {
            return Duration.ZERO;
        }
        Instant now = clock.instant();
        Duration interval = observed.insertTime().dividedBy(INSERTS_IN_FLIGHT);
        Duration held = hold().map(hold -> Duration.between(now, hold.until())).orElse(Duration.ZERO);
        List<Duration> times = new ArrayList<>(List.of(held.plus(interval.multipliedBy(inserts))));
        ceilings.forEach(ceiling -> times.add(ceiling.allowance().timeFor(inserts, interval)));
        serverAllowance(now, held).ifPresent(allowance -> times.add(allowance.timeFor(inserts, interval)));
        Duration lastOneInFlight = observed.insertTime().minus(interval);
        return Collections.max(times).plus(lastOneInFlight);
    }

    private Optional<Allowance> serverAllowance(Instant now, Duration held) {
        Window window = state.window();
        Duration period = observed.period();
        return Optional.ofNullable(observed.limit())
                .map(limit -> window == null || window.isOver(now)
                        ? new Allowance(limit, held.plus(period), limit, period)
                        : new Allowance(window.unspent(), Duration.between(now, window.resetsAt()), limit, period));
    }
}
