package app.tiffin.webhook;

import io.micronaut.context.annotation.Context;
import io.micronaut.context.event.ShutdownEvent;
import io.micronaut.context.event.StartupEvent;
import io.micronaut.json.JsonMapper;
import io.micronaut.runtime.event.annotation.EventListener;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.commons.io.function.Uncheck;

/** Takes events for the owner's receiver. It only stores them, so no receiver can slow an import. */
@Context
public class Webhooks {

    final Sender sender;
    private final JsonMapper json;
    private final Clock clock;

    Webhooks(Sender.Tools tools, JsonMapper json) {
        Optional<WebhookSettings> settings = WebhookSettings.of(tools.variables());
        this.sender = new Sender(Channel.WEBHOOK, () -> settings, tools);
        this.json = json;
        this.clock = tools.clock();
    }

    public boolean enabled() {
        return sender.hasTarget();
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
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("id", id);
        body.put("event", event);
        body.put("createdAt", clock.instant().toString());
        body.put("import", importView);
        sender.add(id, Uncheck.get(() -> json.writeValueAsString(body)));
    }

    @EventListener
    void start(StartupEvent started) {
        sender.start();
    }

    @EventListener
    void stop(ShutdownEvent stopping) {
        sender.stop();
    }
}
