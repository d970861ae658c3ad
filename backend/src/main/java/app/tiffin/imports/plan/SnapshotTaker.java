package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.budget.Account;
import app.tiffin.imports.ledger.BudgetListing;
import app.tiffin.imports.ledger.DisplacedTransactions;
import app.tiffin.imports.ledger.Ledger;
import app.tiffin.imports.ledger.Rematch;
import app.tiffin.imports.ledger.Timeline;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.transfer.TransferSearch;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import app.tiffin.memory.BudgetHistory;
import app.tiffin.memory.LabelMapping;
import app.tiffin.memory.LabelMappings;
import app.tiffin.memory.RuleBook;
import app.tiffin.memory.Rules;
import app.tiffin.memory.SeenAmounts;
import app.tiffin.statement.Statement;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Fetches what a plan needs, in as few requests as will do. */
@Singleton
record SnapshotTaker(
        BudgetHistory history,
        DisplacedTransactions displaced,
        Rules rules,
        LabelMappings labels,
        SeenAmounts seen,
        NewStatements statements,
        Ledger ledger,
        Rematch rematch,
        ImportRepository imports) {

    /** Also gives {@code legs} the transactions that may be the other leg of a transfer. */
    Snapshot take(Import anImport, Statement statement, Routing routing, TransferSearch legs, PlanRound round) {
        LunchMoney lunchMoney = round.lunchMoney();
        long budgetId = lunchMoney.budget().id();
        round.catchUpOnce(displaced);
        FileLabels fileLabels = labelsOf(anImport, statement, routing, lunchMoney);
        Map<Account, AccountStatement> own = new LinkedHashMap<>();
        Map<Account, Span> days = new HashMap<>();
        routing.partByAccount().forEach((account, part) -> {
            statements.noteSeen(budgetId, account, part.days());
            own.put(account, statements.of(anImport, budgetId, statement.layout(), account, part));
            days.put(account, ledger.daysAround(requireNonNull(own.get(account)), part.days()));
        });
        BudgetListing listing = days.isEmpty() ? null : list(days, legs, round);
        Map<Account, Timeline> timelines = new HashMap<>();
        days.forEach((account, span) ->
                timelines.put(account, rematch.timeline(account, span, requireNonNull(listing), lunchMoney)));
        return new Snapshot(
                own,
                timelines,
                imports.sentBefore(anImport),
                listing,
                lunchMoney.budget().owner(),
                lunchMoney.categories(),
                days.isEmpty() ? List.of() : round.recurringAround(FilePart.daysOf(statement)),
                history.of(budgetId),
                new RuleBook(rules.findByBudgetIdOrderByIdDesc(budgetId)),
                fileLabels);
    }

    BudgetListing everyAccount(Span days, PlanRound round) {
        long budgetId = round.lunchMoney().budget().id();
        return round.listing(null, days, taken -> {
            taken.forEach(days, (account, transaction) -> seen.add(budgetId, transaction));
            seen.completed(budgetId, days);
        });
    }

    /** The other accounts may be many pages, and are needed only for transfers. */
    private BudgetListing list(Map<Account, Span> days, TransferSearch legs, PlanRound round) {
        Span whole = days.values().stream().reduce(Span::joinedWith).orElseThrow();
        boolean ownAccountWillDo = days.size() == 1
                && round.isWithin(whole)
                && !legs.needsEveryAccount()
                && seen.rulesOut(round.lunchMoney().budget().id(), legs.otherAmounts(), whole);
        BudgetListing listing = ownAccountWillDo
                ? round.listing(days.keySet().iterator().next().ref(), whole, taken -> {})
                : everyAccount(whole, round);
        listing.forEach(whole, legs::addListed);
        return listing;
    }

    private FileLabels labelsOf(Import anImport, Statement statement, Routing routing, LunchMoney lunchMoney) {
        Map<String, LabelMapping> confirmed = labels
                .findByBudgetIdOrderByLabel(lunchMoney.budget().id())
                .stream()
                .collect(toMap(mapping -> LabelMapping.key(mapping.label()), mapping -> mapping, (one, other) -> one));
        FileLabels found = new FileLabels(
                statement.rows(),
                row -> !routing.destinationOf(row).skipped()
                        && !anImport.choices().leavesOut(row.date()),
                confirmed,
                lunchMoney.categoryTree());
        return anImport.choices().createCategories() && statement.questions().isEmpty()
                ? found.createMissing(lunchMoney)
                : found;
    }
}
