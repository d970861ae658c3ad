package app.tiffin.lunchmoney;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.budget.Transaction;
import app.tiffin.sandbox.Faults;
import app.tiffin.sandbox.SandboxBudget;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpdatingTest extends ClientAgainstSandbox {

    private static final Faults.InjectedFault SERVER_ERROR =
            Faults.reply(500, "{\"message\": \"Undefined binding\", \"errors\": []}");

    @ParameterizedTest
    @CsvSource({"false, 0", "true, -8"})
    void aNewAmountMovesTheBalanceOnlyIfAsked(boolean moveBalance, BigDecimal move) {
        long id = typeIn("-40");
        BigDecimal before = budget.balance(SandboxBudget.SAVINGS);

        assertThat(lunchMoney.setAmount(transaction(id), new BigDecimal("-48"), moveBalance))
                .isEmpty();

        assertThat(listed(savings).get(0).amount()).isEqualByComparingTo("-48");
        assertThat(budget.balance(SandboxBudget.SAVINGS)).isEqualByComparingTo(before.add(move));
    }

    @Test
    void everyUpdateSendsThePresentStatusSoThatItCountsAsNoReview() {
        Transaction typed = transaction(typeIn("-40"));
        String status = "\"status\":\"" + (typed.reviewed() ? "" : "un") + "reviewed\"";

        lunchMoney.setAmount(typed, new BigDecimal("-48"), false);
        assertThat(captured.last().request()).contains(status);

        lunchMoney.setCategories(Map.of(typed, Optional.empty()));
        assertThat(captured.last().request()).contains(status);
    }

    @Test
    void categoriesAreSetAndRemovedAroundATransactionThatIsRefused() {
        Optional<Long> category = Optional.of(budget.addCategory("Tips"));
        long plain = typeIn("-1");
        long split = typeIn("-9");
        budget.split(split);

        assertThat(lunchMoney.setCategories(Map.of(transaction(plain), category, transaction(split), category)))
                .containsOnlyKeys(split);
        assertThat(categoryOf(plain)).isEqualTo(category.get());

        lunchMoney.setCategories(Map.of(transaction(plain), Optional.empty()));
        assertThat(categoryOf(plain)).isNull();
    }

    @Test
    void aTransactionSaysWhichImportSentItAndWhereItIs() {
        insert(row("a", synced, "-1"));
        List<StoredTransaction> found = new ArrayList<>();

        lunchMoney.storedTransactions(synced, found::add);

        assertThat(found)
                .extracting(StoredTransaction::account, StoredTransaction::importId)
                .containsExactly(tuple(synced, IMPORT_ID.toString()));
    }

    @Test
    void manyTransactionsAreFoundWithOneListing() {
        Set<Long> ids = Stream.generate(() -> typeIn("-1")).limit(30).collect(toSet());
        long deleted = ids.iterator().next();
        budget.delete(deleted);

        assertThat(lunchMoney.find(ids)).hasSize(29).doesNotContainKey(deleted);
        assertThat(sandbox.requests()).containsExactly("GET /transactions");
    }

    @Test
    void aTransactionWhoseDeleteAlwaysDrawsAServerErrorStaysAndTheOtherGoes() {
        long unlucky = typeIn("-1");
        long other = typeIn("-2");
        faults.on(
                "DELETE /transactions",
                SERVER_ERROR,
                SERVER_ERROR,
                SERVER_ERROR,
                Faults.NONE,
                SERVER_ERROR,
                SERVER_ERROR,
                SERVER_ERROR,
                SERVER_ERROR);

        Map<Long, String> kept = lunchMoney.delete(List.of(other, unlucky));

        assertThat(kept).containsOnlyKeys(unlucky);
        assertThat(kept.get(unlucky)).contains("500", "Undefined binding");
        assertThat(listed(savings)).extracting(Transaction::id).containsExactly(unlucky);
    }

    @Test
    void twoSuchTransactionsStayThoughNoOtherIsLeftToDelete() {
        List<Long> unlucky = List.of(typeIn("-1"), typeIn("-2"));
        Collections.nCopies(11, SERVER_ERROR).forEach(error -> faults.on("DELETE /transactions", error));

        assertThat(lunchMoney.delete(unlucky)).containsOnlyKeys(unlucky);
    }

    /** Each reading is a second later, so that the pauses after server errors pass at once. */
    @Override
    Clock gateClock() {
        InstantSource hurried = () -> {
            clock.advance(Duration.ofSeconds(1));
            return clock.instant();
        };
        return hurried.withZone(ZoneOffset.UTC);
    }

    private Long categoryOf(long id) {
        return lunchMoney.find(Set.of(id)).get(id).transaction().categoryId();
    }
}
