package app.tiffin.imports.plan;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import app.tiffin.accounts.AccountHistory;
import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.budget.Account;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.ledger.BudgetListing;
import app.tiffin.imports.ledger.Ledger;
import app.tiffin.imports.ledger.LedgerRow;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.memory.KnownLayout;
import app.tiffin.memory.KnownLayouts;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what is known of each of the budget's accounts, to recognise a file by. */
@Singleton
class AccountHistories {

    private final AccountStatements statements;
    private final Ledger ledger;
    private final KnownLayouts layouts;
    private final ImportRepository imports;

    AccountHistories(AccountStatements statements, Ledger ledger, KnownLayouts layouts, ImportRepository imports) {
        this.statements = statements;
        this.ledger = ledger;
        this.layouts = layouts;
        this.imports = imports;
    }

    /** How files of this header were read, and where they went: first those of the bundle that are ready, then earlier ones. */
    List<KnownLayout> layoutsFor(Import anImport, long budgetId, String fingerprint) {
        Stream<KnownLayout> beside = Stream.ofNullable(anImport.bundle())
                .flatMap(bundle -> imports.readyWithLayout(bundle, fingerprint).stream())
                .filter(other -> other.planned().budgetId() == budgetId)
                .map(Confirmations::layoutOf);
        return Stream.concat(beside, layouts.findByBudgetIdAndFingerprintOrderByIdDesc(budgetId, fingerprint).stream())
                .toList();
    }

    /**
     * The other previews of the bundle count too, so that of a year's files only one need be asked about.
     *
     * @param layouts the confirmations of the file's header, the newest first
     * @return those that this header went to most lately first
     */
    List<AccountHistory> of(
            Import anImport,
            List<KnownLayout> layouts,
            Function<Span, BudgetListing> listing,
            long budgetId,
            List<Account> accounts) {
        Stream<AccountStatement> beside = anImport.bundle() == null
                ? Stream.empty()
                : statements.plannedBeside(anImport.id(), anImport.bundle()).stream();
        Map<String, List<AccountStatement>> byAccount = Stream.concat(statements.imported(budgetId).stream(), beside)
                .collect(groupingBy(AccountStatement::account));
        List<String> lately = layouts.stream()
                .map(KnownLayout::account)
                .filter(Objects::nonNull)
                .distinct()
                .toList();

        return accounts.stream()
                .filter(Account::acceptsRows)
                .sorted(comparingInt(
                        account -> Math.floorMod(lately.indexOf(account.ref().toString()), lately.size() + 1)))
                .map(account -> new AccountHistory(
                        account,
                        byAccount.getOrDefault(account.ref().toString(), List.of()),
                        answersFor(account, layouts),
                        days -> byAccount.getOrDefault(account.ref().toString(), List.of()).stream()
                                .filter(statement -> statement
                                        .facts()
                                        .period()
                                        .widenedBy(Ledger.DAYS_AROUND)
                                        .overlaps(days))
                                .flatMap(statement ->
                                        ledger.rowsOf(statement, days).stream().map(LedgerRow::bank))
                                .collect(groupingBy(BankRow::date, mapping(BankRow::amount, toList()))),
                        days -> listing.apply(days).of(account.ref(), days).stream()
                                .collect(groupingBy(Transaction::date, mapping(Transaction::amount, toList())))))
                .toList();
    }

    private static @Nullable Map<String, String> answersFor(Account account, List<KnownLayout> layouts) {
        return layouts.stream()
                .filter(layout -> account.ref().toString().equals(layout.account()))
                .map(KnownLayout::answers)
                .findFirst()
                .orElse(null);
    }
}
