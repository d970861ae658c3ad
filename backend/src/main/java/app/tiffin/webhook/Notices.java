package app.tiffin.webhook;

import app.tiffin.settings.Variables;
import app.tiffin.storage.Settings;
import io.micronaut.context.annotation.Context;
import io.micronaut.context.event.ShutdownEvent;
import io.micronaut.context.event.StartupEvent;
import io.micronaut.json.JsonMapper;
import io.micronaut.runtime.event.annotation.EventListener;
import io.micronaut.runtime.server.event.ServerStartupEvent;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/** Sends the user a sentence and a link, at the address that they gave for that. */
@Context
public class Notices {

    private static final Pattern NO_TEXT = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private final Settings settings;
    private final Variables variables;
    private final JsonMapper json;
    private final Sender sender;
    private volatile String page = "";

    Notices(Sender.Tools tools, Settings settings, JsonMapper json) {
        this.settings = settings;
        this.variables = tools.variables();
        this.json = json;
        this.sender = new Sender(Channel.NOTICE, this::target, tools);
    }

    public boolean enabled() {
        return sender.hasTarget();
    }

    /** Call this inside the {@link Database#change} that records it as told. The place is the page's, such as {@code /history}. */
    public void tell(String sentences, String place) {
        sender.add(UUID.randomUUID().toString(), event(sentences, place));
    }

    /** Sends one at once. Returns why it was not taken, or nothing if it was. */
    public Optional<String> test() {
        return target().map(
                        to -> sender.post(to, event("This is a test. Tiffin will write here when it needs you.", "/")))
                .orElse(Optional.of("no address is set"));
    }

    /** A blank address turns notices off. */
    public void sendTo(String url) {
        settings.store(Settings.NOTIFY_URL, url);
        sender.retryAll();
    }

    @EventListener
    void start(StartupEvent started) {
        sender.start();
    }

    /** A phone reaches a home server by the name that it is served under. */
    @EventListener
    void noteAddress(ServerStartupEvent started) {
        String host = variables.list("TIFFIN_ALLOWED_HOSTS").stream()
                .findFirst()
                .or(() -> variables.text("TIFFIN_HOST").filter(own -> !own.equals("0.0.0.0") && !own.contains(":")))
                .orElse("127.0.0.1");
        page = variables
                .url("TIFFIN_PUBLIC_URL")
                .map(url -> url.toString().replaceFirst("/$", ""))
                .orElse("http://" + host
                        + (host.matches(".*:\\d+")
                                ? ""
                                : ":" + started.getSource().getPort()));
    }

    @EventListener
    void stop(ShutdownEvent stopping) {
        sender.stop();
    }

    private String event(String sentences, String place) {
        return NO_TEXT.matcher(sentences).replaceAll(" ") + "\n" + page + "/#" + place;
    }

    private Optional<NoticeTarget> target() {
        return settings.url(Settings.NOTIFY_URL).map(url -> new NoticeTarget(url, json));
    }
}
