package app.tiffin.inbox;

import app.tiffin.imports.notify.InboxTroubles;
import app.tiffin.settings.InvalidSettingException;
import app.tiffin.storage.InboxChoice;
import app.tiffin.storage.Loop;
import app.tiffin.storage.Settings;
import io.micronaut.context.annotation.Context;
import io.micronaut.context.event.ShutdownEvent;
import io.micronaut.runtime.event.annotation.EventListener;
import io.micronaut.runtime.server.event.ServerStartupEvent;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** Scans the inbox repeatedly. It polls, because network shares and mounted volumes announce no changes. */
@Context
class Inbox {

    static final String UNREADABLE = "The watched folder, or a file in it, cannot be read or moved.";

    private static final Duration LOOK_EVERY = Duration.ofSeconds(1);
    private static final Duration UNTIL_WOKEN = Duration.ofDays(1);

    private final InboxChoice choice;
    private final InboxTroubles troubles;
    private final Function<Path, InboxScan> scans;
    private final Loop loop = new Loop("inbox", this::round);
    private final AtomicBoolean changed = new AtomicBoolean(true);
    private Optional<InboxScan> scan = Optional.empty();

    /** A wrong variable stops the start. A folder that was chosen on the page and has gone must not, or it could never be changed. */
    Inbox(
            InboxChoice choice,
            Settings settings,
            InboxImports inboxImports,
            MovedFiles moved,
            InboxTroubles troubles,
            Clock clock) {
        this.troubles = troubles;
        this.choice = choice;
        this.scans = path -> new InboxScan(new InboxFolder(path), inboxImports, moved, clock);
        if (settings.isVariable(Settings.INBOX)) {
            choice.folder();
        }
        choice.onChange(() -> {
            changed.set(true);
            loop.wake();
        });
    }

    @EventListener
    void start(ServerStartupEvent started) {
        loop.start();
    }

    @EventListener
    void stop(ShutdownEvent stopping) {
        loop.stop();
    }

    private Duration round() {
        if (changed.getAndSet(false) || scan.isEmpty()) {
            scan = Optional.empty();
            try {
                scan = choice.folder().map(scans);
            } catch (InvalidSettingException unusable) {
                troubles.are(Set.of(UNREADABLE));
                throw unusable;
            }
        }
        scan.ifPresent(InboxScan::run);
        troubles.are(scan.map(InboxScan::troubles).orElse(Set.of()));
        return scan.isPresent() ? LOOK_EVERY : UNTIL_WOKEN;
    }
}
