package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.DeleteImport;
import app.tiffin.imports.NewRule;
import app.tiffin.imports.RowChange;
import app.tiffin.imports.RowEditor;
import app.tiffin.imports.RuleEditor;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.view.Reconciliations;
import app.tiffin.imports.view.RowView;
import app.tiffin.match.Identities;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.sandbox.SandboxTransaction;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** What the ledger keeps, and what a commit makes of it. */
class LedgerTest extends Stepped {

    private static final AccountRef ACCOUNT = SteppedBudget.SYNCED;

    @Test
    void twoWordingsThatAreCommittedTogetherArriveOnce() {
        queued(MARCH, ACCOUNT);
        world.advance(Duration.ofSeconds(1));
        UUID reworded = queued(
                MARCH.stream()
                        .map(line -> line.replace(",CORNER", ",POS CORNER"))
                        .toList(),
                ACCOUNT);
        tiffin.finish();

        assertThat(budget.lines()).isEqualTo(MARCH);
        assertThat(tiffin.view(reworded).counts().duplicate()).isEqualTo(3);
    }

    @Test
    void decisionsOutlastTheirImportUnlessAllItSentIsGone() {
        UUID first = previewed(MARCH);
        decide(first, 2, false, null);
        sent(first);
        List<Long> made =
                budget.in(ACCOUNT).stream().map(SandboxTransaction::id).toList();
        tiffin.get(DeleteImport.class).delete(first);

        budget.delete(made.subList(1, 2));
        assertThat(statuses(previewed(MARCH)))
                .containsExactly(RowStatus.EXCLUDED, RowStatus.DUPLICATE, RowStatus.EXCLUDED);

        budget.delete(made.subList(0, 1));
        assertThat(statuses(previewed(MARCH))).containsExactly(RowStatus.EXCLUDED, RowStatus.NEW, RowStatus.NEW);
    }

    @Test
    void rowsThatWereAllMovedToAnotherAccountStayOut() {
        sent(previewed(MARCH));
        budget.ids().forEach(each -> budget.owner.move(each, SandboxBudget.CHECKING));

        assertThat(statuses(previewed(MARCH))).containsOnly(RowStatus.EXCLUDED);
    }

    @Test
    void aRowThatTheLedgerDoesNotKnowIsFoundFarAwayThoughItKnowsAllThatAreNear() {
        sent(previewed(MARCH));
        String identity = new Identities().next(LocalDate.parse("2026-03-20"), new BigDecimal("-900"), null, "RENT");
        budget.add(ACCOUNT, LocalDate.parse("2026-09-01"), "Rent", new BigDecimal("-900"), identity);

        assertThat(statuses(previewed(List.of("2026-03-20,RENT,-900.00")))).containsExactly(RowStatus.DUPLICATE);
    }

    @Test
    void aTipReplacesTheOldAmountUntilItIsUndone() {
        sent(previewed(List.of("2026-03-16,LUNA TAQUERIA,-40.00")));
        UUID tipped = sent(previewed(List.of("2026-03-16,LUNA TAQUERIA,-48.00")));

        decide(tipped, 2, null, true);
        sent(tipped);
        assertThat(budget.in(ACCOUNT))
                .singleElement()
                .satisfies(only -> assertThat(only.amount()).isEqualByComparingTo("-48"));
        UUID later = sent(previewed(List.of("2026-03-16,LUNA TAQUERIA,-48.00")));
        assertThat(statuses(later)).containsExactly(RowStatus.DUPLICATE);

        controls.undo(tipped);
        tiffin.finish();
        assertThat(tiffin.get(Reconciliations.class).of(later).get(0).agrees()).isFalse();
        assertThat(budget.in(ACCOUNT))
                .singleElement()
                .satisfies(only -> assertThat(only.amount()).isEqualByComparingTo("-40"));
    }

    @Test
    void theSecondCoffeeOfACutDayIsSentUnderAnIdOfItsOwnAndKnownAfterwards() {
        sent(previewed(List.of("2026-03-13,RENT,-900.00", "2026-03-14,GROCER,-9.00", "2026-03-14,CAFE,-4.50")));
        List<String> next = List.of("2026-03-14,CAFE,-4.50", "2026-03-15,SHELL,-20.00");
        UUID second = previewed(next);

        decide(second, 2, true, null);
        sent(second);

        assertThat(budget.in(ACCOUNT))
                .extracting(SandboxTransaction::externalId)
                .hasSize(5)
                .doesNotHaveDuplicates();
        assertThat(statuses(previewed(next))).containsOnly(RowStatus.DUPLICATE);
    }

