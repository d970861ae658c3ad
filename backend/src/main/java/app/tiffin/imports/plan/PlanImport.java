package app.tiffin.imports.plan;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountType;
import app.tiffin.budget.Balance;
import app.tiffin.budget.Budget;
import app.tiffin.imports.audit.BalanceDates;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Edit;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.SavedEdit;
import app.tiffin.imports.store.EditRepository;
import app.tiffin.imports.transfer.PlanTransfers;
import app.tiffin.imports.transfer.TransferSearch;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.memory.KnownLayout;
import app.tiffin.statement.Statement;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes one import from its statement to its preview. */
@Singleton
class PlanImport {

    private record Routed(ParsedFile file, Routing routing) {}

    private final EditRepository edits;

    private final AccountHistories histories;
    private final SnapshotTaker snapshots;
    private final PlanTransfers transfers;
    private final PlanWriter writer;
    private final NewStatements statements;
    private final BalanceDates dates;
    private final Clock clock;

    PlanImport(
            EditRepository edits,
            AccountHistories histories,
            SnapshotTaker snapshots,
            PlanTransfers transfers,
            PlanWriter writer,
            NewStatements statements,
            BalanceDates dates,
            Clock clock) {
        this.statements = statements;
        this.dates = dates;
        this.edits = edits;

        this.histories = histories;
        this.snapshots = snapshots;
        this.transfers = transfers;
        this.writer = writer;
        this.clock = clock;
    }

    void plan(Import anImport, ParsedFile asRead, PlanRound round) {
        Instant plannedAt = clock.instant();
        LunchMoney lunchMoney = round.lunchMoney();
        Budget budget = lunchMoney.budget();
        List<KnownLayout> known = histories.layoutsFor(
                anImport, budget.id(), asRead.statement().layout().fingerprint());
        Routed routed = route(anImport, asRead, known, round);
        // Accounts are created only once the file is understood.
        if (routed.file().statement().questions().isEmpty() && createAccounts(anImport, routed, lunchMoney)) {
            routed = route(anImport, routed.file(), known, round);
        }
        Statement statement = routed.file().statement();
        Routing routing = routed.routing();

        TransferSearch legs = transfers.search(anImport, statement.rows(), FilePart.daysOf(statement), lunchMoney);
        Snapshot snapshot = snapshots.take(anImport, statement, routing, legs, round);
        Preview preview = Previews.of(budget, plannedAt, routed.file(), routing, anImport.choices());
        legs.begin(preview, snapshot.categories());
        Map<Integer, Edit> editByLine = edits.ofImport(anImport.id()).stream()
                .filter(saved -> saved.edit().fits(preview.accounts()))
                .collect(toMap(saved -> saved.id().line(), SavedEdit::edit));
        writer.write(anImport, new Plan(anImport, statement, routing, snapshot, editByLine), preview, legs, lunchMoney);
    }

    /** What is known of the account may change how the file is read, and that in turn its account. Answers are only added, so this ends. */
    private Routed route(Import anImport, ParsedFile file, List<KnownLayout> known, PlanRound round) {
        LunchMoney lunchMoney = round.lunchMoney();
        List<Account> accounts = lunchMoney.accounts().stream()
                .map(each -> dates.asSet(each, lunchMoney))
                .toList();
        Routing routing = new AccountRouter(
                        anImport,
                        file.statement(),
                        known,
                        histories.of(
                                anImport,
                                known,
                                days -> snapshots.everyAccount(days, round),
                                lunchMoney.budget().id(),
                                accounts),
                        accounts)
                .route();
        ParsedFile recalled =
                typeOf(routing, anImport).map(file::forAccountOf).orElse(file).recalling(known, routing);
        return recalled.given().equals(file.given())
                ? new Routed(recalled, routing)
                : route(anImport, recalled, known, round);
    }

    /** Of the one account that the file goes to. One that is still to be created has the type that its name tells. */
    private static Optional<AccountType> typeOf(Routing routing, Import anImport) {
        return routing.onlyAccount()
                .map(Account::type)
                .or(() -> AccountRouter.accountsToCreate(routing, anImport.choices()).keySet().stream()
                        .filter(name -> routing.destinations().size() == 1)
                        .findFirst()
                        .flatMap(NewAccounts::typeByName));
    }

    private boolean createAccounts(Import anImport, Routed routed, LunchMoney lunchMoney) {
        Map<String, FilePart> wanted = AccountRouter.accountsToCreate(routed.routing(), anImport.choices());
        wanted.forEach((name, part) -> {
            Choices.NewAccount said =
                    anImport.choices().newAccounts().getOrDefault(part.name(), Choices.NewAccount.NONE);
            Optional<Balance> known = NewAccounts.knownBalance(part, said, LocalDate.now(clock));
            NewAccounts.create(
                            name,
                            part,
                            said,
                            known.orElseGet(() -> NewAccounts.before(
                                    FilePart.daysOf(routed.file().statement()), BigDecimal.ZERO)),
                            lunchMoney)
                    .ifPresent(made -> statements.noteMade(
                            lunchMoney.budget().id(), made, known.isPresent() ? anImport.id() : null));
        });
        return !wanted.isEmpty();
    }
}
