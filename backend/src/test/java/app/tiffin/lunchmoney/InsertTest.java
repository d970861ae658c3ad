package app.tiffin.lunchmoney;

import static app.tiffin.sandbox.Faults.reply;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.lunchmoney.InsertOutcome.Answered;
import app.tiffin.lunchmoney.InsertOutcome.RowsRefused;
import app.tiffin.sandbox.Faults;
import app.tiffin.sandbox.Faults.InjectedFault;
import app.tiffin.sandbox.RateLimit;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.sandbox.SandboxTransaction;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InsertTest extends ClientAgainstSandbox {

    private static final String INSERT = "POST /transactions";

    @Test
    void moneyOutIsSentAsAPositiveStringAndNothingIsLeftToADefault() {
        insert(row("a", checking, "-4.50"));

        assertThat(captured.last().request())
                .contains("\"amount\":\"4.50\"", "\"currency\":\"usd\"", "\"status\":\"unreviewed\"")
                .contains("\"payee\":\"Bakery\"", "\"original_name\":\"SQ *BAKERY\"", "\"skip_balance_update\":true")
                .doesNotContain("null", "skip_duplicates");
    }

    @Test
    void rowsAreKnownByTheirExternalIdsAndARepeatIsSkipped() {
        insert(row("a", checking, "-1"));

        InsertOutcome outcome = insert(row("b", checking, "-2"), row("a", checking, "-1"), row("c", checking, "3"));

        List<SandboxTransaction> stored = budget.imported();
        assertThat(stored).extracting(SandboxTransaction::externalId).containsExactly("a", "b", "c");
        assertThat(outcome)
                .isEqualTo(new Answered(
                        Map.of("b", stored.get(1).id(), "c", stored.get(2).id()), Set.of("a")));
    }

    @Test
    void aReplyWithoutExternalIdsIsMatchedByDayAndAmount() {
        faults.on(INSERT, reply(201, """
                {"transactions": [{"id": 8, "date": "2026-10-05", "amount": "2.0000", "external_id": null},
                                  {"id": 7, "date": "2026-10-05", "amount": "1.0000"}], "skipped_duplicates": []}"""));

        assertThat(insert(row("a", synced, "-1"), row("b", synced, "-2")))
                .isEqualTo(new Answered(Map.of("a", 7L, "b", 8L), Set.of()));
    }

    @Test
    void theBalanceMovesOnlyWhenAsked() {
        BigDecimal before = budget.balance(SandboxBudget.CHECKING);
        insert(row("a", checking, "-1"));
        lunchMoney.awaitInsertSlot().insert(IMPORT_ID, List.of(row("b", checking, "-20")), true, false);

        assertThat(budget.balance(SandboxBudget.CHECKING).subtract(before)).isEqualByComparingTo("-20");
    }

    @Test
    void longTextIsCutBetweenCharactersAndLosesWhatCannotBeStored() {
        String payee = "x".repeat(139) + "🥐 and more";
        insert(new NewTransaction(
                "a",
                checking,
                DAY,
                BigDecimal.ONE,
                "USD",
                payee,
                "A\0B\uD83E",
                "é".repeat(400),
                null,
                null,
                List.of()));

        SandboxTransaction stored = budget.imported().get(0);
        assertThat(stored.payee()).isEqualTo("x".repeat(139));
        assertThat(stored.originalName()).isEqualTo("A B");
        assertThat(stored.notes()).hasSize(349);
    }

    @Test
    void aRefusedRowIsNamedWithItsReason() {
        faults.refuseAmount("-7");

        RowsRefused refused = (RowsRefused) insert(row("a", checking, "-1"), row("b", checking, "-7"));

        assertThat(refused.reasonByRow()).containsOnlyKeys("b");
        assertThat(refused.reasonByRow().get("b")).contains("must be a number");
        assertThat(budget.imported()).isEmpty();
    }

    @Test
    void everyWayOfPointingAtARowIsUnderstood() {
        faults.on(INSERT, reply(400, """
                {"message": "Failure", "errors": [{"errMsg": "twice", "transactions_indices": [0, 1, 99]},
                  {"errMsg": "must be string", "instancePath": "/body/transactions/3/payee", "params": {"type": "x"}}]}"""));

        RowsRefused refused = (RowsRefused)
                insert(row("a", card, "1"), row("b", card, "1"), row("c", card, "1"), row("d", card, "1"));

        assertThat(refused.reasonByRow()).isEqualTo(Map.of("a", "twice", "b", "twice", "d", "payee must be string"));
    }

    @Test
    void aRefusedIdEmptiesTheCache() {
        lunchMoney.categories();
        budget.addCategory("Pets");

        insert(new NewTransaction("a", checking, DAY, BigDecimal.ONE, "usd", "A", "A", null, 9L, null, List.of()));

        assertThat(lunchMoney.categories()).anyMatch(category -> category.name().equals("Pets"));
    }

    static Stream<Named<InjectedFault>> doubts() {
        return Stream.of(
                Named.of("a 500", reply(500, "{\"message\": \"Oops\", \"errors\": []}")),
                Named.of("a gateway's page", reply(504, "<html>Timed out</html>")),
                Named.of("a proxy's 404", reply(404, "<html>No such app</html>")),
                Named.of("a redirect", reply(307, "", "Location", "/v2/transactions")),
                Named.of("an empty 204", reply(204, "")),
                Named.of("half a reply", reply(201, "{\"transactions\": [")),
                Named.of("a reply short of a row", reply(201, "{\"transactions\": [], \"skipped_duplicates\": []}")),
                Named.of("a cut before storing", Faults.CUT_BEFORE),
                Named.of("a cut after storing", Faults.CUT_AFTER));
    }

    @ParameterizedTest
    @MethodSource("doubts")
    void anOutcomeInDoubtIsUnknownAndNothingRepeatsTheRequest(InjectedFault fault) {
        lunchMoney.budget();
        faults.on(INSERT, fault);

        assertThat(insert(row("a", synced, "-1"))).isInstanceOf(InsertOutcome.Unknown.class);
        assertThat(captured.exchanges()).hasSize(2);
    }

    @Test
    void aRefusalForQuotaOrNoConnectionMeansNotTaken() {
        faults.on(INSERT, reply(429, "{\"retry_after\": 0.05}"));
        assertThat(insert(row("a", synced, "-1"))).isEqualTo(new InsertOutcome.NotTaken());

        lunchMoney = connection("any").background();
        sandbox.close();
        assertThat(insert(row("a", synced, "-1"))).isEqualTo(new InsertOutcome.NotTaken());
    }

    @Test
    void aRefusedTokenWorksAgainAsSoonAsTheServerTakesIt() {
        faults.revokeToken();
        assertThat(insert(row("a", checking, "-1"))).isEqualTo(new InsertOutcome.Unauthorised());

        faults.restoreToken();
        assertThat(insert(row("a", checking, "-1"))).isInstanceOf(Answered.class);
    }

    @Test
    void theSandboxsRateLimitIsNeverHit() {
        stop();
        start(new RateLimit(3, Duration.ofSeconds(1)));

        for (int batch = 0; batch < 5; batch++) {
            insert(row("id" + batch, checking, "-1"));
        }

        assertThat(budget.imported()).hasSize(5);
        assertThat(sandbox.throttled()).isZero();
    }
}
