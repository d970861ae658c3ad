package app.tiffin.lunchmoney;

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
import app.tiffin.quota.Lane;
import io.micronaut.http.HttpMethod;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One token's budget, as seen from one lane of the gate. */
record Client(ApiCaller api, BudgetCache cache, Lane lane) implements LunchMoney {

    Client in(Lane other) {
        return new Client(api, cache, other);
    }

    @Override
    public Budget budget() {
        return cache.knownBudget().orElseGet(() -> cache.fetchBudget(api, lane));
    }

    @Override
    public List<Account> accounts() {
        List<Account> manual = cached(cache.manualAccounts, ManualAccountJson.ALL);
        List<Account> synced = cached(cache.syncedAccounts, SyncedAccountJson.all(budget().currency()));
        return Stream.concat(manual.stream(), synced.stream()).toList();
    }

    @Override
    public CategoryTree categoryTree() {
        return CategoryJson.tree(cached(cache.categories, CategoryJson.ALL));
    }

    @Override
    public List<Tag> tags() {
        return cached(cache.tags, TagJson.ALL);
    }

    @Override
    public List<RecurringItem> recurringItems(LocalDate from, LocalDate to) {
        return api.fetch(lane, RecurringJson.reviewed(from, to));
    }

    @Override
    public void refresh() {
        cache.forgetLists();
    }

    @Override
    public void transactions(AccountRef account, LocalDate from, LocalDate to, Consumer<Transaction> each) {
        Listing.of(account).between(from, to).read(api, lane, each);
    }

    @Override
    public void transactions(LocalDate from, LocalDate to, BiConsumer<AccountRef, Transaction> each) {
        Listing.ALL.between(from, to).readByAccount(api, lane, each);
    }

    @Override
    public void changedTransactions(@Nullable Instant since, Consumer<StoredTransaction> each) {
        Listing.changedSince(since).readStored(api, lane, each);
    }

    @Override
    public void storedTransactions(AccountRef account, Consumer<StoredTransaction> each) {
        Listing.of(account).withMetadata().readStored(api, lane, each);
    }

    @Override
    public Map<Long, StoredTransaction> find(Set<Long> ids) {
        return new Lookup(api, lane).find(ids);
    }

    @Override
    public Optional<StoredTransaction> findOne(long id) {
        return api.fetchIfThere(lane, TransactionJson.one(id));
    }

    @Override
    public void ping() {
        api.fetch(lane, UserJson.ME);
    }

    @Override
    public InsertSlot awaitInsertSlot() {
        return new Insert(api, api.enter(Lane.INSERT), this::refresh);
    }

    @Override
    public Map<Long, String> delete(List<Long> ids) {
        return new TransactionWrites(api, lane).delete(ids);
    }

    @Override
    public Optional<String> setAmount(Transaction current, BigDecimal amount, boolean moveBalance) {
        return new TransactionWrites(api, lane).setAmount(current, amount, moveBalance);
    }

    @Override
    public Optional<String> setNotes(Transaction current, String notes) {
        return new TransactionWrites(api, lane).setNotes(current, notes);
    }

    @Override
    public Optional<String> split(long id, List<NewPart> parts) {
        return new TransactionWrites(api, lane).writeOne(id, SplitJson.split(id, parts));
    }

    @Override
    public void unsplit(long id) {
        new TransactionWrites(api, lane).writeOne(id, SplitJson.unsplit(id));
    }

    @Override
    public Map<Long, String> setCategories(Map<Transaction, Optional<Long>> categoryIds) {
        return new TransactionWrites(api, lane).setCategories(categoryIds);
    }

    @Override
    public List<Account> freshAccounts() {
        cache.manualAccounts.forget();
        return accounts();
    }

    /** The two kinds number their accounts separately, so a synced one's id might name a manual one. */
    @Override
    public void setBalance(Account account, Balance balance) {
        if (account.ref().synced()) {
            throw new LunchMoneyException.Refused("The balance of a synced account comes from its bank.");
        }
        try {
            api.fetch(lane, ManualAccountJson.setBalance(account, balance));
        } finally {
            cache.manualAccounts.forget();
        }
    }

