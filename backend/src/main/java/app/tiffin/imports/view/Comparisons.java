package app.tiffin.imports.view;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Category;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.BudgetEntry;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.model.Route;
import app.tiffin.imports.model.SplitPart;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.imports.view.Comparison.Compared;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets a file beside the budget as it is now, to end a move from another app. It lists the budget afresh. */
@Singleton
public class Comparisons {

    private record Heap(@Nullable Long categoryId, String currency) {}

    private final ImportRepository imports;
    private final Rows rows;
    private final Connection connection;

    Comparisons(ImportRepository imports, Rows rows, Connection connection) {
        this.imports = imports;
        this.rows = rows;
        this.connection = connection;
    }

    public Comparison of(UUID id) {
        Import anImport = imports.require(id);
        if (anImport.status() != ImportStatus.DONE || anImport.isFix()) {
            throw Refusal.conflict("A file can be compared with the budget once its import is done.");
        }
        LunchMoney lunchMoney = connection.foreground();
        anImport.planned().requireBudget(lunchMoney.budget());
        return new Comparison(categories(anImport, lunchMoney), accounts(anImport, lunchMoney));
    }

    private List<Compared> categories(Import anImport, LunchMoney lunchMoney) {
        Map<Heap, BigDecimal> inFile = new HashMap<>();
        Map<AccountRef, Span> days = new HashMap<>();
        rows.forEachPage(
                anImport.id(),
                page -> page.forEach(row -> {
                    BudgetEntry entry = row.entry();
                    if (entry.account() != null
                            && entry.date() != null
                            && entry.amount() != null
                            && !anImport.choices().leavesOut(entry.date())) {
                        days.merge(
                                AccountRef.of(entry.account()), new Span(entry.date(), entry.date()), Span::joinedWith);
                        List<SplitPart> parts = row.parts().isEmpty()
                                ? List.of(new SplitPart(entry.amount(), row.category(), null))
                                : row.parts();
                        parts.forEach(part -> inFile.merge(
                                new Heap(
                                        part.category() == null
                                                ? null
                                                : part.category().id(),
                                        requireNonNull(entry.currency())),
                                part.amount(),
                                BigDecimal::add));
                    }
                }));
        Map<Heap, BigDecimal> inBudget = new HashMap<>();
        days.values().stream()
                .reduce(Span::joinedWith)
                .ifPresent(all -> lunchMoney.transactions(all.from(), all.to(), (account, each) -> {
                    boolean counts = each.kind() == Transaction.TransactionKind.WHOLE
                            || each.kind() == Transaction.TransactionKind.SPLIT_CHILD;
                    if (counts && days.containsKey(account) && days.get(account).covers(each.date())) {
                        inBudget.merge(new Heap(each.categoryId(), each.currency()), each.amount(), BigDecimal::add);
                    }
                }));
        Map<Long, String> names = lunchMoney.categories().stream().collect(toMap(Category::id, Category::name));
        return Stream.concat(inFile.keySet().stream(), inBudget.keySet().stream())
                .distinct()
                .map(heap -> Compared.of(
                        heap.categoryId() == null
                                ? null
                                : names.getOrDefault(heap.categoryId(), "An archived category"),
                        heap.currency(),
                        inFile.getOrDefault(heap, BigDecimal.ZERO),
                        inBudget.getOrDefault(heap, BigDecimal.ZERO)))
                .sorted(comparing(Compared::same).thenComparing(each -> requireNonNullElse(each.name(), "")))
                .toList();
    }

    private static List<Compared> accounts(Import anImport, LunchMoney lunchMoney) {
        Map<String, Account> now = lunchMoney.freshAccounts().stream()
                .collect(toMap(each -> each.ref().toString(), each -> each));
        List<Compared> compared = new ArrayList<>();
        for (Route route : anImport.planned().routes()) {
            String given = anImport.choices()
                    .newAccounts()
                    .getOrDefault(route.name(), Choices.NewAccount.NONE)
                    .balance();
            String balance = given != null ? given : route.balance();
            Account account = now.get(route.account());
            if (balance != null && account != null) {
                compared.add(Compared.of(
                        account.name(),
                        account.currency(),
                        new BigDecimal(balance),
                        account.balance().amount()));
            }
        }
        return compared;
    }
}