    @Test
    void rowsThatAnUndoneImportAnsweredForWaitInTheLaterOne() {
        UUID first = sent(previewed(MARCH));
        UUID later = sent(previewed(MARCH));

        controls.undo(first);
        tiffin.finish();
        assertThat(budget.lines()).isEmpty();
        assertThat(statuses(later)).containsOnly(RowStatus.NEW);

        sent(later);
        assertThat(budget.lines()).isEqualTo(MARCH);
    }

    @Test
    void aHeldRowIsNewOnceAnotherHasTakenItsTypedTransaction() {
        budget.add(ACCOUNT, LocalDate.parse("2026-03-15"), "Corner Bakery", new BigDecimal("-4.50"), null);
        UUID dayBefore = sent(previewed(List.of("2026-03-14,CORNER BAKERY,-4.50")));

        UUID sameDay = sent(previewed(List.of("2026-03-15,CORNER BAKERY,-4.50")));

        assertThat(statuses(sameDay)).containsExactly(RowStatus.DUPLICATE);
        assertThat(statuses(dayBefore)).containsExactly(RowStatus.NEW);
    }

    @Test
    void aRowWhoseDateWasMovedFarAwayIsNotSentAgainWithOrWithoutALedger() {
        String identity =
                new Identities().next(LocalDate.parse("2026-03-13"), new BigDecimal("2100"), null, "ACME PAYROLL");
        budget.add(ACCOUNT, LocalDate.parse("2024-01-01"), "Pay", new BigDecimal("2100"), identity);

        assertThat(statuses(sent(previewed(MARCH))))
                .containsExactly(RowStatus.DUPLICATE, RowStatus.SENT, RowStatus.SENT);
        assertThat(statuses(previewed(MARCH))).containsOnly(RowStatus.DUPLICATE);
    }

    @Test
    void aPreviewIsMatchedAgainAfterARestartThoughTheFirstListingFails() {
        UUID preview = previewed(MARCH.subList(0, 1));
        budget.add(ACCOUNT, LocalDate.parse("2026-03-13"), "ACME PAYROLL", new BigDecimal("2100.00"), null);
        reopen();
        world.inject(Fault.ANSWER_LOST);

        assertThat(statuses(sent(preview))).containsExactly(RowStatus.DUPLICATE);
    }

    @Test
    void oneTypedRowDoesNotAnswerForARowInEachOfTwoPreviews() {
        budget.add(ACCOUNT, LocalDate.parse("2026-03-31"), "Safeway", new BigDecimal("-36.17"), null);
        List<UUID> both = List.of(
                previewed(List.of("2026-03-31,SAFEWAY,-36.17")), previewed(List.of("2026-04-02,SAFEWAY,-36.17")));

        both.forEach(controls::commit);
        tiffin.finish();

        assertThat(both).flatMap(this::statuses).containsExactly(RowStatus.DUPLICATE, RowStatus.SENT);
    }

    @Test
    void equalRowsThatTheUserIncludesAreBothSent() {
        sent(previewed(MARCH));
        UUID again = previewed(MARCH);

        decide(again, 3, true, null);
        decide(again, 4, true, null);

        assertThat(statuses(sent(again))).containsExactly(RowStatus.DUPLICATE, RowStatus.SENT, RowStatus.SENT);
    }

    @Test
    void aFileThatShowsBothRowsCorrectsAMistakenSame() {
        sent(previewed(List.of("2026-03-16,LUNA TAQUERIA,-40.00")));
        UUID mistaken = previewed(List.of("2026-03-16,LUNA TAQUERIA,-48.00"));
        decide(mistaken, 2, false, null);
        sent(mistaken);

        assertThat(statuses(previewed(List.of("2026-03-16,LUNA TAQUERIA,-40.00", "2026-03-16,LUNA TAQUERIA,-48.00"))))
                .containsExactly(RowStatus.DUPLICATE, RowStatus.NEW);
    }

    @Test
    void aRowWhoseInsertHasHadNoAnswerIsKnownToOtherPreviews() {
        queued(List.of("2026-03-24,CORNER BAKERY,-4.50"), ACCOUNT);
        world.inject(Fault.ANSWER_LOST);
        tiffin.work();
        UUID next = previewed(List.of("2026-03-25,CORNER BAKERY,-4.50"));
        assertThat(statuses(next)).containsExactly(RowStatus.NEW);

        assertThat(statuses(sent(next))).containsExactly(RowStatus.SENT);
    }

