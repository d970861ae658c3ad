package app.tiffin.imports.plan;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Budget;
import app.tiffin.imports.model.Edit;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.SavedEdit;
import app.tiffin.imports.store.EditRepository;
import app.tiffin.imports.transfer.PlanTransfers;
import app.tiffin.imports.transfer.TransferSearch;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import app.tiffin.memory.KnownLayout;
import app.tiffin.statement.Row;
import app.tiffin.statement.Statement;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Takes one import from its statement to its preview. */
@Singleton
class PlanImport {

    private final EditRepository edits;

    private final AccountHistories histories;
    private final SnapshotTaker snapshots;
    private final PlanTransfers transfers;
    private final PlanWriter writer;
    private final NewStatements statements;
    private final Clock clock;

    PlanImport(
            EditRepository edits,
            AccountHistories histories,
            SnapshotTaker snapshots,
            PlanTransfers transfers,
            PlanWriter writer,
            NewStatements statements,
            Clock clock) {
        this.statements = statements;
        this.edits = edits;

        this.histories = histories;
        this.snapshots = snapshots;
        this.transfers = transfers;
        this.writer = writer;
        this.clock = clock;
    }

    void plan(Import anImport, ParsedFile asRead, PlanRound round) {
        ParsedFile parsedFile = asRead;
        Instant plannedAt = clock.instant();
        LunchMoney lunchMoney = round.lunchMoney();
        Budget budget = lunchMoney.budget();
        List<KnownLayout> known = histories.layoutsFor(
                anImport, budget.id(), parsedFile.statement().layout().fingerprint());
        Routing routing = router(anImport, parsedFile, known, round).route();
        ParsedFile recalled = parsedFile.forAccountOf(routing).recalling(known, routing);
        if (!recalled.given().equals(parsedFile.given())) {
            routing = router(anImport, recalled, known, round).route();
        }
        parsedFile = recalled;
        Statement statement = parsedFile.statement();
        // Accounts are created only once the file is understood.
        if (statement.questions().isEmpty()
                && createAccounts(anImport, routing, FilePart.daysOf(statement), lunchMoney)) {
            routing = router(anImport, parsedFile, known, round).route();
            parsedFile = parsedFile.forAccountOf(routing);
            statement = parsedFile.statement();
            routing = router(anImport, parsedFile, known, round).route();
        }
        TransferSearch legs = transfers.search(anImport, statement.rows(), FilePart.daysOf(statement), budget.id());
        Snapshot snapshot = snapshots.take(anImport, statement, routing, legs, round);
        Preview preview = Previews.of(budget, plannedAt, parsedFile, routing, anImport.choices());
        legs.begin(preview, lunchMoney.accounts(), snapshot.categories());
        Map<Integer, Edit> editByLine = edits.ofImport(anImport.id()).stream()
                .filter(saved -> saved.edit().fits(preview.accounts()))
                .collect(toMap(saved -> saved.id().line(), SavedEdit::edit));
        writer.write(anImport, new Plan(anImport, statement, routing, snapshot, editByLine), preview, legs, lunchMoney);
    }

    private AccountRouter router(Import anImport, ParsedFile parsedFile, List<KnownLayout> known, PlanRound round) {
        return new AccountRouter(
                anImport,
                parsedFile.statement(),
                known,
                histories.of(anImport, known, days -> snapshots.everyAccount(days, round), round.lunchMoney()),
                round.lunchMoney().accounts());
    }

    private boolean createAccounts(Import anImport, Routing routing, Span days, LunchMoney lunchMoney) {
        Map<String, List<Row>> wanted = AccountRouter.accountsToCreate(routing, anImport.choices());
        wanted.forEach((name, rows) -> NewAccounts.create(name, rows, days, lunchMoney)
                .ifPresent(made -> statements.noteMadeEmpty(lunchMoney.budget().id(), made)));
        return !wanted.isEmpty();
    }
}
