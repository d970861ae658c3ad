package app.tiffin.webhook;

import app.tiffin.storage.Database;
import io.micronaut.json.JsonMapper;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** Takes events for the owner's receiver. It only stores them, so no receiver can slow an import. */
@Singleton
public class Webhooks {

    private final WebhookSender sender;
    private final Outbox outbox;
    private final Database database;
    private final JsonMapper json;
    private final Clock clock;

    Webhooks(WebhookSender sender, Outbox outbox, Database database, JsonMapper json, Clock clock) {
        this.sender = sender;
        this.outbox = outbox;
        this.database = database;
        this.json = json;
        this.clock = clock;
    }

    public boolean enabled() {
        return sender.hasReceiver();
    }

    /**
     * Call this inside the {@link Database#change} that it reports: both are then kept, or neither.
     *
     * @param event such as {@code import.done}
     * @param importView the import as the API shows it
     */
    public void announce(String event, Object importView) {
        if (!enabled()) {
            return;
        }
        String id = UUID.randomUUID().toString();
        Instant now = clock.instant();
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("id", id);
        body.put("event", event);
        body.put("createdAt", now.toString());
        body.put("import", importView);
        PendingEvent pending = new PendingEvent(null, id, serialise(body), now, 0, now);
        database.change(() -> outbox.save(pending));
        sender.wake();
    }

    private String serialise(Map<String, Object> body) {
        try {
            return json.writeValueAsString(body);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
