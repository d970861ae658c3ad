package app.tiffin.webhook;

import app.tiffin.settings.Variables;
import app.tiffin.storage.Database;
import app.tiffin.storage.Loop;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends one channel's part of the outbox, an event at a time. An event is removed only once it has been taken. */
final class Sender {

    private static final Logger LOG = LoggerFactory.getLogger(Sender.class);
    private static final Duration UNTIL_WOKEN = Duration.ofDays(1);

    private final Channel channel;
    private final Supplier<Optional<? extends Target>> target;
    private final Tools tools;
    private final Loop loop;
    private @Nullable Receiver receiver;
    private boolean closed;

    /** What every sender works with. */
    @Singleton
    record Tools(Variables variables, Outbox outbox, Database database, Clock clock) {}

    Sender(Channel channel, Supplier<Optional<? extends Target>> target, Tools tools) {
        this.channel = channel;
        this.target = target;
        this.tools = tools;
        this.loop = new Loop(
                channel.name().toLowerCase(Locale.ROOT),
                () -> target.get().map(this::deliverNext).orElse(UNTIL_WOKEN));
    }

    boolean hasTarget() {
        return target.get().isPresent();
    }

    void start() {
        retryAll();
        loop.start();
    }

    /** For when a wrong address or secret may have been corrected. */
    void retryAll() {
        if (hasTarget()) {
            tools.database()
                    .change(() ->
                            tools.outbox().makeAllDue(channel, tools.clock().instant()));
            wake();
        }
    }

    /** Call this inside the {@link Database#change} that the event reports: both are then kept, or neither. */
    void add(String id, String event) {
        Instant now = tools.clock().instant();
        tools.database().change(() -> tools.outbox().save(new PendingEvent(null, channel, id, event, now, 0, now)));
        wake();
    }

    /** Returns why it was not taken, or nothing if it was. */
    Optional<String> post(Target to, String event) {
        return receiverAt(to.url()).map(open -> open.post(to.postOf(event))).orElse(Optional.of("Tiffin is stopping"));
    }

    void wake() {
        loop.wake();
    }

    void stop() {
        synchronized (this) {
            closed = true;
            Optional.ofNullable(receiver).ifPresent(Receiver::close);
        }
        loop.stop();
    }

    private synchronized Optional<Receiver> receiverAt(URI url) {
        if (!closed && (receiver == null || !receiver.url.equals(url))) {
            Optional.ofNullable(receiver).ifPresent(Receiver::close);
            receiver = new Receiver(url, tools.variables());
        }
        return Optional.ofNullable(receiver);
    }

    private Duration deliverNext(Target to) {
        // Read inside a change, so that the change which woke us has been committed or rolled back by then.
        Optional<PendingEvent> next =
                tools.database().changeAndGet(() -> tools.outbox().findNext(channel));
        if (next.isEmpty()) {
            return UNTIL_WOKEN;
        }
        PendingEvent event = next.get();
        Instant now = tools.clock().instant();
        if (event.dueAt().isAfter(now)) {
            return Duration.between(now, event.dueAt());
        }
        post(to, event.body()).ifPresentOrElse(reason -> failed(event, reason), () -> remove(event));
        return Duration.ZERO;
    }

    private void failed(PendingEvent event, String reason) {
        Instant now = tools.clock().instant();
        if (now.isAfter(event.createdAt().plus(Retries.GIVE_UP_AFTER))) {
            LOG.error("{} {} was not taken ({}) and is too old to try again.", channel, event.eventId(), reason);
            remove(event);
            return;
        }
        Duration wait = Retries.waitAfter(event.failures() + 1);
        LOG.warn(
                "{} {} was not taken ({}). It is sent again in {} s.",
                channel,
                event.eventId(),
                reason,
                wait.toSeconds());
        tools.database().change(() -> tools.outbox().postpone(event.eventId(), now.plus(wait)));
    }

    private void remove(PendingEvent event) {
        tools.database().change(() -> tools.outbox().deleteByEventId(event.eventId()));
    }
}
