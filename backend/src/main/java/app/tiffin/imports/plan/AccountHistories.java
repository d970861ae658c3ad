package app.tiffin.imports.plan;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import app.tiffin.accounts.AccountHistory;
import app.tiffin.accounts.AccountLedger;
import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.AccountStatements;
import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.Import;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.KnownRow;
import app.tiffin.memory.KnownLayout;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what is known of each of the budget's accounts, to recognise a file by. */
@Singleton
class AccountHistories {

    private final AccountStatements statements;
    private final AccountLedger ledger;

    AccountHistories(AccountStatements statements, AccountLedger ledger) {
        this.statements = statements;
        this.ledger = ledger;
    }

    /**
     * The other previews of the bundle count too, so that of a year's files only one need be asked about.
     *
     * @param layouts the confirmations of the file's header, the newest first
     * @return those that this header went to most lately first
     */
    List<AccountHistory> of(Import anImport, List<KnownLayout> layouts, LunchMoney lunchMoney) {
        long budgetId = lunchMoney.budget().id();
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
        Map<Span, Map<AccountRef, List<Transaction>>> listings = new HashMap<>();
        return lunchMoney.accounts().stream()
                .filter(Account::acceptsRows)
                .sorted(comparingInt(
                        account -> Math.floorMod(lately.indexOf(account.ref().toString()), lately.size() + 1)))
                .map(account -> new AccountHistory(
                        account,
                        byAccount.getOrDefault(account.ref().toString(), List.of()),
                        answersFor(account, layouts),
                        days -> ledger.knownRows(budgetId, account.ref(), days).stream()
                                .collect(groupingBy(KnownRow::date, mapping(KnownRow::amount, toList()))),
                        days -> listings
                                .computeIfAbsent(days, first -> list(days, lunchMoney))
                                .getOrDefault(account.ref(), List.of())
                                .stream()
                                .collect(groupingBy(Transaction::date, mapping(Transaction::amount, toList())))))
                .toList();
    }

    private static Map<AccountRef, List<Transaction>> list(Span days, LunchMoney lunchMoney) {
        Map<AccountRef, List<Transaction>> byAccount = new HashMap<>();
        lunchMoney.transactions(
                days.from(),
                days.to(),
                (account, transaction) -> byAccount
                        .computeIfAbsent(account, first -> new ArrayList<>())
                        .add(transaction));
        return byAccount;
    }

    private static @Nullable Map<String, String> answersFor(Account account, List<KnownLayout> layouts) {
        return layouts.stream()
                .filter(layout -> account.ref().toString().equals(layout.account()))
                .map(KnownLayout::answers)
                .findFirst()
                .orElse(null);
    }
}
