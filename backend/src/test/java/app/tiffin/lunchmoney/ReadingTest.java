package app.tiffin.lunchmoney;

import static app.tiffin.sandbox.Faults.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.budget.Account;
import app.tiffin.budget.Category;
import app.tiffin.budget.CategoryFlags;
import app.tiffin.budget.RecurringItem;
import app.tiffin.budget.Transaction;
import app.tiffin.budget.Transaction.TransactionKind;
import app.tiffin.lunchmoney.LunchMoneyException.Unavailable;
import app.tiffin.sandbox.Faults;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.sandbox.SandboxTransaction;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadingTest extends ClientAgainstSandbox {

    private static final String LIST = "GET /transactions";

    @Test
    void moneyOwedIsNegativeAndAClosedAccountTakesNoRows() {
        faults.on("GET /manual_accounts", reply(200, """
                {"manual_accounts": [
                  {"id": 1, "name": "Visa", "display_name": null, "type": "credit", "balance": "800.0000",
                   "currency": "usd", "balance_as_of": "2026-09-30", "status": "active", "new_field": {"a": [1]}},
                  {"id": 2, "name": "x", "display_name": "Old", "type": "cash", "balance": "5.1200", "currency": "eur",
                   "balance_as_of": "2026-09-30T10:00:00+02:00", "status": "closed"}]}"""));
        faults.on("GET /plaid_accounts", reply(200, """
                {"plaid_accounts": [{"id": 1, "name": "Loan", "type": "loan", "balance": "90.0000", "currency": null,
                  "mask": null, "allow_transaction_modifications": false}]}"""));

        assertThat(lunchMoney.accounts())
                .extracting(
                        Account::name, Account::currency, each -> each.balance().amount(), Account::acceptsRows)
                .containsExactly(
                        tuple("Visa", "usd", new BigDecimal("-800.00"), true),
                        tuple("Old", "eur", new BigDecimal("5.12"), false),
                        tuple("Loan", "usd", new BigDecimal("-90.00"), false));
    }

    @Test
    void categoriesInsideGroupsAreOfferedButNoGroupAndNothingArchived() {
        assertThat(lunchMoney.categories())
                .contains(
                        new Category(budget.categoryId("🛒 Groceries"), "🛒 Groceries", "Food", CategoryFlags.SPENDING))
                .contains(new Category(budget.categoryId("💰 Paycheck"), "💰 Paycheck", null, CategoryFlags.INCOME))
                .extracting(Category::name)
                .doesNotContain("Food", "💍 Wedding");
    }

    @Test
    void referenceDataIsKeptForFiveMinutesAndTheBudgetForGood() {
        lunchMoney.accounts();
        clock.advance(Duration.ofSeconds(299));
        lunchMoney.accounts();
        assertThat(sandbox.requests())
                .containsExactlyInAnyOrder("GET /me", "GET /manual_accounts", "GET /plaid_accounts");

        clock.advance(Duration.ofSeconds(1));
        lunchMoney.accounts();
        assertThat(sandbox.requests()).hasSize(5).containsOnlyOnce("GET /me");
    }

    @Test
    void aBillComesWithItsExpectedAndMissingDays() {
        long id = budget.addMonthlyBill(SandboxBudget.SAVINGS, "2026-09-03", "Gym", "-30", "💊 Health");
        budget.add(SandboxBudget.SAVINGS, "2026-09-04", "Gym", "-30");
        LocalDate september = LocalDate.of(2026, 9, 3);
        LocalDate october = LocalDate.of(2026, 10, 3);

        assertThat(lunchMoney.recurringItems(september, DAY))
                .contains(new RecurringItem(
                        id,
                        "Gym",
                        "Gym",
                        new BigDecimal("-30.00"),
                        "usd",
                        savings,
                        budget.categoryId("💊 Health"),
                        List.of(september, october),
                        List.of(october)));
    }

    @Test
    void aListingShowsSplitsAndTurnsTheSign() {
        budget.split(typeIn("-51"));

        assertThat(listed(savings))
                .extracting(Transaction::kind, each -> each.amount().toString())
                .containsExactlyInAnyOrder(
                        tuple(TransactionKind.SPLIT_PARENT, "-51.00"),
                        tuple(TransactionKind.SPLIT_CHILD, "-1.00"),
                        tuple(TransactionKind.SPLIT_CHILD, "-50.00"));
        assertThat(captured.last().reply()).contains("\"amount\":\"51.0000\"");
    }

    @Test
    void aRowPushedOnToTheNextPageComesOnce() {
        for (int row = 0; row < 2005; row++) {
            typeIn("-1");
        }
        faults.on(LIST, Faults.NONE, (http, rest) -> {
            typeIn("-2");
            rest.doFilter(http);
        });

        assertThat(listed(savings)).extracting(Transaction::id).hasSize(2005).doesNotHaveDuplicates();
        assertThat(sandbox.requests()).containsExactly(LIST, LIST);
    }

    @Test
    void changesIncludeThoseOfTheVeryMomentAskedFor() {
        SandboxTransaction newest = budget.add(SandboxBudget.SAVINGS, "2020-01-01", "Shop", "-1");
        List<Transaction> changed = new ArrayList<>();

        lunchMoney.changedTransactions(newest.updatedAt(), each -> changed.add(each.transaction()));

        assertThat(changed).extracting(Transaction::id).contains(newest.id());
    }

    @Test
    void aReadRidesOutFailuresAndAnyNumberOfRefusalsForQuota() {
        typeIn("-1");
        Faults.InjectedFault throttled = reply(429, "{\"retry_after\": 0.01}");
        faults.on(LIST, Faults.CUT_AFTER, throttled, throttled, throttled, reply(503, "<html>Down</html>"));

        assertThat(listed(savings)).hasSize(1);
    }

    @Test
    void aListingThatLacksItsRowsIsNeverTakenForAnEmptyOne() {
        faults.on(
                LIST,
                reply(200, "{\"has_more\": false}"),
                reply(200, "{\"transactions\": []}"),
                reply(200, "{\"transactions\": [], \"has_more\": true}"));

        assertThatThrownBy(() -> listed(savings))
                .isInstanceOf(Unavailable.class)
                .hasMessageContaining("could not be read");
    }

    @Test
    void anInterruptedThreadMakesNoRequestAndStaysInterrupted() {
        Thread.currentThread().interrupt();

        assertThatThrownBy(lunchMoney::awaitInsertSlot).isInstanceOf(Unavailable.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(sandbox.requests()).isEmpty();
    }
}