    @Override
    public Optional<Map<YearMonth, MonthEnd>> monthEnds(Account account) {
        return api.fetchIfThere(lane, BalanceHistoryJson.of(account));
    }

    @Override
    public void setMonthEnds(Account account, Map<YearMonth, BigDecimal> balances) {
        api.fetchIfThere(lane, BalanceHistoryJson.set(account, balances));
    }

    @Override
    public void deleteMonthEnd(MonthEnd entry) {
        api.fetchIfThere(lane, BalanceHistoryJson.delete(entry));
    }

    @Override
    public Account createAccount(String name, String currency, AccountType type, Balance balance) {
        String fitted = Fields.text(name, ManualAccountJson.LONGEST_NAME);
        return findOrCreate(
                cache.manualAccounts,
                ManualAccountJson.ALL,
                account -> account.acceptsRows() && account.name().equalsIgnoreCase(fitted),
                ManualAccountJson.create(fitted, currency.toLowerCase(Locale.ROOT), type, balance));
    }

    @Override
    public void createCategory(String name, CategoryFlags flags, @Nullable Long groupId) {
        String fitted = Fields.text(name, CategoryJson.LONGEST_NAME);
        findOrCreate(
                cache.categories,
                CategoryJson.ALL,
                listed -> listed.holdsCategory(fitted),
                CategoryJson.create(fitted, flags, groupId));
    }

    @Override
    public void createGroup(String name, CategoryFlags flags, List<String> members) {
        String fitted = Fields.text(name, CategoryJson.LONGEST_NAME);
        List<String> names = members.stream()
                .map(member -> Fields.text(member, CategoryJson.LONGEST_NAME))
                .toList();
        findOrCreate(
                cache.categories,
                CategoryJson.ALL,
                listed -> listed.group() && listed.name().equalsIgnoreCase(fitted),
                CategoryJson.createGroup(fitted, flags, names));
    }

    @Override
    public Tag createTag(String name) {
        String fitted = Fields.text(name, TagJson.LONGEST_NAME);
        return findOrCreate(
                cache.tags, TagJson.ALL, tag -> tag.name().equalsIgnoreCase(fitted), TagJson.create(fitted));
    }

    @Override
    public boolean removeAllNamed(String name) {
        pathsOfAllNamed(name).forEach(path -> api.fetchIfThere(lane, Call.command(HttpMethod.DELETE, path, null)));
        return pathsOfAllNamed(name).isEmpty();
    }

    private List<String> pathsOfAllNamed(String name) {
        refresh();
        return Stream.of(
                        cached(cache.manualAccounts, ManualAccountJson.ALL).stream()
                                .filter(account -> account.name().equals(name))
                                .map(account -> "/manual_accounts/"
                                        + account.ref().id() + "?delete_items=true&delete_balance_history=true"),
                        categories().stream()
                                .filter(category -> category.name().equals(name))
                                .map(category -> "/categories/" + category.id() + "?force=true"),
                        tags().stream()
                                .filter(tag -> tag.name().equals(name))
                                .map(tag -> "/tags/" + tag.id() + "?force=true"))
                .flatMap(kind -> kind)
                .toList();
    }

    /** Looks again after a failed attempt, which may have worked, and after a refusal, which may mean that it exists
     * already.
     */
    private <T> T findOrCreate(CachedList<T> cache, Call<List<T>> all, Predicate<T> wanted, Call<T> create) {
        Optional<T> found = cached(cache, all).stream().filter(wanted).findFirst();
        for (int attempt = 1; found.isEmpty(); attempt++) {
            Result<T> result = api.attempt(lane, create, 1);
            if (result instanceof Result.Succeeded<T> created) {
                cache.add(created.value());
                return created.value();
            }
            cache.forget();
            found = cached(cache, all).stream().filter(wanted).findFirst();
            if (found.isEmpty() && (attempt == ApiCaller.ATTEMPTS || !(result instanceof Result.Failed))) {
                throw ApiCaller.exceptionFor(result);
            }
        }
        return found.orElseThrow();
    }

    private <T> List<T> cached(CachedList<T> cache, Call<List<T>> all) {
        return cache.get(() -> api.fetch(lane, all));
    }
}
