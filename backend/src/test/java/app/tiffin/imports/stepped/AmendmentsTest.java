package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.imports.RowAction;
import app.tiffin.imports.RowEditor;
import app.tiffin.imports.model.Amendment;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.send.Amendments;
import app.tiffin.imports.view.RowView;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AmendmentsTest extends Stepped {

    private static final BigDecimal BILL = new BigDecimal("-40.00");
    private static final BigDecimal WITH_TIP = new BigDecimal("-48.00");
    private static final String TIPPED = "2026-01-10,LUNA,-48.00";

    private long other;
    private long transfer;

    @BeforeEach
    void typeInATransaction() {
        other = budget.add(SteppedBudget.MANUAL, LocalDate.parse("2026-01-10"), "LUNA", BILL, null);
        transfer = budget.sandbox.addCategory("Transfer");
    }

    @ParameterizedTest
    @CsvSource({"KEEP, 1000.00", "ADJUST, 3083.00"})
    void aNewAmountMovesTheBalanceAsTheRowsDoAndAnUndoTakesBothBack(BalanceMode mode, BigDecimal balance) {
        UUID id = withNewAmount(mode);
        tiffin.finish();
        assertThat(budget.owner.transaction(other).amount()).isEqualByComparingTo(WITH_TIP);
        assertThat(budget.balance().amount()).isEqualByComparingTo(balance);

        undo(id);

        assertThat(budget.lines()).containsExactly("2026-01-10,LUNA,-40.00");
        assertThat(budget.balance().amount()).isEqualByComparingTo("1000");
    }

    @ParameterizedTest
    @EnumSource(names = {"ANSWER_LOST", "KILLED_BEFORE", "KILLED_AFTER"})
    void aFaultAtAnyRequestChangesNothingInTheEnd(Fault fault) {
        for (int request = 0; request < 10; request++) {
            Fault[] faults = new Fault[request + 1];
            Arrays.fill(faults, Fault.NONE);
            faults[request] = fault;
            UUID id = withNewAmount(BalanceMode.ADJUST);
            world.inject(faults);
            tiffin.finish();
            assertThat(budget.balance().amount()).isEqualByComparingTo("3083");

            world.inject(faults);
            undo(id);
            world.inject();

            assertThat(budget.lines()).containsExactly("2026-01-10,LUNA,-40.00");
            assertThat(budget.balance().amount()).isEqualByComparingTo("1000");
        }
    }

    @Test
    void anUndoLeavesAFieldThatTheUserHasChangedSince() {
        UUID id = withNewAmount(BalanceMode.KEEP);
        request(Amendment.ofCategory(new RowId(id, 3), other, null, transfer));
        tiffin.finish();
        assertThat(budget.owner.transaction(other).categoryId()).isEqualTo(transfer);
        budget.owner.setAmount(other, new BigDecimal("-50"));

        undo(id);

        assertThat(budget.owner.transaction(other).amount()).isEqualByComparingTo("-50");
        assertThat(budget.owner.transaction(other).categoryId()).isNull();
    }

    @Test
    void aTransactionThatWasReviewedSinceThePreviewKeepsItsCategory() {
        UUID id = queued(MARCH, SteppedBudget.MANUAL);
        request(Amendment.ofCategory(new RowId(id, 2), other, null, transfer));
        budget.owner.setReviewed(other, true);

        tiffin.finish();

        assertThat(budget.owner.transaction(other).categoryId()).isNull();
        assertThat(tiffin.rows(id)).extracting(RowView::message).containsOnlyNulls();
    }

    @Test
    void aRefusalIsReportedOnTheRowAndKeepsNoRowFromBeingUndone() {
        UUID id = queued(MARCH, SteppedBudget.MANUAL);
        request(Amendment.ofCategory(new RowId(id, 2), other, null, transfer + 1));
        tiffin.finish();
        assertThat(tiffin.rows(id).get(0).message()).contains("keeps its category", "category ID does not exist");

        undo(id);

        assertThat(budget.ids()).containsExactly(other);
    }

    @Test
    void anImportWithNoNewRowsCanAmendAndBeUndoneUntilItWorks() {
        UUID id = queued(List.of(TIPPED), SteppedBudget.MANUAL);
        tiffin.finish();
        replace(id);
        controls.commit(id);
        tiffin.finish();
        budget.sandbox.split(other);

        undo(id);
        assertThat(budget.owner.transaction(other).amount()).isEqualByComparingTo(WITH_TIP);
        assertThat(tiffin.view(id).message()).startsWith("1 row could not be taken back");

        budget.owner.unsplit(other);
        undo(id);
        assertThat(budget.owner.transaction(other).amount()).isEqualByComparingTo(BILL);
    }

    @Test
    void anAmountThatIsChangedBeforeItsTurnFailsItsRow() {
        UUID id = withNewAmount(BalanceMode.KEEP);
        tiffin.send();
        budget.owner.setAmount(other, new BigDecimal("-39"));
        tiffin.finish();

        assertThat(budget.owner.transaction(other).amount()).isEqualByComparingTo("-39");
        assertThat(tiffin.rows(id).get(0).status()).isEqualTo(RowStatus.FAILED);
    }

    private UUID withNewAmount(BalanceMode mode) {
        UUID id = tiffin.upload(
                csv(HEADER, Stream.concat(Stream.of(TIPPED), MARCH.stream()).toList()),
                SteppedBudget.MANUAL,
                false,
                mode);
        tiffin.plan();
        replace(id);
        controls.commit(id);
        return id;
    }

    private void replace(UUID id) {
        tiffin.get(RowEditor.class).editAll(id, Set.of(2), RowAction.REPLACE, null);
    }

    private void request(Amendment amendment) {
        tiffin.get(Amendments.class).request(amendment);
    }
}
