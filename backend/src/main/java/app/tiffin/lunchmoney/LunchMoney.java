package app.tiffin.lunchmoney;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.AccountType;
import app.tiffin.budget.Balance;
import app.tiffin.budget.Budget;
import app.tiffin.budget.Category;
import app.tiffin.budget.CategoryFlags;
import app.tiffin.budget.CategoryTree;
import app.tiffin.budget.MonthEnd;
import app.tiffin.budget.RecurringItem;
import app.tiffin.budget.Tag;
import app.tiffin.budget.Transaction;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One budget in Lunch Money, reached with one token for as long as this object lives.
 *
 * <p>Calls block while the quota says so, and a 429 is waited out. Any of them may throw a {@link LunchMoneyException}.
 * Accounts, categories and tags come from a cache that lasts five minutes.
 */
public interface LunchMoney {

    Budget budget();

    List<Account> accounts();

    CategoryTree categoryTree();

    default List<Category> categories() {
        return categoryTree().categories();
    }

    List<Tag> tags();

    /** The reviewed items, with their occurrences between these days. */
    List<RecurringItem> recurringItems(LocalDate from, LocalDate to);

    /** Empties the cache, as when Lunch Money has refused an id. */
    void refresh();

    /** An account's transactions between two days, each once: pending, split and grouped ones too. */
    void transactions(AccountRef account, LocalDate from, LocalDate to, Consumer<Transaction> each);

    /** As above, of every account between two days. Those of no account are left out. */
    void transactions(LocalDate from, LocalDate to, BiConsumer<AccountRef, Transaction> each);

    /** The transactions of every account that changed since a moment, or all of them. */
    void changedTransactions(@Nullable Instant since, Consumer<StoredTransaction> each);

    /** An account's transactions of all time, each with the import that sent it. */
    void storedTransactions(AccountRef account, Consumer<StoredTransaction> each);

    /** Those of these transactions that still exist, wherever the user has moved them. It may omit their import. */
    Map<Long, StoredTransaction> find(Set<Long> ids);

    /** A transaction with its parts, if it still exists. */
    Optional<StoredTransaction> findOne(long id);

    /** Makes the cheapest request there is, and so throws if Lunch Money is not answering. */
    void ping();

    /** Waits until the quota lets one insert go, so that a batch is chosen only when it can leave at once. */
    InsertSlot awaitInsertSlot();

    /**
     * Deletes up to 500 transactions. One that is already gone counts as deleted.
     *
     * @return those that Lunch Money would not delete, each with the reason
     */
    Map<Long, String> delete(List<Long> ids);

    /**
     * Like {@link #setCategories}, it takes the transaction as it is now and sends its status too, since a budget may
     * otherwise count the change as a review.
     *
     * @return Lunch Money's reason, if it refused
     */
    Optional<String> setAmount(Transaction current, BigDecimal amount, boolean moveBalance);

    /** As {@link #setAmount}. */
    Optional<String> setNotes(Transaction current, String notes);

    /**
     * The parts must add up to the transaction.
     *
     * @return Lunch Money's reason, if it refused, as it does where the transaction is split already
     */
    Optional<String> split(long id, List<NewPart> parts);

    /** One that is not split stays as it is. */
    void unsplit(long id);

    /** Gives up to 500 transactions a category each, or none.
     *
     * @return those that Lunch Money would not change, each with the reason
     */
    Map<Long, String> setCategories(Map<Transaction, Optional<Long>> categoryIds);

    /** As {@link #accounts}, with the manual accounts' balances as they are now. */
    List<Account> freshAccounts();

    /** For a manual account. */
    void setBalance(Account account, Balance balance);

    /** A manual account's balance history. Empty if Lunch Money does not offer that. */
    Optional<Map<YearMonth, MonthEnd>> monthEnds(Account account);

    /** For past months. It overwrites what they have. */
    void setMonthEnds(Account account, Map<YearMonth, BigDecimal> balances);

    /** One that is already gone counts as deleted. */
    void deleteMonthEnd(MonthEnd entry);

    Account createAccount(String name, String currency, AccountType type, Balance balance);

    /** In a group, it has the group's flags. */
    void createCategory(String name, CategoryFlags flags, @Nullable Long groupId);

    /** Creates a group together with its categories. */
    void createGroup(String name, CategoryFlags flags, List<String> members);

    Tag createTag(String name);

    /** Deletes the manual account of this name with all that it holds, and the category and the tag of this name. Returns whether they are gone. */
    boolean removeAllNamed(String name);
}
