package app.tiffin.quota;

import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where every request to Lunch Money waits its turn. It holds the lock and does the waiting; {@link Limits} decides. */
@Singleton
public final class Gate implements Quota, AutoCloseable {

    /** How long a person waits in an outage before being told of it. Brief failures end sooner. */
    private static final Duration FOREGROUND_PATIENCE = Duration.ofSeconds(5);

    /** A timer stops while a laptop sleeps, so a long wait is cut into short ones that check the clock. */
    private static final long LONGEST_WAIT_MILLIS = 250;

    private final Limits limits;
    private final Clock clock;
    private int waitingInForeground;
    private boolean closed;

    public Gate(Variables variables, DataFolder folder, Clock clock) {
        List<Ceiling> ceilings = Ceiling.from(variables);
        this.limits = new Limits(ceilings, new SavedWait(folder.path().resolve("quota-wait"), ceilings), clock);
        this.clock = clock;
    }

    /** Waits for a pass. Gives none if the gate is closed, or to a foreground request during a lasting outage. */
    public synchronized Optional<Pass> enter(Lane lane) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        if (lane != Lane.FOREGROUND) {
            return await(lane, Instant.MAX);
        }
        waitingInForeground++;
        try {
            return await(lane, clock.instant().plus(FOREGROUND_PATIENCE));
        } finally {
            waitingInForeground--;
            notifyAll();
        }
    }

    private synchronized Optional<Pass> await(Lane lane, Instant patienceEnds) throws InterruptedException {
        while (!closed) {
            boolean hasTurn = lane == Lane.FOREGROUND || waitingInForeground == 0;
            Optional<Ticket> ticket = hasTurn ? limits.tryAdmit(lane) : Optional.empty();
            if (ticket.isPresent() || (limits.inOutage() && clock.instant().isAfter(patienceEnds))) {
                return ticket.map(admitted -> new Pass(this, admitted));
            }
            wait(waitMillis());
        }
        return Optional.empty();
    }

    private long waitMillis() {
        long millis = limits.hold()
                .map(hold -> Duration.between(clock.instant(), hold.until()).toMillis() + 2)
                .orElse(LONGEST_WAIT_MILLIS);
        return Math.max(1, Math.min(millis, LONGEST_WAIT_MILLIS));
    }

    synchronized boolean depart(Ticket ticket) {
        notifyAll();
        return limits.depart(ticket);
    }

    synchronized void end(Ticket ticket, @Nullable QuotaReply reply) {
        notifyAll();
        limits.end(ticket, reply);
    }

    @Override
    public synchronized QuotaStatus status() {
        return limits.status();
    }

    @Override
    public synchronized Duration timeFor(int inserts) {
        return limits.timeFor(inserts);
    }

    /** Ends every wait without a pass. Requests in flight are not affected. */
    @PreDestroy
    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }
}
