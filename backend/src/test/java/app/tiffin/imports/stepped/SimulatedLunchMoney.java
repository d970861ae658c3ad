package app.tiffin.imports.stepped;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.AccountType;
import app.tiffin.budget.Balance;
import app.tiffin.budget.Budget;
import app.tiffin.budget.CategoryFlags;
import app.tiffin.budget.CategoryTree;
import app.tiffin.budget.MonthEnd;
import app.tiffin.budget.RecurringItem;
import app.tiffin.budget.Tag;
import app.tiffin.budget.Transaction;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.InsertOutcome;
import app.tiffin.lunchmoney.InsertSlot;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.NewPart;
import app.tiffin.lunchmoney.NewTransaction;
import app.tiffin.lunchmoney.StoredTransaction;
import io.micronaut.context.annotation.Primary;
import io.micronaut.context.annotation.Requires;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lunch Money as the queue sees it, with no network and no waiting, and with faults to order. */
@Singleton
@Primary
@Requires(property = SimulatedLunchMoney.ENABLED)
record SimulatedLunchMoney(World world) implements LunchMoney, Connection {

    static final String ENABLED = "simulated-lunch-money";

    @Override
    public LunchMoney foreground() {
        return this;
    }

    @Override
    public LunchMoney background() {
        return this;
    }

    @Override
    public Budget budget() {
        return world.budget.identity;
    }

    @Override
    public List<Account> accounts() {
        return List.of(
                new Account(
                        SimulatedBudget.MANUAL,
                        "Manual",
                        null,
                        null,
                        "usd",
                        AccountType.CASH,
                        true,
                        world.budget.balance()),
                new Account(
                        SimulatedBudget.OTHER_MANUAL,
                        "Other",
                        null,
                        null,
                        "usd",
                        AccountType.CASH,
                        true,
                        world.budget.balances.get(SimulatedBudget.OTHER_MANUAL)),
                new Account(
                        SimulatedBudget.SYNCED,
                        "Synced",
                        null,
                        null,
                        "usd",
                        AccountType.CASH,
                        true,
                        SimulatedBudget.OPENING));
    }

    @Override
    public CategoryTree categoryTree() {
        return new CategoryTree(List.of(), List.of(), List.of());
    }

    @Override
    public List<Tag> tags() {
        return List.of();
    }

    @Override
    public List<RecurringItem> recurringItems(LocalDate from, LocalDate to) {
        return List.of();
    }

    @Override
    public void refresh() {}

    @Override
    public void transactions(AccountRef account, LocalDate from, LocalDate to, Consumer<Transaction> each) {
        world.call(() -> world.budget.in(account)).forEach(found -> {
            if (!found.date().isBefore(from) && !found.date().isAfter(to)) {
                each.accept(found);
            }
        });
    }

    @Override
    public void transactions(LocalDate from, LocalDate to, BiConsumer<AccountRef, Transaction> each) {
        for (Account account : accounts()) {
            transactions(account.ref(), from, to, found -> each.accept(account.ref(), found));
        }
    }

    @Override
    public void changedTransactions(Instant since, Consumer<StoredTransaction> each) {
        world.call(world.budget::stored).stream()
                .filter(found ->
                        since == null || found.transaction().updatedAt().isAfter(since))
                .forEach(each);
    }

    @Override
    public void storedTransactions(AccountRef account, Consumer<StoredTransaction> each) {
        world.call(world.budget::stored).stream()
                .filter(found -> account.equals(found.account()))
                .forEach(each);
    }

    @Override
    public Map<Long, StoredTransaction> find(Set<Long> ids) {
        return ids.isEmpty()
                ? Map.of()
                : world.call(world.budget::stored).stream()
                        .filter(found -> ids.contains(found.id()))
                        .collect(toMap(StoredTransaction::id, found -> found));
    }

    @Override
    public Optional<StoredTransaction> findOne(long id) {
        return Optional.ofNullable(find(Set.of(id)).get(id));
    }

    @Override
    public Optional<String> setNotes(Transaction current, String notes) {
        return world.call(() -> world.budget.update(current.id(), row -> row.notes = notes));
    }

    @Override
    public Optional<String> split(long id, List<NewPart> parts) {
        return world.call(
                () -> world.budget.split(id, parts.stream().map(NewPart::amount).toList()));
    }

    @Override
    public void unsplit(long id) {
        world.call(() -> world.budget.unsplit(id));
    }

    @Override
    public void ping() {
        world.call(() -> true);
    }

    @Override
    public InsertSlot awaitInsertSlot() {
        SimulatedBudget budget = world.budget;
        return new InsertSlot() {
            @Override
            public InsertOutcome insert(
                    UUID importId, List<NewTransaction> rows, boolean moveBalance, boolean applyRules) {
                return world.insert(() -> budget.insert(importId, rows, moveBalance));
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public Map<Long, String> delete(List<Long> ids) {
        return world.call(() -> world.budget.delete(ids));
    }

    @Override
    public Optional<String> setAmount(Transaction current, BigDecimal amount, boolean moveBalance) {
        return world.call(() -> world.budget.setAmount(current.id(), amount, moveBalance));
    }

    @Override
    public Map<Long, String> setCategories(Map<Transaction, Optional<Long>> categoryIds) {
        Map<Long, String> refused = new HashMap<>();
        categoryIds.forEach((current, categoryId) -> world.call(
                        () -> world.budget.update(current.id(), row -> row.categoryId = categoryId.orElse(null)))
                .ifPresent(reason -> refused.put(current.id(), reason)));
        return refused;
    }

    @Override
    public List<Account> freshAccounts() {
        return world.call(this::accounts);
    }

    @Override
    public void setBalance(Account account, Balance balance) {
        world.call(() -> world.budget.balances.put(account.ref(), balance));
    }

    @Override
    public Optional<Map<YearMonth, MonthEnd>> monthEnds(Account account) {
        return world.call(() -> Optional.of(Map.copyOf(world.budget.monthEnds)));
    }

    @Override
    public void setMonthEnds(Account account, Map<YearMonth, BigDecimal> balances) {
        world.call(() -> {
            balances.forEach(
                    (month, amount) -> world.budget.monthEnds.put(month, new MonthEnd(month.hashCode(), amount)));
            return true;
        });
    }

    @Override
    public void deleteMonthEnd(MonthEnd entry) {
        world.call(() -> world.budget.monthEnds.values().remove(entry));
    }

    @Override
    public Account createAccount(String name, String currency, AccountType type, Balance balance) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void createGroup(String name, CategoryFlags flags, List<String> members) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void createCategory(String name, CategoryFlags flags, @Nullable Long groupId) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void removeAllNamed(String name) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Tag createTag(String name) {
        throw new UnsupportedOperationException();
    }
}
