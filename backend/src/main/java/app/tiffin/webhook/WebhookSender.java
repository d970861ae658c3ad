package app.tiffin.webhook;

import app.tiffin.settings.Variables;
import app.tiffin.storage.Database;
import app.tiffin.storage.Loop;
import io.micronaut.context.annotation.Context;
import io.micronaut.context.event.ShutdownEvent;
import io.micronaut.context.event.StartupEvent;
import io.micronaut.runtime.event.annotation.EventListener;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends the outbox, one event at a time. An event is removed only after the receiver has accepted it. */
@Context
class WebhookSender {

    private static final Logger LOG = LoggerFactory.getLogger(WebhookSender.class);
    private static final Duration UNTIL_WOKEN = Duration.ofDays(1);

    private final Optional<Receiver> receiver;
    private final Optional<Loop> loop;
    private final Outbox outbox;
    private final Database database;
    private final Clock clock;

    WebhookSender(Variables variables, Outbox outbox, Database database, Clock clock) {
        this.receiver = WebhookSettings.of(variables).map(settings -> new Receiver(settings, variables));
        this.loop = receiver.map(to -> new Loop("webhooks", () -> deliverNext(to)));
        this.outbox = outbox;
        this.database = database;
        this.clock = clock;
    }

    boolean hasReceiver() {
        return receiver.isPresent();
    }

    void wake() {
        loop.ifPresent(Loop::wake);
    }

    /** Retries every waiting event at once, since a restart is how a wrong URL or secret gets corrected. */
    @EventListener
    void start(StartupEvent started) {
        loop.ifPresent(deliveries -> {
            database.change(() -> outbox.makeAllDue(clock.instant()));
            deliveries.start();
        });
    }

    @EventListener
    void stop(ShutdownEvent stopping) {
        receiver.ifPresent(Receiver::close);
        loop.ifPresent(Loop::stop);
    }

    private Duration deliverNext(Receiver to) {
        // Read inside a change, so that the change which woke us has been committed or rolled back by then.
        Optional<PendingEvent> next = database.changeAndGet(outbox::findNext);
        if (next.isEmpty()) {
            return UNTIL_WOKEN;
        }
        PendingEvent event = next.get();
        Instant now = clock.instant();
        if (event.dueAt().isAfter(now)) {
            return Duration.between(now, event.dueAt());
        }
        to.post(event.body()).ifPresentOrElse(reason -> failed(event, reason), () -> remove(event));
        return Duration.ZERO;
    }

    private void failed(PendingEvent event, String reason) {
        Instant now = clock.instant();
        if (now.isAfter(event.createdAt().plus(Retries.GIVE_UP_AFTER))) {
            LOG.error("Webhook {} was not taken ({}) and is too old to try again.", event.eventId(), reason);
            remove(event);
            return;
        }
        Duration wait = Retries.waitAfter(event.failures() + 1);
        LOG.warn("Webhook {} was not taken ({}). It is sent again in {} s.", event.eventId(), reason, wait.toSeconds());
        database.change(() -> outbox.postpone(event.eventId(), now.plus(wait)));
    }

    private void remove(PendingEvent event) {
        database.change(() -> outbox.deleteByEventId(event.eventId()));
    }
}
