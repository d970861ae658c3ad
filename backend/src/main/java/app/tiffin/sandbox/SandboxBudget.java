package app.tiffin.sandbox;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.CategoryFlags;
import app.tiffin.text.Amounts;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sandbox's budget, and what its owner could do to it in the app. Accounts and categories are found by name. */
public final class SandboxBudget {

    public static final String NAME = "Tiffin sandbox (not your budget)";

    public static final String CHECKING = "Checking";
    public static final String CREDIT_CARD = "Credit Card";
    public static final String SAVINGS = "Savings";
    public static final String GIROKONTO = "Girokonto";
    public static final String SYNCED = "Synced Checking";

    static final long ID = 1;
    static final String OWNER = "Sandbox";

    final Map<String, SandboxAccount> accounts = new LinkedHashMap<>();
    final Map<String, SandboxCategory> categories = new LinkedHashMap<>();
    final Map<String, Long> tags = new LinkedHashMap<>();
    final List<MonthlyBill> bills = new ArrayList<>();
    final TransactionStore store;

    private long lastId = 100;

    private SandboxBudget(Clock clock) {
        store = new TransactionStore(clock);
        open(CHECKING, "cash", "usd");
        open(CREDIT_CARD, "credit", "usd");
        open(SAVINGS, "cash", "usd");
        open(GIROKONTO, "cash", "eur");
        open(SYNCED, SandboxAccount.SYNCED, "usd");
    }

    /** The five accounts, each at zero, and nothing else. */
    public static SandboxBudget empty() {
        return empty(Clock.systemUTC());
    }

    public static SandboxBudget empty(Clock clock) {
        return new SandboxBudget(clock);
    }

    /** With categories, bills and three months of reviewed history: the budget that the samples go into. */
    public static SandboxBudget withSamples() {
        SandboxBudget budget = empty();
        SampleBudget.addTo(budget);
        return budget;
    }

    public synchronized long accountId(String name) {
        return account(name).id;
    }

    /** Money owed is negative. */
    public synchronized BigDecimal balance(String account) {
        return account(account).balance;
    }

    public synchronized long categoryId(String name) {
        return named(categories, name).id();
    }

    public synchronized long addCategory(String name) {
        return addCategory(name, CategoryFlags.SPENDING);
    }

    public synchronized long addCategory(String name, CategoryFlags flags) {
        return define(new SandboxCategory(nextId(), name, flags, false, null, false))
                .id();
    }

    public synchronized void addArchivedCategory(String name) {
        define(new SandboxCategory(nextId(), name, CategoryFlags.SPENDING, false, null, true));
    }

    public synchronized void addGroup(String name, String... members) {
        long id = define(new SandboxCategory(nextId(), name, CategoryFlags.SPENDING, true, null, false))
                .id();
        for (String member : members) {
            define(new SandboxCategory(nextId(), member, CategoryFlags.SPENDING, false, id, false));
        }
    }

    public synchronized long addMonthlyBill(
            String account, String first, String payee, String amount, String category) {
        long id = nextId();
        bills.add(new MonthlyBill(
                id, account(account), payee, new BigDecimal(amount), LocalDate.parse(first), categoryId(category)));
        return id;
    }

    /** Oldest first, the parts of splits included. */
    public synchronized List<SandboxTransaction> transactions() {
        return store.oldestFirst().toList();
    }

    /** Those that came through the API. */
    public synchronized List<SandboxTransaction> imported() {
        return store.oldestFirst().filter(row -> row.source().equals("api")).toList();
    }

    /** Types in a transaction, and reviews it. */
    public SandboxTransaction add(String account, String date, String payee, String amount) {
        return add(account, date, payee, amount, null);
    }

    public synchronized SandboxTransaction add(
            String account, String date, String payee, String amount, @Nullable String category) {
        Long categoryId = category == null ? null : categoryId(category);
        return typeIn(account(account), LocalDate.parse(date), payee, new BigDecimal(amount), categoryId, null);
    }

