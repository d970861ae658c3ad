package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.imports.DeleteImport;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.view.RowView;
import app.tiffin.imports.view.WaitingFor;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RecoveryTest extends Stepped {

    @Test
    void anUnansweredInsertIntoAManualAccountGoesAgainAtOnceAndKeepsItsIds() {
        UUID id = queued(MARCH, SteppedBudget.MANUAL);
        world.inject(Fault.ANSWER_LOST);

        tiffin.work();

        assertThat(tiffin.view(id).status()).isEqualTo(ImportStatus.DONE);
        assertThat(tiffin.rows(id)).extracting(RowView::transactionId).isEqualTo(budget.ids());
    }

    @Test
    void anUnansweredInsertIntoASyncedAccountSettlesBeforeAnythingGoesAgain() {
        UUID id = queued(MARCH, SteppedBudget.SYNCED);
        world.inject(Fault.LANDS_LATE);
        tiffin.work();
        world.advance(World.SETTLE.minusSeconds(2));
        tiffin.work();

        assertThat(tiffin.view(id).progress().waitingFor()).isEqualTo(WaitingFor.SETTLING);
        assertThat(tiffin.view(id).progress().secondsLeft()).isEqualTo(2);

        tiffin.finish();
        assertThat(world.inserts).isOne();
        assertThat(budget.lines()).isEqualTo(MARCH);
        assertThat(tiffin.view(id).counts().sent()).isEqualTo(3);
    }

    @Test
    void aSyncedAccountThatKeepsNoExternalIdsLosesAndDoublesNothing() {
        budget.quirks.syncedDropsIds = true;
        queued(MARCH.subList(0, 2), SteppedBudget.SYNCED);
        tiffin.finish();
        List<String> next = List.of(MARCH.get(1), MARCH.get(2), "2026-03-15,ACME PAYROLL,2100.00");

        queued(next, SteppedBudget.SYNCED);
        world.inject(Fault.LOST_ON_THE_WAY, Fault.NONE, Fault.ANSWER_LOST);
        tiffin.finish();

        assertThat(budget.lines()).containsExactly(MARCH.get(0), MARCH.get(1), MARCH.get(2), next.get(2));
    }

    @Test
    void afterAKillTheSettlingTimeCountsFromTheRestart() {
        UUID id = queued(MARCH, SteppedBudget.SYNCED);
        tiffin.send();
        tiffin.send();
        world.advance(Duration.ofHours(1));

        tiffin.kill();
        tiffin.work();

        assertThat(tiffin.view(id).progress().retryAt())
                .isEqualTo(world.clock.instant().plus(World.SETTLE));
    }

    @Test
    void aSkipThatPointsAtADeletedRowIsNoDelivery() {
        budget.quirks.remembersDeletedIds = true;
        UUID first = queued(MARCH, SteppedBudget.MANUAL);
        tiffin.finish();
        controls.undo(first);
        tiffin.finish();

        queued(MARCH, SteppedBudget.MANUAL);
        tiffin.finish();
        UUID third = queued(MARCH, SteppedBudget.MANUAL);
        tiffin.finish();

        assertThat(budget.lines()).isEqualTo(MARCH);
        assertThat(budget.in(SteppedBudget.MANUAL))
                .allMatch(each -> each.externalId().endsWith("-1"));
        assertThat(tiffin.view(third).counts().duplicate()).isEqualTo(3);
    }

    @Test
    void aRefusedRowFailsAloneThoughTheErrorNamesNoRow() {
        budget.quirks.refusedAmount = new BigDecimal("-321");
        budget.quirks.namesRefusedRows = false;
        UUID id = queued(manyLines(500), SteppedBudget.SYNCED);

        tiffin.finish();

        assertThat(tiffin.rows(id))
                .filteredOn(row -> row.status() != RowStatus.SENT)
                .extracting(RowView::amount, RowView::status, RowView::message)
                .containsExactly(tuple("-321.00", RowStatus.FAILED, "Not this amount."));
        assertThat(world.inserts).isLessThanOrEqualTo(19);
    }

    @Test
    void rowsQueuedForOneBudgetAreNeverSentWithAnothersToken() {
        UUID id = queued(MARCH, SteppedBudget.MANUAL);
        SteppedBudget another = world.openBudget();
        tiffin.finish();

        assertThat(another.held()).isEmpty();
        assertThat(tiffin.view(id).status()).isEqualTo(ImportStatus.PAUSED);
        assertThat(tiffin.view(id).message()).contains("budget", "token");

        world.budget = budget;
        controls.resumeAfterNewToken();
        tiffin.finish();
        assertThat(budget.lines()).isEqualTo(MARCH);
    }

    @Test
    void aBatchThatGetsNoAnswerGoesAgainInHalvesSoThatOneRowCannotHoldUpTheRest() {
        queued(manyLines(8), SteppedBudget.MANUAL);
        tiffin.send();
        tiffin.send();
        world.inject(Fault.LOST_ON_THE_WAY);
        tiffin.land(0);

        tiffin.send();
        tiffin.land(0);

        assertThat(budget.held()).hasSize(4);
    }

    @Test
    void aRowThatIsFoundAfterALostAnswerIsNotTheImportsOwnIfAnotherCreatedIt() {
        UUID first = queued(MARCH, SteppedBudget.MANUAL);
        tiffin.finish();
        budget.owner.redate(budget.ids().get(0), LocalDate.parse("2025-01-13"));
        tiffin.get(DeleteImport.class).delete(first);
        UUID second = queued(MARCH, SteppedBudget.MANUAL);
        world.inject(Fault.LOST_ON_THE_WAY);
        tiffin.finish();

        undo(second);

        assertThat(budget.held()).hasSize(3);
    }
}