    @Test
    void anImportsOnlyRowStaysOutOnceItIsDeleted() {
        sent(previewed(MARCH.subList(0, 1)));
        budget.delete(budget.ids());

        assertThat(statuses(previewed(MARCH))).containsExactly(RowStatus.EXCLUDED, RowStatus.NEW, RowStatus.NEW);
    }

    @Test
    void aRowThatAnUndoFreesFollowsTheRulesAsTheyAreThen() {
        UUID first = sent(previewed(MARCH));
        UUID later = sent(previewed(MARCH));
        tiffin.get(RuleEditor.class).add(new NewRule("payroll", null, null, null, null, null, null, null, true));

        undo(first);

        assertThat(statuses(later)).containsExactly(RowStatus.EXCLUDED, RowStatus.NEW, RowStatus.NEW);
    }

    @Test
    void aMatchThatIsDeletedBeforeTheCommitLetsItsRowGo() {
        long typed =
                budget.add(ACCOUNT, LocalDate.parse("2026-03-13"), "Acme Payroll", new BigDecimal("2100.00"), null);
        UUID preview = previewed(MARCH);
        assertThat(statuses(preview)).startsWith(RowStatus.DUPLICATE);
        budget.delete(List.of(typed));

        assertThat(statuses(sent(preview))).containsOnly(RowStatus.SENT);
    }

    @Test
    void oneTypedDinnerSettlesOneOfTwoRowsWithTips() {
        budget.add(ACCOUNT, LocalDate.parse("2026-03-13"), "Luna Taqueria", new BigDecimal("-40.00"), null);
        UUID id = sent(previewed(List.of("2026-03-14,LUNA TAQUERIA,-48.00", "2026-03-15,LUNA TAQUERIA,-44.00")));
        assertThat(statuses(id)).containsOnly(RowStatus.POSSIBLE_DUPLICATE);

        decide(id, 2, null, true);

        assertThat(statuses(id)).containsExactly(RowStatus.DUPLICATE, RowStatus.NEW);
        assertThat(tiffin.view(id).counts().toReplace()).isOne();
        assertThat(tiffin.view(sent(id)).counts())
                .extracting(Counts::toReplace, Counts::replaced, Counts::sent)
                .containsExactly(0, 1, 1);
        assertThat(budget.lines())
                .containsExactly("2026-03-13,Luna Taqueria,-48.00", "2026-03-15,LUNA TAQUERIA,-44.00");
    }

    @Test
    void aRowThatIsAnsweredSameIsADuplicateAndTakesNoEdit() {
        budget.add(ACCOUNT, LocalDate.parse("2026-03-13"), "Errand", new BigDecimal("2100.00"), null);
        UUID id = previewed(MARCH);

        decide(id, 2, false, null);

        assertThat(tiffin.rows(id).get(0))
                .extracting(RowView::status, RowView::message)
                .containsExactly(RowStatus.DUPLICATE, "You said that the account has it already.");
        RowChange note = new RowChange(null, null, null, null, null, "Bonus", null, null, null, null, null, null, null);
        assertThatThrownBy(() -> tiffin.get(RowEditor.class).edit(id, 2, note))
                .hasMessageContaining("will not be sent");
    }

    @Test
    void aRestoredBackupDoesNotSendARowAgainThatWasMovedToAnotherAccount() throws IOException {
        UUID preview = previewed(MARCH);
        byte[] backup = tiffin.backUp();
        sent(preview);
        budget.owner.move(budget.ids().get(0), SandboxBudget.CHECKING);

        restore(backup);

        assertThat(statuses(sent(preview)))
                .containsExactly(RowStatus.POSSIBLE_DUPLICATE, RowStatus.DUPLICATE, RowStatus.DUPLICATE);
        assertThat(budget.held()).hasSize(3);
    }

    private UUID previewed(List<String> lines) {
        UUID id = tiffin.upload(csv(HEADER, lines), ACCOUNT, false, BalanceMode.KEEP);
        tiffin.plan();
        return id;
    }

    private UUID sent(UUID id) {
        controls.commit(id);
        tiffin.finish();
        return id;
    }

    private void decide(UUID id, int line, Boolean include, Boolean replace) {
        tiffin.get(RowEditor.class)
                .edit(
                        id,
                        line,
                        new RowChange(
                                include, null, null, null, null, null, null, null, null, replace, null, null, null));
    }

    private List<RowStatus> statuses(UUID id) {
        return tiffin.rows(id).stream().map(RowView::status).toList();
    }
}
