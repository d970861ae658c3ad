package app.tiffin.imports.selftest;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountType;
import app.tiffin.budget.Balance;
import app.tiffin.budget.Category;
import app.tiffin.budget.CategoryFlags;
import app.tiffin.budget.MonthEnd;
import app.tiffin.budget.Transaction;
import app.tiffin.lunchmoney.InsertOutcome;
import app.tiffin.lunchmoney.InsertSlot;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.LunchMoneyException;
import app.tiffin.lunchmoney.NewPart;
import app.tiffin.lunchmoney.NewTransaction;
import app.tiffin.lunchmoney.StoredTransaction;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** One request of each kind, on an account, a category and a tag of one name, with a line about each. */
final class Trials {
    private static final BigDecimal AMOUNT = new BigDecimal("-0.30");
    private static final String LONGEST_NOTES = "n".repeat(349);

    /** A request, and whether its effect is as the line says. */
    interface Trial {
        boolean holds() throws IOException;
    }

    private final LunchMoney lunchMoney;
    private final String name;
    private final LocalDate today;
    private final UUID importId = UUID.randomUUID();
    private final List<String> lines = new ArrayList<>();
    private boolean passed = true;

    Trials(LunchMoney lunchMoney, String name, LocalDate today) {
        this.lunchMoney = lunchMoney;
        this.name = name;
        this.today = today;
    }

    void run() {
        expect("Answers every request", () -> {
            Account account = lunchMoney.createAccount(
                    name, lunchMoney.budget().currency(), AccountType.CASH, Balance.on(today, BigDecimal.ZERO));
            lunchMoney.recurringItems(today, today);
            Map<String, Long> ids = insert(account, false, "a", "b", "c").created();
            tryInserts(account, ids);
            tryChanges(account, requireNonNull(ids.get("a")));
            trySplit(requireNonNull(ids.get("b")));
            tryDelete(account, requireNonNull(ids.get("c")));
            tryBalances(account);
            return true;
        });
    }

    boolean passed() {
        return passed;
    }

    String report() {
        return String.join("\n", lines)
                + "\nNot tried, since it takes your own data: synced accounts, recurring items' links, and the order of long lists.";
    }

    /** For what Tiffin relies on. */
    boolean expect(String claim, Trial trial) {
        String fault;
        try {
            fault = trial.holds() ? "" : "NO";
        } catch (IOException | LunchMoneyException | NoSuchElementException failure) {
            fault = "NO (" + failure.getMessage() + ")";
        }
        passed &= fault.isEmpty();
        lines.add(claim + ": " + (fault.isEmpty() ? "yes" : fault));
        return fault.isEmpty();
    }

    /** For what the specification leaves open. Tiffin is right under either answer. */
    private void ask(String question, boolean answer) {
        lines.add(question + ": " + (answer ? "yes" : "no") + " (either is fine)");
    }

    private void tryInserts(Account account, Map<String, Long> ids) {
        List<StoredTransaction> listed = new ArrayList<>();
        lunchMoney.storedTransactions(account.ref(), listed::add);
        expect(
                "Lists what was sent, with its ids and its import",
                () -> listed.size() == ids.size()
                        && listed.stream()
                                .allMatch(each -> Objects.equals(
                                                ids.get(each.transaction().externalId()), each.id())
                                        && each.transaction().amount().compareTo(AMOUNT) == 0
                                        && importId.toString().equals(each.importId())));
        expect(
                "Leaves the balance alone when asked to",
                () -> balanceOf(account).amount().signum() == 0);
        expect(
                "Skips a repeated external id",
                () -> insert(account, false, "a").skipped().contains("a"));
    }

