package app.tiffin.imports.plan;

import app.tiffin.budget.Budget;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.store.StatementFiles;
import app.tiffin.imports.transfer.PlanTransfers;
import app.tiffin.imports.transfer.TransferSearch;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.memory.KnownLayout;
import app.tiffin.memory.KnownLayouts;
import app.tiffin.statement.Row;
import app.tiffin.statement.Statement;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Takes one import from its stored file to its preview. */
@Singleton
class PlanImport {

    private final StatementFiles files;
    private final Connection connection;
    private final KnownLayouts layouts;
    private final AccountHistories histories;
    private final SnapshotTaker snapshots;
    private final PlanTransfers transfers;
    private final PlanWriter writer;
    private final Clock clock;

    PlanImport(
            StatementFiles files,
            Connection connection,
            KnownLayouts layouts,
            AccountHistories histories,
            SnapshotTaker snapshots,
            PlanTransfers transfers,
            PlanWriter writer,
            Clock clock) {
        this.files = files;
        this.connection = connection;
        this.layouts = layouts;
        this.histories = histories;
        this.snapshots = snapshots;
        this.transfers = transfers;
        this.writer = writer;
        this.clock = clock;
    }

    void plan(Import anImport) {
        // Read first: a file that is no statement should say so whatever the state of Lunch Money.
        ParsedFile parsedFile = ParsedFile.of(
                () -> files.read(anImport.id()), anImport.choices().answers());
        Instant plannedAt = clock.instant();
        LunchMoney lunchMoney = connection.foreground();
        Budget budget = lunchMoney.budget();
        List<KnownLayout> known = layouts.findByBudgetIdAndFingerprintOrderByIdDesc(
                budget.id(), parsedFile.statement().layout().fingerprint());
        Routing routing = router(anImport, parsedFile, known, lunchMoney).route();
        ParsedFile recalled = parsedFile.recalling(known, routing);
        if (!recalled.given().equals(parsedFile.given())) {
            routing = router(anImport, recalled, known, lunchMoney).route();
        }
        parsedFile = recalled;
        Statement statement = parsedFile.statement();
        // Accounts are created only once the file is understood.
        if (statement.questions().isEmpty() && createAccounts(anImport, routing, lunchMoney)) {
            routing = router(anImport, parsedFile, known, lunchMoney).route();
        }
        TransferSearch legs = transfers.search(anImport, statement.rows(), budget.id());
        Snapshot snapshot = snapshots.take(anImport, statement, routing, legs, lunchMoney);
        Preview preview = Previews.of(budget, plannedAt, parsedFile, routing, anImport.choices());
        legs.begin(preview, lunchMoney.accounts(), snapshot.categories());
        writer.write(
                anImport, new Plan(anImport, budget.id(), statement, routing, snapshot), preview, legs, lunchMoney);
    }

    private AccountRouter router(
            Import anImport, ParsedFile parsedFile, List<KnownLayout> known, LunchMoney lunchMoney) {
        return new AccountRouter(
                anImport,
                parsedFile.statement(),
                known,
                histories.of(anImport, known, lunchMoney),
                lunchMoney.accounts());
    }

    private static boolean createAccounts(Import anImport, Routing routing, LunchMoney lunchMoney) {
        Map<String, List<Row>> wanted = AccountRouter.accountsToCreate(routing, anImport.choices());
        wanted.forEach((name, rows) -> NewAccounts.create(name, rows, lunchMoney));
        return !wanted.isEmpty();
    }
}
