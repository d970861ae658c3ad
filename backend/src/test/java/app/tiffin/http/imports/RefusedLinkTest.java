package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.view.ImportView;
import app.tiffin.sandbox.Faults;
import app.tiffin.sandbox.SandboxTransaction;
import org.junit.jupiter.api.Test;

class RefusedLinkTest extends AgainstTheSandbox {

    @Test
    void aRowWhoseLinkToARecurringItemIsRefusedGoesInWithoutIt() {
        budget.addCategory("Fitness");
        budget.addMonthlyBill("Checking", "2026-01-17", "Quuxly", "-62.07", "Fitness");
        ImportView preview = api.upload(MARCH, "account=Checking");
        assertThat(api.rows(preview).get(3).recurring()).isNotNull();
        faults.on("POST /transactions", Faults.reply(400, """
                {"message": "Request Validation Failure", "errors": [{"errMsg": "not this item", "transaction_index": 3}]}"""));

        ImportView done = api.atRest(api.control(preview, "commit"));

        assertThat(done.counts().sent()).isEqualTo(4);
        assertThat(budget.imported())
                .extracting(SandboxTransaction::recurringId)
                .containsOnlyNulls();
    }
}
