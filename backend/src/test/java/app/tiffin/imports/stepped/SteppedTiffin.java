package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.Wiring;
import app.tiffin.accounts.BalanceMode;
import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.hosted.Backups;
import app.tiffin.hosted.Environment;
import app.tiffin.imports.ImportControls;
import app.tiffin.imports.Uploads;
import app.tiffin.imports.audit.AccountStanding;
import app.tiffin.imports.audit.Checks;
import app.tiffin.imports.audit.Standings;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.plan.PlanQueue;
import app.tiffin.imports.send.RunningInserts;
import app.tiffin.imports.send.SendQueue;
import app.tiffin.imports.view.ImportQueries;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.RowFilter;
import app.tiffin.imports.view.RowView;
import app.tiffin.imports.work.Step;
import app.tiffin.storage.LiveBackup;
import io.micronaut.context.ApplicationContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;

/** The real planner, queue and database file, with no threads: nothing happens until a test takes a step. */
final class SteppedTiffin implements AutoCloseable {

    private static final int MOST_STEPS = 5_000;

    final World world;

    private final Path data;
    private final List<Runnable> inFlight = new ArrayList<>();
    private ApplicationContext context;
    private RunningInserts running = new RunningInserts(inFlight::add);

    SteppedTiffin(Path data) {
        this.data = data;
        this.world = new World(data);
        open();
    }

    <T> T get(Class<T> part) {
        return context.getBean(part);
    }

    UUID upload(String csv, AccountRef account, boolean commit, BalanceMode balance) {
        Choices choices = new Choices(
                Map.of("sign", "out-is-negative"),
                account.toString(),
                Map.of(),
                commit,
                false,
                balance,
                false,
                false,
                false,
                null,
                Map.of());
        return get(Uploads.class)
                .receive("statement.csv", new ByteArrayInputStream(csv.getBytes(StandardCharsets.UTF_8)), choices, null)
                .id();
    }

    ImportView view(UUID id) {
        return get(ImportQueries.class).get(id);
    }

    List<RowView> rows(UUID id) {
        return get(ImportQueries.class)
                .rows(id, new RowFilter(List.of(), false, ""), 0, 10_000)
                .rows();
    }

    Optional<AccountStanding> standing(AccountRef account) {
        Account known = world.budget.client().accounts().stream()
                .filter(each -> each.ref().equals(account))
                .findFirst()
                .orElseThrow();
        return get(Standings.class).of(world.budget.identity.id(), known, List.of());
    }

    /** Its requests meet no fault. */
    void checkAgain() {
        Supplier<Fault> faults = world.faults;
        world.inject();
        get(Checks.class).checkNow();
        world.faults = faults;
    }

    Step plan() {
        return survive(get(PlanQueue.class)::step);
    }

    Step send() {
        return survive(() -> get(SendQueue.class).step(running));
    }

    int insertsInFlight() {
        return inFlight.size();
    }

    /** Lets one of the inserts in flight reach Lunch Money and come back. */
    void land(int which) {
        survive(() -> {
            inFlight.remove(which).run();
            return Step.WORKED;
        });
    }

    /** Does all that can be done without time passing. */
    Step work() {
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            Step step = plan().or(send());
            if (!inFlight.isEmpty()) {
                land(0);
            } else if (step != Step.WORKED) {
                return step;
            }
        }
        throw new AssertionError("The queue works without end.");
    }

    /** Works, and lets time pass, until nothing is left to do. */
    void finish() {
        for (int waits = 0; work() != Step.IDLE; waits++) {
            assertThat(waits).as("waits before the queue is empty").isLessThan(200);
            world.advance(Duration.ofSeconds(10));
        }
        world.advance(World.SETTLE);
    }

    /** The requests that had not left are lost, and the new process knows only what the database says. */
    void kill() {
        inFlight.clear();
        running = new RunningInserts(inFlight::add);
        world.advance(Duration.ofSeconds(1));
        world.budget.client().refresh();
        get(ImportControls.class).resumeAfterNewToken();
    }

    /** As {@link #kill}, with every part made anew and the database opened again from its file. */
    void reopen() {
        context.close();
        open();
        kill();
    }

    /** Makes a backup as the service does. */
    byte[] backUp() throws IOException {
        try (InputStream archive = get(LiveBackup.class).take()) {
            return archive.readAllBytes();
        }
    }

    /** Kills the process, and starts another on the backup. */
    void restore(byte[] backup) throws IOException {
        context.close();
        Backups.unzip(new ByteArrayInputStream(backup), data);
        open();
        kill();
    }

    @Override
    public void close() {
        context.close();
        world.close();
    }

    private void open() {
        context = Wiring.of(Environment.on(data), world.clock, world)
                .properties(Map.of(FaultyConnection.ENABLED, true))
                .start();
    }

    private Step survive(Supplier<Step> work) {
        try {
            return work.get();
        } catch (Killed killed) {
            kill();
            return Step.WORKED;
        }
    }
}
