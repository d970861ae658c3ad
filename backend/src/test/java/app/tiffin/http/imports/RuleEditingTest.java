package app.tiffin.http.imports;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.view.ImportView;
import org.junit.jupiter.api.Test;

class RuleEditingTest extends AgainstTheSandbox {

    @Test
    void aWaitingPreviewFollowsEachChangeAndCanBeCommittedAtOnce() {
        ImportView preview = api.upload(MARCH, "account=Checking");

        api.call("POST /rules", "{'payeeContains':'zorblat','exclude':true}");
        String zorblat = api.call("GET /rules").each("rules", "id").get(0);
        api.call("POST /rules", "{'payeeContains':'acme','exclude':true}");
        String acme = api.call("GET /rules").each("rules", "id").get(0);
        assertThat(api.part(preview, "").as(ImportView.class).counts().excluded())
                .isEqualTo(3);

        api.call("PUT /rules/" + zorblat, "{'payeeContains':'quuxly','exclude':true}");
        assertThat(api.call("GET /rules").each("rules", "payeeContains")).containsExactly("acme", "quuxly");
        api.call("DELETE /rules/" + acme);
        api.control(preview, "commit");

        assertThat(arrived())
                .containsExactlyInAnyOrder(
                        "Checking 2026-03-13 2100.00", "Checking 2026-03-14 -4.50", "Checking 2026-03-14 -4.50");
        assertThat(api.call("PUT /rules/" + zorblat, "{'exclude':true}").problem(422))
                .contains("needs a condition");
        assertThat(api.call("PUT /rules/" + acme, "{'payeeContains':'acme','exclude':true}")
                        .problem(404))
                .contains("no such rule");
    }
}
