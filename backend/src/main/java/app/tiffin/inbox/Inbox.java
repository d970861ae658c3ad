package app.tiffin.inbox;

import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.Loop;
import io.micronaut.context.annotation.Context;
import io.micronaut.context.event.ShutdownEvent;
import io.micronaut.runtime.event.annotation.EventListener;
import io.micronaut.runtime.server.event.ServerStartupEvent;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;

/** Scans the inbox repeatedly. It polls, because network shares and mounted volumes announce no changes. */
@Context
class Inbox {

    private static final Duration LOOK_EVERY = Duration.ofSeconds(1);

    private final Optional<Loop> loop;

    Inbox(Variables variables, DataFolder data, InboxImports inboxImports, MovedFiles moved, Clock clock) {
        this.loop = InboxFolder.of(variables, data)
                .map(folder -> repeating(new InboxScan(folder, inboxImports, moved, clock)));
    }

    @EventListener
    void start(ServerStartupEvent started) {
        loop.ifPresent(Loop::start);
    }

    @EventListener
    void stop(ShutdownEvent stopping) {
        loop.ifPresent(Loop::stop);
    }

    private static Loop repeating(InboxScan scan) {
        return new Loop("inbox", () -> {
            scan.run();
            return LOOK_EVERY;
        });
    }
}
