package app.tiffin.http.imports;

import static app.tiffin.imports.model.RowStatus.DUPLICATE;
import static app.tiffin.imports.model.RowStatus.EXCLUDED;
import static app.tiffin.imports.model.RowStatus.NEW;
import static app.tiffin.imports.model.RowStatus.POSSIBLE_DUPLICATE;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.view.HeldGroups.HeldGroup;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.RowView;
import java.util.List;
import org.junit.jupiter.api.Test;

class SelectionTest extends AgainstTheSandbox {

    @Test
    void includingEverythingSendsNothingThatTheBudgetMayHave() {
        budget.add("Checking", "2026-03-13", "ACME PAYROLL", "2100.00");
        budget.add("Checking", "2026-03-16", "Dentist", "-62.07");
        ImportView preview = api.upload(MARCH, "account=Checking");

        assertThat(change(preview, "{'lines':[2,3,4,5],'action':'leave_out'}")).isEqualTo(2);
        assertThat(statuses(preview)).containsExactly(DUPLICATE, EXCLUDED, EXCLUDED, POSSIBLE_DUPLICATE);
        assertThat(api.part(preview, "/rows/lines?status=excluded")
                        .as(RowsController.LineList.class)
                        .lines())
                .containsExactly(3, 4);

        change(preview, "{'lines':[5],'action':'same'}");
        assertThat(change(preview, "{'lines':[2,3,5,99],'action':'include'}")).isOne();
        assertThat(statuses(api.change(preview, "{}"))).containsExactly(DUPLICATE, NEW, EXCLUDED, DUPLICATE);
    }

    @Test
    void severalRowsTakeOneCategory() {
        long category = budget.addCategory("Pastimes");
        String categorise = "{'lines':[2,5],'action':'categorise','categoryId':" + category + "}";
        ImportView preview = api.upload(MARCH, "account=Checking");

        assertThat(change(preview, categorise)).isEqualTo(2);

        assertThat(api.rows(preview))
                .filteredOn(row -> row.category() != null && row.category().id() == category)
                .extracting(RowView::line)
                .containsExactly(2, 5);
        assertThat(api.call("PATCH /imports/" + preview.id() + "/selection", "{'action':'include'}")
                        .problem(422))
                .contains("lines");
    }

    @Test
    void heldRowsThatAreAlikeGetOneAnswer() {
        budget.add("Checking", "2026-03-15", "Coffee", "-4.50");
        budget.add("Checking", "2026-03-15", "Coffee", "-4.50");
        budget.add("Checking", "2026-03-16", "Dentist", "-62.07");
        ImportView preview = api.upload(MARCH, "account=Checking");
        assertThat(api.part(preview, "/held")
                        .as(SelectionController.HeldGroupList.class)
                        .groups())
                .extracting(HeldGroup::lines)
                .containsExactly(List.of(3, 4), List.of(5));

        change(preview, "{'lines':[3,4],'action':'different'}");

        assertThat(statuses(preview)).containsExactly(NEW, NEW, NEW, POSSIBLE_DUPLICATE);
    }

    @Test
    void onlyRowsWhoseAmountsChangedReplaceTheirLookalikes() {
        budget.add("Checking", "2026-03-13", "Refund", "2100.00");
        api.upload("Date,Description,Amount\n2026-03-17,QUUXLY #112,-55.00\n", "account=Checking", "commit=true");
        ImportView preview = api.upload(MARCH, "account=Checking");
        assertThat(statuses(preview)).containsExactly(POSSIBLE_DUPLICATE, NEW, NEW, POSSIBLE_DUPLICATE);

        assertThat(change(preview, "{'lines':[2,3,4,5],'action':'replace'}")).isOne();
        api.control(preview, "commit");

        assertThat(arrived()).hasSize(3).contains("Checking 2026-03-17 -62.07");
    }

    private int change(ImportView preview, String json) {
        return api.call("PATCH /imports/" + preview.id() + "/selection", json)
                .as(SelectionController.SelectionResult.class)
                .changed();
    }

    private List<RowStatus> statuses(ImportView preview) {
        return api.rows(preview).stream().map(RowView::status).toList();
    }
}
