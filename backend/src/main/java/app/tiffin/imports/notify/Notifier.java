package app.tiffin.imports.notify;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import app.tiffin.imports.work.Wakeup;
import app.tiffin.storage.Database;
import app.tiffin.storage.Loop;
import app.tiffin.webhook.Notices;
import io.micronaut.context.event.ShutdownEvent;
import io.micronaut.runtime.event.annotation.EventListener;
import io.micronaut.runtime.server.event.ServerStartupEvent;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** Tells the user of each need once, together with those that came with it. A need that ends and returns is told again. */
@Singleton
class Notifier {

    /** Files that are dropped together end within moments of each other. */
    private static final Duration QUIET = Duration.ofSeconds(2);

    /** An account becomes overdue, and the daily check finds a difference, with no work to announce it. */
    private static final Duration WHILE_IDLE = Duration.ofMinutes(10);

    private static final int MOST_SENTENCES = 8;

    private final Needs needs;
    private final ToldNeeds told;
    private final Notices notices;
    private final Database database;
    private final AtomicBoolean stirred = new AtomicBoolean(true);
    private final Loop loop = new Loop("tiffin-notifier", this::round);

    Notifier(Needs needs, ToldNeeds told, Notices notices, Database database, Wakeup wakeup) {
        this.needs = needs;
        this.told = told;
        this.notices = notices;
        this.database = database;
        wakeup.onRing(() -> {
            if (!stirred.getAndSet(true)) {
                loop.wake();
            }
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
        if (stirred.getAndSet(false)) {
            return QUIET;
        }
        if (notices.enabled()) {
            tell(needs.now());
        }
        return WHILE_IDLE;
    }

    private void tell(Needs.Outlook outlook) {
        Set<String> known = told.findAll().stream().map(ToldNeeds.ToldNeed::id).collect(toSet());
        List<Need> fresh = outlook.needs().stream()
                .filter(need -> !known.contains(need.id()))
                .toList();
        outlook.needs().forEach(need -> known.remove(need.id()));
        database.change(() -> {
            if (outlook.complete()) {
                known.forEach(told::deleteById);
            }
            fresh.stream().map(Need::id).distinct().forEach(id -> told.save(new ToldNeeds.ToldNeed(id)));
            if (!fresh.isEmpty()) {
                boolean onePlace = fresh.stream().map(Need::place).distinct().count() == 1;
                notices.tell(inOneMessage(fresh), onePlace ? fresh.get(0).place() : "/");
            }
        });
    }

    private static String inOneMessage(List<Need> fresh) {
        List<String> sentences = fresh.stream().map(Need::sentence).distinct().toList();
        int more = sentences.size() - MOST_SENTENCES;
        return sentences.stream().limit(MOST_SENTENCES).collect(joining(" "))
                + (more > 0 ? " And " + more + " more." : "");
    }
}
