package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.imports.Imports;
import app.tiffin.imports.view.Progress;
import app.tiffin.imports.view.WaitingFor;
import java.time.Duration;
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
}
