package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.tiffin.imports.selftest.SelfTestResult;
import app.tiffin.sandbox.Faults;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import org.junit.jupiter.api.Test;

class SelfTestTest extends AgainstTheSandbox {
    @Test
    void itReportsWhatLunchMoneyDidAndLeavesNothingBehind() {
        budget.add("Checking", "2026-03-13", "Private Clinic", "-9.00");
        faults.rememberDeletedIds();

        SelfTestResult result = api.call("POST /selftest").as(SelfTestResult.class);

        assertThat(result.report())
                .contains(
                        "external id blocks an insert: yes",
                        "A delete moves the balance: yes",
                        "An insert redates the balance: no")
                .doesNotContain("NO", "Clinic", "Checking", Sandbox.TOKEN);
        assertThat(result.passed()).isTrue();
        assertThat(budget.transactions()).hasSize(1);
        assertThat(lists()).doesNotContain("self-test");
    }

    @Test
    void aRefusalFailsItAndStillLeavesNothing() {
        faults.refuseAmount("-0.30");

        SelfTestResult result = api.call("POST /selftest").as(SelfTestResult.class);

        assertThat(result.passed()).isFalse();
        assertThat(result.report()).contains("Answers every request: NO");
        assertThat(lists()).doesNotContain("self-test");
    }

    @Test
    void aRemovalThatRemovesNothingFailsIt() {
        long nextId = budget.accountId(SandboxBudget.SYNCED) + 1;
        faults.on(
                "DELETE /manual_accounts/" + nextId,
                Faults.reply(404, "{\"errors\":[{\"errMsg\":\"No such route.\"}]}"));

        SelfTestResult result = api.call("POST /selftest").as(SelfTestResult.class);

        assertThat(result.passed()).isFalse();
        assertThat(result.report()).contains("and the tag: NO", "Delete what is named");
    }

    @Test
    void whatAnInterruptionLeftIsRemovedAtTheNextStart() {
        faults.on("POST /tags", (http, chain) -> {
            chain.doFilter(http);
            faults.revokeToken();
        });
        assertThat(api.call("POST /selftest").as(SelfTestResult.class).report()).contains("tries again to remove");
        assertThat(budget.transactions()).isNotEmpty();

        faults.restoreToken();
        restart(Sandbox.TOKEN);

        await().until(() -> budget.transactions().isEmpty() && !lists().contains("self-test"));
    }

    private String lists() {
        return api.call("GET /accounts").body() + api.call("GET /categories").body();
    }
}
