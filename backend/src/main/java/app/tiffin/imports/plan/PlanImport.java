package app.tiffin.imports.plan;

import app.tiffin.budget.Budget;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.StatementFiles;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.memory.KnownLayout;
import app.tiffin.memory.KnownLayouts;
import app.tiffin.statement.Statement;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

/** Takes one import from its stored file to its preview. */
@Singleton
class PlanImport {

    private final StatementFiles files;
    private final Connection connection;
    private final KnownLayouts layouts;
    private final SnapshotTaker snapshots;
    private final PlanWriter writer;
    private final Clock clock;

    PlanImport(
            StatementFiles files,
            Connection connection,
            KnownLayouts layouts,
            SnapshotTaker snapshots,
            PlanWriter writer,
            Clock clock) {
        this.files = files;
        this.connection = connection;
        this.layouts = layouts;
        this.snapshots = snapshots;
        this.writer = writer;
        this.clock = clock;
    }

    void plan(Import subject) {
        Choices choices = subject.choices();
        // Read first: a file that is no statement should say so whatever the state of Lunch Money.
        Reading reading = Reading.of(() -> files.read(subject.id()), choices.answers());
        Instant plannedAt = clock.instant();
        LunchMoney lunchMoney = connection.foreground();
        Budget budget = lunchMoney.budget();

        List<KnownLayout> known = layouts.findByBudgetIdAndFingerprintOrderByUsedAtDesc(
                budget.id(), reading.statement().layout().fingerprint());
        reading = reading.recalling(known, AccountRouter.route(reading.statement(), choices, known, lunchMoney));
        Statement statement = reading.statement();
        Routing routing = AccountRouter.routeCreating(statement, choices, known, lunchMoney);

        Snapshot snapshot = snapshots.take(statement, routing, choices, lunchMoney);
        writer.write(
                subject,
                new Plan(subject.id(), statement, routing, snapshot),
                Previews.of(budget, plannedAt, reading, routing, choices));
    }
}
