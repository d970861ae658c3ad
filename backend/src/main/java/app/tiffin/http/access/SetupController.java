package app.tiffin.http.access;

import static java.util.Objects.requireNonNull;

import app.tiffin.access.Caller;
import app.tiffin.http.guard.KeyFilter;
import app.tiffin.http.problem.ProblemException;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.work.Wakeup;
import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Variables;
import app.tiffin.storage.InboxChoice;
import app.tiffin.storage.LoginItem;
import app.tiffin.storage.Quitting;
import app.tiffin.storage.Settings;
import app.tiffin.webhook.Notices;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.RequestAttribute;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the owner can set on the page. Each of these reaches beyond the budget, so an invited browser may not. */
@Controller("/api/v1/setup")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "setup")
class SetupController {

    /**
     * How this service is set up. A setting that a variable gives cannot be changed here.
     *
     * @param notifyHost Of the address that notifications go to. The rest of it may be a secret, and is never shown.
     * @param startsAtLogin Null unless Tiffin is installed as an app.
     */
    @Serdeable
    @Schema(name = "Setup")
    record SetupView(
            @Nullable String notifyHost,
            boolean notifyFromEnvironment,
            @Nullable String inbox,
            boolean inboxFromEnvironment,
            @Nullable Boolean startsAtLogin) {}

    /** What to change; whatever is left out stays. An empty text turns that setting off. */
    @Serdeable
    @Schema(name = "SetupChange")
    @JsonIgnoreProperties(ignoreUnknown = false)
    record SetupChange(
            @Nullable String notifyUrl,
            @Nullable String inbox,
            @Nullable Boolean startsAtLogin) {

        @Override
        public String toString() {
            return "SetupChange[hidden]";
        }
    }

    private final Settings settings;
    private final Notices notices;
    private final InboxChoice inbox;
    private final LoginItem login;
    private final Quitting quitting;
    private final Wakeup wakeup;

    SetupController(
            Settings settings, Notices notices, InboxChoice inbox, LoginItem login, Quitting quitting, Wakeup wakeup) {
        this.settings = settings;
        this.notices = notices;
        this.inbox = inbox;
        this.login = login;
        this.quitting = quitting;
        this.wakeup = wakeup;
    }

    /** Shows the settings that the page can change. */
    @Get
    SetupView getSetup(@RequestAttribute(KeyFilter.CALLER) Caller caller) {
        Owners.require(caller);
        return new SetupView(
                settings.url(Settings.NOTIFY_URL).map(URI::getHost).orElse(null),
                settings.isVariable(Settings.NOTIFY_URL),
                settings.text(Settings.INBOX).orElse(null),
                settings.isVariable(Settings.INBOX),
                login.isSet().orElse(null));
    }

    /** Changes them. They hold at once, and after a restart. */
    @Patch
    SetupView changeSetup(@RequestAttribute(KeyFilter.CALLER) Caller caller, @Body SetupChange change) {
        Owners.require(caller);
        try {
            if (change.notifyUrl() != null) {
                new Variables(Map.of("The address", change.notifyUrl())).url("The address");
                notices.sendTo(unlessVariable(Settings.NOTIFY_URL, change.notifyUrl()));
            }
            if (change.inbox() != null) {
                inbox.choose(unlessVariable(Settings.INBOX, change.inbox()));
            }
            Optional.ofNullable(change.startsAtLogin()).ifPresent(login::set);
        } catch (InvalidSettingException invalid) {
            throw Refusal.invalid(requireNonNull(invalid.getMessage()));
        }
        wakeup.ring();
        return getSetup(caller);
    }

    /** Sends a notification now, and says why if it is not taken. */
    @Post("/notify-test")
    @Status(HttpStatus.NO_CONTENT)
    void testNotifications(@RequestAttribute(KeyFilter.CALLER) Caller caller) {
        Owners.require(caller);
        notices.test().ifPresent(reason -> {
            throw new ProblemException(
                    HttpStatus.BAD_GATEWAY, "The test was not taken (" + reason + "). Check the address.");
        });
    }

    /** Stops the service in good order. Unfinished imports go on at its next start. */
    @Post("/quit")
    @Status(HttpStatus.NO_CONTENT)
    void quit(@RequestAttribute(KeyFilter.CALLER) Caller caller) {
        Owners.require(caller);
        quitting.ask();
    }

    private String unlessVariable(String name, String value) {
        if (settings.isVariable(name)) {
            throw Refusal.conflict("This is set by " + name + ". Change it there, and start Tiffin again.");
        }
        return value;
    }
}
