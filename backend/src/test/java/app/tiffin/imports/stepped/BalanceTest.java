package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.budget.Balance;
import app.tiffin.imports.DeleteImport;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.sandbox.SandboxBudget;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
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
        budget.quirks.deletesMoveBalance = deletesMoveIt;
        UUID id = queued(HEADER, WITH_BALANCE, SteppedBudget.MANUAL, mode);
        tiffin.finish();
        assertThat(budget.balance().amount()).isEqualByComparingTo(after);

        controls.undo(id);
        tiffin.finish();
        assertThat(budget.balance().isSameAs(SteppedBudget.OPENING))
                .as("%s", budget.balance())
                .isTrue();
    }

    @Test
    void anOldStatementDoesNotTurnTheBalanceBack() {
        Balance newer = new Balance(BigDecimal.TEN, Instant.parse("2026-04-01T00:00:00Z"));
        budget.setBalance(SteppedBudget.MANUAL, newer);

        UUID id = queued(HEADER, WITH_BALANCE, SteppedBudget.MANUAL, BalanceMode.STATEMENT);
        tiffin.finish();

        assertThat(budget.balance()).isEqualTo(newer);
        assertThat(tiffin.view(id).notices()).anyMatch(notice -> notice.contains("newer than the file's"));
    }

    @ParameterizedTest
    @CsvSource({"STATEMENT", "ADJUST"})
    void anUndoKeepsABalanceThatTheUserHasSetSince(BalanceMode mode) {
        UUID id = queued(HEADER, WITH_BALANCE, SteppedBudget.MANUAL, mode);
        tiffin.finish();
        Balance theirs = new Balance(BigDecimal.TEN, Instant.parse("2026-04-01T00:00:00Z"));
        budget.setBalance(SteppedBudget.MANUAL, theirs);
        budget.quirks.deletesMoveBalance = true;

        controls.undo(id);
        tiffin.finish();

        assertThat(budget.balance().isSameAs(theirs)).as("%s", budget.balance()).isTrue();
    }

    @Test
    void aStatementsBalanceIsTakenBackThoughDeletingOneOfItsRowsHasMovedIt() {
        budget.quirks.deletesMoveBalance = true;
        UUID id = queued(HEADER, WITH_BALANCE, SteppedBudget.MANUAL, BalanceMode.STATEMENT);
        tiffin.finish();
        budget.delete(List.of(budget.ids().get(0)));

        undo(id);

        assertThat(budget.balance().isSameAs(SteppedBudget.OPENING))
                .as("%s", budget.balance())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"STATEMENT, 470", "ADJUST, 990"})
    void anUndoInARestoredBackupLeavesTheBalanceThatLaterImportsMade(BalanceMode later, BigDecimal expected)
            throws IOException {
        budget.quirks.deletesMoveBalance = true;
        UUID id = queued(HEADER, month(2, 490), SteppedBudget.MANUAL, BalanceMode.STATEMENT);
        tiffin.finish();
        controls.undo(id);
        tiffin.send();
        byte[] backup = tiffin.backUp();
        tiffin.finish();
        queued(HEADER, month(4, 470), SteppedBudget.MANUAL, later);
        tiffin.finish();

        restore(backup);
        tiffin.finish();

        assertThat(tiffin.view(id).status()).isEqualTo(ImportStatus.UNDONE);
        assertThat(budget.balance().amount()).isEqualByComparingTo(expected);
    }

    @Test
    void theEndOfAnotherAccountsImportLeavesAloneABalanceThatRowsAreMoving() {
        for (int seed = 1; seed <= 40; seed++) {
            openAnotherBudget();
            budget.quirks.deletesMoveBalance = true;
            List<String> line = List.of("2026-03-14,CORNER BAKERY,-4.50");
            UUID first = queued(HEADER, line, SteppedBudget.MANUAL, BalanceMode.ADJUST);
            tiffin.finish();
            controls.undo(first);
            queued(HEADER, line, SteppedBudget.MANUAL, BalanceMode.ADJUST);
            queued(line, SteppedBudget.OTHER_MANUAL);
            SplittableRandom dice = new SplittableRandom(seed);
            world.faults = () -> dice.nextBoolean() ? Fault.NONE : Fault.ANSWER_LOST;

            tiffin.finish();

            assertThat(budget.balance().amount()).as("seed %d", seed).isEqualByComparingTo("995.50");
        }
    }

    @Test
    void anUndoDoesNotTakeBackWhatTheUserDeletedAlready() {
        budget.quirks.deletesMoveBalance = true;
        UUID id = queued(HEADER, WITH_BALANCE, SteppedBudget.MANUAL, BalanceMode.ADJUST);
        tiffin.finish();
        budget.delete(budget.ids());

        controls.undo(id);
        tiffin.finish();

        assertThat(budget.balance().amount()).isEqualByComparingTo(SteppedBudget.OPENING.amount());
    }

    /**
     * Each letter imports a month, or undoes it the second time. A capital adjusts, a small one sets its statement's
     * balance. A minus deletes the last import from the list.
     */
    @ParameterizedTest
    @CsvSource({
        "fmfm, 1000",
        "fmf, 480",
        "fmm, 490",
        "mfm, 490",
        "mfmf, 1000",
        "fmafa, 480",
        "fmamaf, 1000",
        "afmam, 490",
        "FmF, 480",
        "FmFm, 1000",
        "Fmm, 990",
        "fMf, 990",
        "fMfM, 1000",
        "fMafa, 990",
        "fMaMa, 490",
        "aMfaM, 490",
        "aMfaMf, 1000",
        "Fm-F, 480",
        "mf-m, 490",
        "fM-f, 990",
        "fm-afa, 480",
        "mf-ama, 490"
    })
    void inAnyOrderTheBalanceIsWhatTheRemainingImportsMakeIt(String order, BigDecimal expected) {
        budget.quirks.deletesMoveBalance = true;
        Map<Character, UUID> imported = new HashMap<>();
        UUID last = null;
        for (char letter : order.toCharArray()) {
            if (letter == '-') {
                tiffin.get(DeleteImport.class).delete(last);
            } else if (imported.containsKey(letter)) {
                controls.undo(imported.get(letter));
            } else {
                int month = "fma".indexOf(Character.toLowerCase(letter)) + 2;
                BalanceMode mode = Character.isUpperCase(letter) ? BalanceMode.ADJUST : BalanceMode.STATEMENT;
                last = queued(HEADER, month(month, 510 - 10 * month), SteppedBudget.MANUAL, mode);
                imported.put(letter, last);
            }
            tiffin.finish();
        }

        assertThat(budget.balance().amount()).isEqualByComparingTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"469.78, 480.00", "400.00, 400.00"})
    void aBalanceThatATypedTransactionMovedAndRedatedStillFollowsTheBank(BigDecimal held, BigDecimal expected) {
        queued(HEADER, month(2, 490), SteppedBudget.MANUAL, BalanceMode.STATEMENT);
        tiffin.finish();
        world.advance(Duration.ofDays(40));
        budget.add(SteppedBudget.MANUAL, LocalDate.of(2026, 3, 5), "Safeway", new BigDecimal("-20.22"), null);
        budget.setBalance(SteppedBudget.MANUAL, new Balance(held, world.clock.instant()));

        queued(HEADER, month(3, 480), SteppedBudget.MANUAL, BalanceMode.STATEMENT);
        tiffin.finish();

        assertThat(budget.balance().amount()).isEqualByComparingTo(expected);
    }

    @Test
    void aBalanceThatTheUserSetToTheSameAmountIsTheirs() {
        UUID id = queued(HEADER, month(2, 490), SteppedBudget.MANUAL, BalanceMode.STATEMENT);
        tiffin.finish();
        Balance theirs = new Balance(new BigDecimal("490"), Instant.parse("2026-04-01T00:00:00Z"));
        budget.setBalance(SteppedBudget.MANUAL, theirs);

        undo(id);

        assertThat(budget.balance()).isEqualTo(theirs);
    }

    @ParameterizedTest
    @CsvSource({"KEEP, manual", "ADJUST, manual", "STATEMENT, manual", "KEEP, synced"})
    void anAccountThatARowWasMovedToKeepsItsBalance(BalanceMode mode, String account) {
        budget.quirks.deletesMoveBalance = true;
        UUID id = queued(HEADER, WITH_BALANCE, SteppedBudget.ofKind(account), mode);
        tiffin.finish();
        budget.owner.move(budget.ids().get(0), SandboxBudget.SAVINGS);

        undo(id);

        assertThat(budget.held()).isEmpty();
        assertThat(budget.balances().values()).allMatch(SteppedBudget.OPENING::isSameAs);
    }

    /** Two rows that take ten from the balance. */
    private static List<String> month(int month, int closing) {
        return List.of(
                "2026-0" + month + "-10,CORNER BAKERY,-4.00," + (closing + 6) + ".00",
                "2026-0" + month + "-20,HARBOR GROCERY,-6.00," + closing + ".00");
    }
}
