package app.tiffin.lunchmoney;

import static app.tiffin.sandbox.Faults.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountType;
import app.tiffin.budget.Balance;
import app.tiffin.budget.Category;
import app.tiffin.budget.CategoryFlags;
import app.tiffin.budget.Transaction;
import app.tiffin.lunchmoney.LunchMoneyException.Refused;
import app.tiffin.sandbox.Faults;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WritingTest extends ClientAgainstSandbox {

    private static final String DELETE = "DELETE /transactions";

    @Test
    void aDeleteCountsTheGoneAsDeletedAndReportsTheSplit() {
        long plain = typeIn("-1");
        long gone = typeIn("-2");
        long split = typeIn("-3");
        budget.delete(gone);
        budget.split(split);

        Map<Long, String> kept = lunchMoney.delete(List.of(plain, gone, split));

        assertThat(kept).containsOnlyKeys(split);
        assertThat(kept.get(split)).contains("split");
        assertThat(listed(savings)).extracting(Transaction::id).contains(split).doesNotContain(plain);
    }

    @Test
    void anObjectionThatNamesNoRowIsFoundByHalving() {
        List<Long> ids = List.of(typeIn("-1"), typeIn("-2"), typeIn("-3"), typeIn("-4"));
        Faults.InjectedFault vague =
                reply(400, "{\"message\": \"No\", \"errors\": [{\"errMsg\": \"One is grouped\"}]}");
        faults.on(DELETE, vague, vague, Faults.NONE, vague);

        assertThat(lunchMoney.delete(ids)).isEqualTo(Map.of(ids.get(0), "One is grouped"));
        assertThat(listed(savings)).extracting(Transaction::id).containsExactly(ids.get(0));
    }

    @Test
    void aProxysNotFoundPageDoesNotMeanThatARowIsGone() {
        faults.on(DELETE, reply(404, "<html>No such app</html>"));

        assertThat(lunchMoney.delete(List.of(typeIn("-1")))).isEmpty();
        assertThat(listed(savings)).isEmpty();
    }

    @Test
    void moneyOwedOnACardIsSentAsAPositiveBalance() {
        Balance owed = new Balance(new BigDecimal("-120.50"), Instant.parse("2026-10-31T00:00:00Z"));

        lunchMoney.setBalance(account(card), owed);

        assertThat(captured.last().request()).contains("\"balance\":\"120.50\"");
        assertThat(account(card).balance()).isEqualTo(owed);
    }

    @Test
    void aSyncedAccountsBalanceIsNotOursToSet() {
        Account account = account(synced);
        int before = sandbox.requests().size();

        assertThatThrownBy(() -> lunchMoney.setBalance(account, new Balance(BigDecimal.ONE, null)))
                .isInstanceOf(Refused.class);
        assertThat(sandbox.requests()).hasSize(before);
    }

    @Test
    void aCreationWhoseReplyWasLostIsFoundAndNotRepeated() {
        faults.on("POST /manual_accounts", Faults.CUT_AFTER);

        Account made = lunchMoney.createAccount(
                "Amex", "usd", AccountType.CREDIT, Balance.on(LocalDate.of(2026, 3, 1), BigDecimal.ZERO));

        assertThat(made.ref().id()).isEqualTo(budget.accountId("Amex"));
        assertThat(made.owed()).isTrue();
        assertThat(sandbox.requests()).containsOnlyOnce("POST /manual_accounts");
    }

    @Test
    void aCreationThatNeverArrivedIsRepeated() {
        faults.on("POST /categories", Faults.CUT_BEFORE);

        lunchMoney.createCategory("Pets", CategoryFlags.SPENDING, null);

        assertThat(lunchMoney.categories())
                .contains(new Category(budget.categoryId("Pets"), "Pets", null, CategoryFlags.SPENDING));
    }

    @Test
    void aGroupWhoseReplyWasLostIsFoundWithItsCategories() {
        faults.on("POST /categories", Faults.CUT_AFTER);

        lunchMoney.createGroup("Moves", CategoryFlags.TRANSFER, List.of("Out"));
        lunchMoney.createCategory("Back", CategoryFlags.TRANSFER, budget.categoryId("Moves"));

        assertThat(lunchMoney.categories())
                .endsWith(
                        new Category(budget.categoryId("Out"), "Out", "Moves", CategoryFlags.TRANSFER),
                        new Category(budget.categoryId("Back"), "Back", "Moves", CategoryFlags.TRANSFER));
    }

    @Test
    void whatIsCreatedIsListedWithoutAskingAgain() {
        lunchMoney.createTag("trip");
        lunchMoney.createTag("Trip");

        assertThat(lunchMoney.tags()).hasSize(1);
        assertThat(sandbox.requests()).containsExactly("GET /tags", "POST /tags");
    }

    @Test
    void aNameThatAGroupHasIsRefusedWithTheReason() {
        assertThatThrownBy(() -> lunchMoney.createCategory("Food", CategoryFlags.SPENDING, null))
                .isInstanceOf(Refused.class)
                .hasMessageContaining("already exists");
    }
}
