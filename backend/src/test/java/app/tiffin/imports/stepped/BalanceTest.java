package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.budget.Balance;
import app.tiffin.imports.model.BalanceMode;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BalanceTest extends Stepped {

    private static final String HEADER = "Date,Description,Amount,Balance";
    private static final List<String> WITH_BALANCE = List.of(
            "2026-03-13,ACME PAYROLL,2100.00,2600.00",
            "2026-03-14,CORNER BAKERY,-4.50,2595.50",
            "2026-03-15,HARBOR GROCERY,-62.07,2533.43");

    @ParameterizedTest
    @CsvSource({
        "KEEP, 1000.00, true", "KEEP, 1000.00, false",
        "ADJUST, 3033.43, true", "ADJUST, 3033.43, false",
        "STATEMENT, 2533.43, true", "STATEMENT, 2533.43, false"
    })
    void theBalanceMovesAsChosenAndAnUndoPutsItBack(BalanceMode mode, BigDecimal after, boolean deletesMoveIt) {
        budget.deletesMoveBalance = deletesMoveIt;
        UUID id = queued(HEADER, WITH_BALANCE, SimulatedBudget.MANUAL, mode);
        tiffin.finish();
        assertThat(budget.balance().amount()).isEqualByComparingTo(after);

        controls.undo(id);
        tiffin.finish();
        assertThat(budget.balance().isSameAs(SimulatedBudget.OPENING))
                .as("%s", budget.balance())
                .isTrue();
    }

    @Test
    void anOldStatementDoesNotTurnTheBalanceBack() {
        Balance newer = new Balance(BigDecimal.TEN, Instant.parse("2026-04-01T00:00:00Z"));
        budget.balances.put(SimulatedBudget.MANUAL, newer);

        UUID id = queued(HEADER, WITH_BALANCE, SimulatedBudget.MANUAL, BalanceMode.STATEMENT);
        tiffin.finish();

        assertThat(budget.balance()).isEqualTo(newer);
        assertThat(tiffin.view(id).notices()).anyMatch(notice -> notice.contains("newer than the file's"));
    }

    @Test
    void anUndoKeepsABalanceThatTheUserHasSetSince() {
        UUID id = queued(HEADER, WITH_BALANCE, SimulatedBudget.MANUAL, BalanceMode.STATEMENT);
        tiffin.finish();
        Balance theirs = new Balance(BigDecimal.TEN, Instant.parse("2026-04-01T00:00:00Z"));
        budget.balances.put(SimulatedBudget.MANUAL, theirs);
        budget.deletesMoveBalance = true;

        controls.undo(id);
        tiffin.finish();

        assertThat(budget.balance().isSameAs(theirs)).as("%s", budget.balance()).isTrue();
    }

    @Test
    void anUndoDoesNotTakeBackWhatTheUserDeletedAlready() {
        budget.deletesMoveBalance = true;
        UUID id = queued(HEADER, WITH_BALANCE, SimulatedBudget.MANUAL, BalanceMode.ADJUST);
        tiffin.finish();
        budget.delete(List.copyOf(budget.held.keySet()));

        controls.undo(id);
        tiffin.finish();

        assertThat(budget.balance().amount()).isEqualByComparingTo(SimulatedBudget.OPENING.amount());
    }
}
