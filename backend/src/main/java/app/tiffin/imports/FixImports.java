package app.tiffin.imports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.accounts.BalanceMode;
import app.tiffin.accounts.Difference;
import app.tiffin.accounts.StatementFacts;
import app.tiffin.budget.Account;
import app.tiffin.budget.Budget;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.Amendment;
import app.tiffin.imports.model.BudgetEntry;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.FileLayout;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.Obstacle;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.model.RowDetails;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowPair;
import app.tiffin.imports.model.RowSource;
import app.tiffin.imports.model.UserDecision;
import app.tiffin.imports.model.UserDecision.DecisionKind;
import app.tiffin.imports.send.Amendments;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.EntryKeys;
import app.tiffin.match.duplicates.Match;
import app.tiffin.storage.Stamps;
import app.tiffin.text.Counted;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the imports that carry out fixes. Each has a statement that covers nothing. Its methods belong inside a change of the database. */
@Singleton
record FixImports(
        ImportRepository imports,
        AccountStatements statements,
        RowRepository repository,
        Rows rows,
        Amendments amendments,
        Stamps stamps,
        Clock clock) {

    /** Rows keep their statement's source and number, by which its own rows then know their transactions. So each statement gets an import. */
    List<Import> queue(Budget budget, Account account, List<Difference> chosen) {
        Collection<List<Difference>> groups = chosen.stream()
                .collect(groupingBy(each -> each.kind() + " " + each.importId(), LinkedHashMap::new, toList()))
                .values();
        String bundle = groups.size() > 1 ? UUID.randomUUID().toString() : null;
        return groups.stream()
                .map(group -> queue(budget, account, group, bundle))
                .toList();
    }

    Import queueBalanceOfToday(Budget budget, Account account, BigDecimal balance) {
        return queueBalance(budget, account, LocalDate.now(clock), balance, null);
    }

    /** It has no statement, since it moves no money. */
    Import queueCategory(Budget budget, List<Transaction> transactions, long categoryId, String category) {
        UUID id = UUID.randomUUID();
        List<ImportRow> own = new ArrayList<>();
        for (Transaction each : transactions) {
            BudgetEntry entry = new BudgetEntry(null, each.date(), each.amount(), each.currency(), each.payee(), null);
            own.add(record(new RowId(id, own.size() + 1), entry, "Your rule files it under " + category + "."));
        }
        Import fix = imports.save(Import.fix(
                id,
                "Rule: file " + Counted.rows(own.size()) + " under " + category,
                stamps.next(),
                previewOf(budget, List.of()),
                Counts.of(own),
                null));
        rows.add(own);
        IntStream.range(0, own.size())
                .forEach(at -> amendments.request(Amendment.ofCategory(
                        own.get(at).id(),
                        transactions.get(at).id(),
                        transactions.get(at).categoryId(),
                        categoryId)));
        return fix;
    }

    private Import queue(Budget budget, Account account, List<Difference> group, @Nullable String bundle) {
        Difference first = group.get(0);
        if (first.kind() == Difference.DifferenceKind.BALANCE) {
            return queueBalance(
                    budget,
                    account,
                    first.date(),
                    new BigDecimal(requireNonNull(first.bank()).amount()),
                    bundle);
        }
        UUID id = UUID.randomUUID();
        List<ImportRow> own = IntStream.range(0, group.size())
                .mapToObj(at -> rowFor(group.get(at), new RowId(id, at + 1), account))
                .toList();
        Optional<AccountStatement> origin = Optional.ofNullable(first.importId())
                .flatMap(from -> statements.findByImportIdAndAccount(from, first.account()));
        // A day more on each side keeps the matcher from taking it for a file that is cut in mid-day.
        Span days = Span.ofDays(own.stream()
                        .map(row -> requireNonNullElse(
                                row.source().postedDate(),
                                requireNonNull(row.entry().date()))))
                .widenedBy(1);
        StatementFacts facts =
                StatementFacts.ofFix(origin.map(each -> each.facts().number()).orElse(null), days, null);
        BalanceMode mode =
                origin.filter(each -> each.balanceMode() == BalanceMode.ADJUST).isPresent()
                        ? BalanceMode.ADJUST
                        : BalanceMode.KEEP;
        String verb = switch (first.kind()) {
            case MISSING -> "send";
            case EXTRA -> "delete";
            default -> "correct";
        };
        String what = own.size() == 1 ? own.get(0).entry().payee() : own.size() + " transactions";
        Import fix = save(
                Import.fix(
                        id,
                        "Fix: " + verb + " " + what,
                        stamps.next(),
                        previewOf(budget, account, days, own.size()),
                        Counts.of(own),
                        bundle),
                origin.map(AccountStatement::source).orElse(""),
                facts,
                mode);
        rows.add(own);
        if (first.kind() == Difference.DifferenceKind.EXTRA) {
            IntStream.range(0, own.size())
                    .forEach(at -> amendments.request(Amendment.ofDeletion(
                            own.get(at).id(),
                            requireNonNull(group.get(at).transactionId()),
                            requireNonNull(own.get(at).entry().amount()))));
        }
        return fix;
    }

    /** It is a statement of that balance, and newer than whatever the user had set for its day. */
    private Import queueBalance(
            Budget budget, Account account, LocalDate day, BigDecimal balance, @Nullable String bundle) {
        Span days = new Span(day, day);
        Import fix = Import.fix(
                UUID.randomUUID(),
                "Fix: set the balance",
                stamps.next(),
                previewOf(budget, account, days, 0),
                Counts.NONE,
                bundle);
        return save(fix, "", StatementFacts.ofFix(null, days, balance), BalanceMode.STATEMENT);
    }

    private Import save(Import fix, String source, StatementFacts facts, BalanceMode mode) {
        statements.save(AccountStatement.ofFix(
                fix.id(),
                fix.planned().budgetId(),
                fix.planned().accounts().get(0),
                source,
                facts,
                mode,
                fix.createdAt()));
        return imports.save(fix);
    }

    private ImportRow rowFor(Difference difference, RowId id, Account account) {
        Difference.Side inBudget = difference.budget();
        if (difference.kind() == Difference.DifferenceKind.EXTRA) {

            BudgetEntry entry = new BudgetEntry(
                    null,
                    difference.date(),
                    new BigDecimal(requireNonNull(inBudget).amount()),
                    account.currency(),
                    inBudget.payee(),
                    null);
            return record(id, entry, "It is to be deleted from the budget.");
        }
        ImportRow origin = repository
                .findById(new RowId(requireNonNull(difference.importId()), requireNonNull(difference.line())))
                .orElseThrow();
        BudgetEntry was = origin.entry();
        BigDecimal amount = new BigDecimal(requireNonNull(difference.bank()).amount());
        BudgetEntry entry = new BudgetEntry(
                difference.account(),
                requireNonNullElse(was.date(), difference.date()),
                amount,
                requireNonNullElse(was.currency(), account.currency()),
                was.payee(),
                was.notes());
        ImportRow copy = ImportRow.planned(id, origin.source(), entry, origin.category(), origin.details(), null);
        if (inBudget == null) {
            return copy.with(new UserDecision(DecisionKind.INCLUDED, difference.id(), null));
        }
        String key = EntryKeys.of(requireNonNull(difference.transactionId()));
        Match.Basis basis = Match.Basis.CHANGED_AMOUNT;
        return copy.with(new UserDecision(DecisionKind.REPLACE, key, basis))
                .withPair(new RowPair(
                        key,
                        basis,
                        true,
                        true,
                        Match.Whereabouts.IN_ACCOUNT,
                        inBudget.date(),
                        new BigDecimal(inBudget.amount()),
                        inBudget.payee()));
    }

    /** With no account it is no row of the ledger, only the report's line about a change. */
    private static ImportRow record(RowId id, BudgetEntry entry, String change) {
        return ImportRow.planned(
                id, RowSource.unreadable("", entry.payee()), entry, null, RowDetails.NONE, Obstacle.change(change));
    }

    private Preview previewOf(Budget budget, Account account, Span days, int rows) {
        Route route = new Route(
                "",
                rows,
                account.ref().toString(),
                account.name(),
                null,
                null,
                false,
                days.from(),
                days.to(),
                account.type().word(),
                null);
        return previewOf(budget, List.of(route));
    }

    private Preview previewOf(Budget budget, List<Route> routes) {
        return new Preview(
                budget.id(),
                budget.name(),
                clock.instant(),
                FileLayout.OF_A_FIX,
                List.of(),
                routes,
                List.of(),
                List.of(),
                null);
    }
}
