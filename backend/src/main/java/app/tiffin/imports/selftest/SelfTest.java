package app.tiffin.imports.selftest;

import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.LunchMoneyException;
import app.tiffin.settings.Version;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.PrivateFiles;
import io.micronaut.context.event.ShutdownEvent;
import io.micronaut.runtime.event.annotation.EventListener;
import io.micronaut.runtime.server.event.ServerStartupEvent;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the {@link Trials}, and removes what they made, however they end. */
@Singleton
public class SelfTest {
    private static final Logger LOG = LoggerFactory.getLogger(SelfTest.class);

    private static final int LONGEST_STOP_SECONDS = 30;

    private final Lock running = new ReentrantLock();
    private final Connection connection;
    private final DataFolder folder;
    private final Clock clock;

    SelfTest(Connection connection, DataFolder folder, Clock clock) {
        this.connection = connection;
        this.folder = folder;
        this.clock = clock;
    }

    public SelfTestResult run() throws IOException {
        running.lock();
        try {
            return tryAll();
        } finally {
            running.unlock();
        }
    }

    private SelfTestResult tryAll() throws IOException {
        LunchMoney lunchMoney = connection.foreground();
        removeLeftovers();
        String name = "Tiffin self-test " + UUID.randomUUID().toString().substring(0, 8);
        // Noted first, so that a kill at any moment leaves the name of what to remove.
        PrivateFiles.write(note(), name);
        Trials trials = new Trials(lunchMoney, name, LocalDate.now(clock));
        trials.run();
        boolean removed = trials.expect("Removes the account, the category and the tag", this::removeLeftovers);
        String advice = removed
                ? ""
                : Files.exists(note())
                        ? "\nTiffin tries again to remove \"" + name + "\" at its next start."
                        : "\nDelete what is named \"" + name + "\" in Lunch Money.";
        return new SelfTestResult(
                trials.passed(), "Tiffin " + Version.NUMBER + " self-test\n" + trials.report() + advice);
    }

    @EventListener
    void start(ServerStartupEvent started) {
        if (Files.exists(note())) {
            Thread remover = new Thread(this::removeAfterInterruption, "tiffin-self-test");
            remover.setDaemon(true);
            remover.start();
        }
    }

    /** Holds the stop back, so that a test under way can end and remove what it made. */
    @EventListener
    void stop(ShutdownEvent stopping) throws InterruptedException {
        if (running.tryLock(LONGEST_STOP_SECONDS, TimeUnit.SECONDS)) {
            running.unlock();
        }
    }

    private void removeAfterInterruption() {
        running.lock();
        try {
            removeLeftovers();
        } catch (IOException | LunchMoneyException failure) {
            LOG.warn("What an interrupted self-test made could not be removed yet.");
        } finally {
            running.unlock();
        }
    }

    /** False if Lunch Money answered, and kept something all the same. */
    private boolean removeLeftovers() throws IOException {
        boolean gone = !Files.exists(note()) || connection.foreground().removeAllNamed(Files.readString(note()));
        Files.deleteIfExists(note());
        return gone;
    }

    private Path note() {
        return folder.path().resolve("self-test");
    }
}