    /** Splits a transaction into one unit of money and the rest. */
    public synchronized void split(long id) {
        SandboxTransaction whole = store.find(id).orElseThrow();
        BigDecimal unit = BigDecimal.valueOf(whole.amount().signum());
        for (BigDecimal part : List.of(unit, whole.amount().subtract(unit))) {
            typeIn(account(whole.account()), whole.date(), whole.payee(), part, whole.categoryId(), id);
        }
    }

    public synchronized void delete(long id) {
        SandboxTransaction row = store.find(id).orElseThrow();
        store.remove(row);
        moveBalance(row, row.amount().negate());
    }

    private SandboxTransaction typeIn(
            SandboxAccount account,
            LocalDate date,
            String payee,
            BigDecimal amount,
            @Nullable Long categoryId,
            @Nullable Long splitParentId) {
        Long billId = bills.stream()
                .filter(bill -> bill.account().equals(account) && bill.payee().equals(payee))
                .map(MonthlyBill::id)
                .findFirst()
                .orElse(null);
        return store.add(new SandboxTransaction(
                store.nextId(),
                account.name,
                date,
                amount,
                account.currency,
                payee,
                payee,
                null,
                categoryId,
                billId,
                List.of(),
                null,
                true,
                splitParentId == null ? "manual" : "split",
                splitParentId,
                null,
                store.now(),
                store.now()));
    }

    /** Null, which is no category, is assignable too. */
    boolean isAssignable(@Nullable Long categoryId) {
        return categoryId == null
                || categories.values().stream().anyMatch(each -> each.id() == categoryId && !each.group());
    }

    void moveBalance(SandboxTransaction row, BigDecimal by) {
        SandboxAccount account = account(row.account());
        if (!account.isSynced()) {
            account.balance = account.balance.add(by);
        }
    }

    SandboxAccount open(String name, String type, String currency) {
        return addNew(accounts, name, new SandboxAccount(nextId(), name, type, currency));
    }

    SandboxCategory define(SandboxCategory category) {
        return addNew(categories, category.name(), category);
    }

    SandboxCategory group(long id) {
        return categories.values().stream()
                .filter(category -> category.id() == id && category.group())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no category group " + id + "."));
    }

    long defineTag(String name) {
        return addNew(tags, name, nextId());
    }

    SandboxAccount account(String name) {
        return named(accounts, name);
    }

    Optional<SandboxAccount> account(long id, boolean synced) {
        return accounts.values().stream()
                .filter(account -> account.id == id && account.isSynced() == synced)
                .findFirst();
    }

    JsonObject toJson(SandboxTransaction row) {
        return row.toJson(account(row.account()), store.isSplitParent(row));
    }

    JsonObject withChildren(SandboxTransaction row) {
        return store.isSplitParent(row)
                ? toJson(row)
                        .with(
                                "children",
                                store.childrenOf(row).stream().map(this::toJson).toList())
                : toJson(row);
    }

    long nextId() {
        return ++lastId;
    }

    private static <T> T addNew(Map<String, T> things, String name, T thing) {
        RequestValues.require(!name.isBlank(), "The name is empty.");
        RequestValues.require(things.putIfAbsent(name, thing) == null, "The name '" + name + "' already exists.");
        return thing;
    }

    private static <T> T named(Map<String, T> things, String name) {
        return Optional.ofNullable(things.get(name))
                .orElseThrow(
                        () -> new IllegalArgumentException("The sandbox has no " + name + ", only " + things.keySet()));
    }

    /** As Lunch Money shows them, by month. */
    public synchronized Map<String, String> monthEnds(String account) {
        return accounts.values().stream()
                .filter(each -> each.name.equals(account))
                .flatMap(each -> each.monthEnds.entrySet().stream())
                .collect(toMap(
                        each -> each.getKey().toString(),
                        each -> Amounts.text(each.getValue().amount())));
    }
}
