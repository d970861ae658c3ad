package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.imports.view.RowView;
import app.tiffin.sandbox.SandboxTransaction;
import app.tiffin.text.Amounts;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SplitsTest extends Stepped {

    private static final String WITH_FEES = "Date,Description,Gross,Fee";
    private static final List<String> LINES =
            List.of("2026-03-13,CORNER BAKERY,-10.00,1.00", "2026-03-14,HARBOR GROCERY,-20.00,2.00");

    @ParameterizedTest
    @EnumSource(names = {"LOST_ON_THE_WAY", "ANSWER_LOST", "KILLED_BEFORE", "KILLED_AFTER"})
    void eachSplitIsMadeAndUndoneOnceWhicheverRequestFails(Fault fault) {
        for (int failing = 0; failing < 10; failing++) {
            openAnotherBudget();
            Fault[] faults = Stream.concat(Collections.nCopies(failing, Fault.NONE).stream(), Stream.of(fault))
                    .toArray(Fault[]::new);
            UUID id = queued(WITH_FEES, LINES, SteppedBudget.MANUAL, BalanceMode.KEEP);
            world.inject(faults);
            tiffin.finish();

            assertThat(budget.held())
                    .extracting(each -> budget.owner.partsOf(each.id()).stream()
                            .map(part -> Amounts.text(part.amount()))
                            .toList()
                            .toString())
                    .containsExactly("[-10.00, -1.00]", "[-20.00, -2.00]");
            assertThat(tiffin.rows(id)).extracting(RowView::message).containsOnlyNulls();

            world.inject(faults);
            undo(id);
            assertThat(budget.held()).isEmpty();
        }
    }

    @Test
    void aRefusedSplitLeavesTheRowWholeWithItsPartsInTheNotes() {
        budget.quirks.refusesSplits = true;

        UUID id = queued(WITH_FEES, LINES.subList(0, 1), SteppedBudget.MANUAL, BalanceMode.KEEP);
        tiffin.finish();

        assertThat(budget.held())
                .extracting(SandboxTransaction::notes)
                .containsExactly("Parts: Uncategorised -10.00, Uncategorised -1.00.");
        assertThat(tiffin.rows(id).get(0).message()).contains("would not split it", "Not these parts.");
    }

    @Test
    void anUndoLeavesWhatTheUserHasSplitInAnotherWay() {
        UUID id = queued(WITH_FEES, LINES, SteppedBudget.MANUAL, BalanceMode.KEEP);
        tiffin.finish();
        long first = budget.ids().get(1);
        budget.owner.unsplit(first);
        budget.sandbox.split(first);

        undo(id);

        assertThat(budget.lines()).containsExactly("2026-03-14,HARBOR GROCERY,-22.00");
    }
}
