package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.imports.Imports;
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
        UUID id = queued(manyLines(1_200), Ledger.SYNCED);
        tiffin.send();
        tiffin.send();

        controls.pause(id);
        tiffin.finish();
        assertThat(ledger.held).hasSize(500);
        assertThat(tiffin.view(id).progress()).isEqualTo(new Progress(500, 1_200, null, null, null));

        controls.resume(id);
        tiffin.finish();
        assertThat(ledger.held).hasSize(1_200);
    }

    @Test
    void aCancelledImportStillLearnsWhatLandedSoThatItCanBeUndone() {
        UUID id = queued(manyLines(600), Ledger.MANUAL);
        tiffin.send();
        tiffin.send();
        controls.cancel(id);
        world.befall(Fault.LANDS_LATE);
        tiffin.finish();
        assertThat(tiffin.view(id).counts().sent()).isEqualTo(500);

        controls.undo(id);
        tiffin.finish();
        assertThat(ledger.held).isEmpty();
    }

    @Test
    void importsIntoOneAccountTakeTurnsAndTheLaterSkipsWhatTheEarlierSent() {
        queued(MARCH, Ledger.SYNCED);
        world.advance(Duration.ofSeconds(1));
        UUID later = queued(MARCH, Ledger.SYNCED);
        tiffin.send();
        assertThat(tiffin.view(later).progress().waitingFor()).isEqualTo(WaitingFor.EARLIER_IMPORT);

        tiffin.finish();

        assertThat(ledger.lines()).isEqualTo(MARCH);
        assertThat(tiffin.view(later).counts().duplicate()).isEqualTo(3);
    }

    @Test
    void deletingAnImportDoesNotLetAnOlderPreviewSendItsRowsAgain() {
        UUID waiting = queued(MARCH, Ledger.SYNCED);
        controls.pause(waiting);
        UUID sent = queued(MARCH, Ledger.SYNCED);
        tiffin.finish();

        tiffin.get(Imports.class).delete(sent);
        controls.resume(waiting);
        tiffin.finish();

        assertThat(ledger.lines()).isEqualTo(MARCH);
    }

    @Test
    void anUndoWaitsForAnInsertThatMayStillLand() {
        UUID id = queued(MARCH, Ledger.MANUAL);
        world.befall(Fault.LANDS_LATE);
        tiffin.work();

        controls.undo(id);
        tiffin.finish();

        assertThat(ledger.held).isEmpty();
    }

    @Test
    void anUndoReportsARowThatWasSplitAndTakesItOnASecondTry() {
        UUID id = queued(MARCH, Ledger.MANUAL);
        tiffin.finish();
        ledger.split.add(tiffin.rows(id).get(0).transactionId());

        controls.undo(id);
        tiffin.finish();
        assertThat(tiffin.view(id).message()).startsWith("1 row could not be deleted");
        assertThat(tiffin.rows(id).get(0).message()).contains("split");

        ledger.split.clear();
        controls.undo(id);
        tiffin.finish();
        assertThat(ledger.held).isEmpty();
    }

    @Test
    void anImportThatIsSendingCannotBeDeleted() {
        UUID id = queued(MARCH, Ledger.MANUAL);

        assertThatThrownBy(() -> tiffin.get(Imports.class).delete(id)).hasMessageContaining("Cancel it");
    }

    @Test
    void aFileImportedAgainWhileItsUndoRunsArrivesWhole() {
        UUID first = queued(MARCH, Ledger.SYNCED);
        tiffin.finish();
        controls.undo(first);

        UUID again = queued(MARCH, Ledger.SYNCED);
        tiffin.finish();

        assertThat(ledger.lines()).isEqualTo(MARCH);
        assertThat(tiffin.view(again).counts().sent()).isEqualTo(3);
    }

    @Test
    void aHeldRowThatIsIncludedDuringTheSendingGoesToo() {
        ledger.add(Ledger.MANUAL, LocalDate.parse("2026-03-13"), "Tax refund", new BigDecimal("2100"), null);
        UUID id = queued(MARCH, Ledger.MANUAL);
        tiffin.send();

        tiffin.get(RowEditor.class).decideAll(id, RowStatus.POSSIBLE_DUPLICATE, true);
        tiffin.finish();

        assertThat(tiffin.view(id).counts().sent()).isEqualTo(3);
    }

    @Test
    void oneTypedFareAnswersForOneRowAcrossImports() {
        ledger.add(Ledger.MANUAL, LocalDate.parse("2026-03-30"), "Metro Transit", new BigDecimal("-2.75"), null);

        for (String day : List.of("2026-03-31", "2026-04-01", "2026-03-31", "2026-04-03")) {
            queued(List.of(day + ",METRO TRANSIT,-2.75"), Ledger.MANUAL);
            tiffin.finish();
        }

        assertThat(ledger.lines())
                .containsExactly(
                        "2026-03-30,Metro Transit,-2.75",
                        "2026-04-01,METRO TRANSIT,-2.75",
                        "2026-04-03,METRO TRANSIT,-2.75");
    }
}
