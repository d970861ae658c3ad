package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.imports.DeleteImport;
import app.tiffin.imports.RowEditor;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.view.Progress;
import app.tiffin.imports.view.WaitingFor;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ControlsTest extends Stepped {

    @Test
    void aPauseLetsTheRequestInFlightEndAndSendsNoMore() {
        UUID id = queued(manyLines(1_200), SteppedBudget.SYNCED);
        tiffin.send();
        tiffin.send();

        controls.pause(id);
        tiffin.finish();
        assertThat(budget.held()).hasSize(500);
        assertThat(tiffin.view(id).progress()).isEqualTo(new Progress(500, 1_200, null, null, null));

        controls.resume(id);
        tiffin.finish();
        assertThat(budget.held()).hasSize(1_200);
    }

    @Test
    void aCancelledImportStillLearnsWhatLandedSoThatItCanBeUndone() {
        UUID id = queued(manyLines(600), SteppedBudget.MANUAL);
        tiffin.send();
        tiffin.send();
        controls.cancel(id);
        world.inject(Fault.LANDS_LATE);
        tiffin.finish();
        assertThat(tiffin.view(id).counts().sent()).isEqualTo(500);

        controls.undo(id);
        tiffin.finish();
        assertThat(budget.held()).isEmpty();
    }

    @Test
    void importsIntoOneAccountTakeTurnsAndTheLaterSkipsWhatTheEarlierSent() {
        queued(MARCH, SteppedBudget.SYNCED);
        world.advance(Duration.ofSeconds(1));
        UUID later = queued(MARCH, SteppedBudget.SYNCED);
        tiffin.send();
        assertThat(tiffin.view(later).progress().waitingFor()).isEqualTo(WaitingFor.EARLIER_IMPORT);

        tiffin.finish();

        assertThat(budget.lines()).isEqualTo(MARCH);
        assertThat(tiffin.view(later).counts().duplicate()).isEqualTo(3);
    }

    @Test
    void deletingAnImportDoesNotLetAnOlderPreviewSendItsRowsAgain() {
        UUID waiting = queued(MARCH, SteppedBudget.SYNCED);
        controls.pause(waiting);
        UUID sent = queued(MARCH, SteppedBudget.SYNCED);
        tiffin.finish();

        tiffin.get(DeleteImport.class).delete(sent);
        controls.resume(waiting);
        tiffin.finish();

        assertThat(budget.lines()).isEqualTo(MARCH);
    }

    @Test
    void anUndoWaitsForAnInsertThatMayStillLand() {
        UUID id = queued(MARCH, SteppedBudget.MANUAL);
        world.inject(Fault.LANDS_LATE);
        tiffin.work();

        controls.undo(id);
        tiffin.finish();

        assertThat(budget.held()).isEmpty();
    }

    @Test
    void anUndoReportsARowThatWasSplitAndTakesItOnASecondTry() {
        UUID id = queued(MARCH, SteppedBudget.MANUAL);
        tiffin.finish();
        budget.sandbox.split(tiffin.rows(id).get(0).transactionId());

        controls.undo(id);
        tiffin.finish();
        assertThat(tiffin.view(id).message()).startsWith("1 row could not be deleted");
        assertThat(tiffin.rows(id).get(0).message()).contains("split");

        budget.ids().forEach(budget.owner::unsplit);
        controls.undo(id);
        tiffin.finish();
        assertThat(budget.held()).isEmpty();
    }

    @Test
    void anImportThatIsSendingCannotBeDeleted() {
        UUID id = queued(MARCH, SteppedBudget.MANUAL);

        assertThatThrownBy(() -> tiffin.get(DeleteImport.class).delete(id)).hasMessageContaining("Cancel it");
    }

    @Test
    void aFileImportedAgainWhileItsUndoRunsArrivesWhole() {
        UUID first = queued(MARCH, SteppedBudget.SYNCED);
        tiffin.finish();
        controls.undo(first);

        UUID again = queued(MARCH, SteppedBudget.SYNCED);
        tiffin.finish();

        assertThat(budget.lines()).isEqualTo(MARCH);
        assertThat(tiffin.view(again).counts().sent()).isEqualTo(3);
    }

    @Test
    void aHeldRowThatIsIncludedDuringTheSendingGoesToo() {
        budget.add(SteppedBudget.MANUAL, LocalDate.parse("2026-03-13"), "Tax refund", new BigDecimal("2100"), null);
        UUID id = queued(MARCH, SteppedBudget.MANUAL);
        tiffin.send();

        tiffin.get(RowEditor.class).decideAll(id, RowStatus.POSSIBLE_DUPLICATE, true);
        tiffin.finish();

        assertThat(tiffin.view(id).counts().sent()).isEqualTo(3);
    }

    @Test
    void oneTypedFareAnswersForOneRowAcrossImports() {
        budget.add(SteppedBudget.MANUAL, LocalDate.parse("2026-03-31"), "Metro Transit", new BigDecimal("-2.75"), null);

        for (String day : List.of("2026-03-31", "2026-04-01", "2026-03-31", "2026-04-03")) {
            queued(List.of(day + ",METRO TRANSIT,-2.75"), SteppedBudget.MANUAL);
            tiffin.finish();
        }

        assertThat(budget.lines())
                .containsExactly(
                        "2026-03-31,Metro Transit,-2.75",
                        "2026-04-01,METRO TRANSIT,-2.75",
                        "2026-04-03,METRO TRANSIT,-2.75");
    }
}