    private void tryChanges(Account account, long id) {
        Transaction before = fetch(id).transaction();
        expect(
                "Keeps notes of 349 characters",
                () -> lunchMoney.setNotes(before, LONGEST_NOTES).isEmpty()
                        && LONGEST_NOTES.equals(fetch(id).notes()));
        expect(
                "Changes an amount without moving the balance",
                () -> lunchMoney.setAmount(before, AMOUNT.add(AMOUNT), false).isEmpty()
                        && balanceOf(account).amount().signum() == 0);
        expect("Sets a new category", () -> {
            lunchMoney.createCategory(name, CategoryFlags.TRANSFER, null);
            Optional<Long> category = lunchMoney.categories().stream()
                    .filter(each -> each.name().equals(name))
                    .map(Category::id)
                    .findFirst();
            return lunchMoney.setCategories(Map.of(before, category)).isEmpty()
                    && category.orElseThrow().equals(fetch(id).transaction().categoryId());
        });
        expect(
                "Leaves a changed transaction unreviewed",
                () -> !fetch(id).transaction().reviewed());
        expect("Lists what has changed lately", () -> {
            Set<Long> changed = new HashSet<>();
            lunchMoney.changedTransactions(before.updatedAt().minusSeconds(1), each -> changed.add(each.id()));
            return changed.contains(id);
        });
        expect("Makes a tag", () -> lunchMoney.createTag(name).name().equals(name));
    }

    private void trySplit(long id) {
        boolean inexactTaken = split(id, "-0.10", "-0.20");
        ask("Takes parts whose sum is inexact in floating point", inexactTaken);
        expect(
                "Splits a transaction",
                () -> (inexactTaken || split(id, "-0.15", "-0.15"))
                        && fetch(id).parts().size() == 2);
        expect("Undoes a split", () -> {
            lunchMoney.unsplit(id);
            return fetch(id).parts().isEmpty();
        });
    }

    private void tryDelete(Account account, long id) {
        expect(
                "Deletes a transaction",
                () -> lunchMoney.delete(List.of(id)).isEmpty()
                        && lunchMoney.findOne(id).isEmpty());
        ask("A delete moves the balance", balanceOf(account).amount().signum() != 0);
        ask(
                "A deleted transaction's external id blocks an insert",
                insert(account, false, "c").created().isEmpty());
    }

    private void tryBalances(Account account) {
        expect("Sets a balance", () -> {
            lunchMoney.setBalance(account, Balance.on(today, BigDecimal.ONE));
            return balanceOf(account).amount().compareTo(BigDecimal.ONE) == 0;
        });
        expect(
                "An insert moves the balance",
                () -> !insert(account, true, "d").created().isEmpty()
                        && balanceOf(account).amount().compareTo(BigDecimal.ONE.add(AMOUNT)) == 0);
        ask("An insert redates the balance", !balanceOf(account).hasDateOf(Balance.on(today, BigDecimal.ONE)));
        boolean offered = lunchMoney.monthEnds(account).isPresent();
        ask("Offers a history of balances", offered);
        if (offered) {
            expect("Sets and deletes a month-end", () -> {
                YearMonth month = YearMonth.from(today).minusMonths(2);
                lunchMoney.setMonthEnds(account, Map.of(month, BigDecimal.ONE));
                MonthEnd entry =
                        lunchMoney.monthEnds(account).map(all -> all.get(month)).orElseThrow();
                lunchMoney.deleteMonthEnd(entry);
                return entry.amount().compareTo(BigDecimal.ONE) == 0;
            });
        }
    }

    private InsertOutcome.Answered insert(Account account, boolean moveBalance, String... externalIds) {
        List<NewTransaction> rows = Stream.of(externalIds)
                .map(id -> new NewTransaction(
                        id, account.ref(), today, AMOUNT, account.currency(), name, name, null, null, null, List.of()))
                .toList();
        InsertOutcome outcome;
        do {
            try (InsertSlot slot = lunchMoney.awaitInsertSlot()) {
                outcome = slot.insert(importId, rows, moveBalance, false);
            }
        } while (outcome instanceof InsertOutcome.NotTaken && isAnswering());
        if (outcome instanceof InsertOutcome.Answered answered) {
            return answered;
        }
        throw new LunchMoneyException.Refused("An insert ended as " + outcome);
    }

    /** Throws during an outage, so only the quota is waited out. */
    private boolean isAnswering() {
        lunchMoney.ping();
        return true;
    }

    private boolean split(long id, String... amounts) {
        return lunchMoney
                .split(
                        id,
                        Stream.of(amounts)
                                .map(amount -> new NewPart(new BigDecimal(amount), null, null))
                                .toList())
                .isEmpty();
    }

    private StoredTransaction fetch(long id) {
        return lunchMoney.findOne(id).orElseThrow();
    }

    private Balance balanceOf(Account account) {
        return lunchMoney.freshAccounts().stream()
                .filter(each -> each.ref().equals(account.ref()))
                .findFirst()
                .orElseThrow()
                .balance();
    }
}
