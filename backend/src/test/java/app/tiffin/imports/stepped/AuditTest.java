package app.tiffin.imports.stepped;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.accounts.Difference;
import app.tiffin.accounts.Gap;
import app.tiffin.accounts.StrayTransaction;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import app.tiffin.imports.DeleteImport;
import app.tiffin.imports.Fixes;
import app.tiffin.imports.audit.Checks;
import app.tiffin.imports.model.Fix;
import app.tiffin.sandbox.SandboxBudget;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditTest extends ThreeMonths {

    @Test
    void anOlderMonthsDifferenceOutlastsANewerImportThatIsRight() {
        imported(FEBRUARY);
        long typed = budget.add(ACCOUNT, LocalDate.parse("2026-02-14"), "Bakery", new BigDecimal("-4.50"), null);

        imported(THEN_MARCH);
        tiffin.checkAgain();
        imported(APRIL);

        assertThat(standing().agrees()).isFalse();
        assertThat(standing().differences())
                .extracting(Difference::kind, Difference::transactionId)
                .containsExactly(tuple(Difference.DifferenceKind.EXTRA, typed));
    }

    @ParameterizedTest
    @CsvSource({"MISSING, SEND", "EXTRA, DELETE", "CHANGED, CORRECT", "BALANCE, CORRECT"})
    void aFixMakesTheAccountAgreeThroughFaultsAndItsUndoBringsTheDifferenceBack(
            Difference.DifferenceKind kind, Fix fix) {
        imported(FEBRUARY);
        List<String> right = budget.lines();
        Balance banks = budget.balance();
        spoil(kind);
        List<String> wrong = budget.lines();
        tiffin.checkAgain();
        assertThat(standing().differences()).extracting(Difference::kind).containsExactly(kind);

        UUID id = apply(fix).get(0).id();
        assertThat(standing().agrees()).isNotEqualTo(true);
        world.inject(Fault.ANSWER_LOST, Fault.NONE, Fault.KILLED_AFTER, Fault.NONE, Fault.ANSWER_LOST);
        tiffin.finish();

        assertThat(standing().agrees()).isTrue();
        assertThat(budget.lines()).containsExactlyInAnyOrderElementsOf(right);
        assertThat(budget.balance().amount()).isEqualByComparingTo(banks.amount());

        undo(id);

        assertThat(budget.lines()).containsExactlyInAnyOrderElementsOf(wrong);
        assertThat(standing().differences()).extracting(Difference::kind).containsExactly(kind);
    }

    @ParameterizedTest
    @CsvSource({"MISSING", "EXTRA", "CHANGED", "BALANCE"})
    void whatIsMeantStaysMeantUntilItIsCountedAgain(Difference.DifferenceKind kind) {
        imported(FEBRUARY);
        spoil(kind);
        tiffin.checkAgain();

        apply(Fix.ACCEPT);
        reopen();
        tiffin.checkAgain();
        assertThat(standing().agrees()).isTrue();

        tiffin.get(Fixes.class).apply(Set.of(standing().accepted().get(0).id()), Fix.REOPEN);
        assertThat(standing().agrees()).isFalse();
    }

    @Test
    void aTransactionIsNoLongerExtraOnceARowOfTheAuditedDaysIsMatchedWithIt() {
        AccountRef account = SteppedBudget.MANUAL;
        queued(
                List.of("2025-04-01,RENT,-900.00", "2025-04-10,SAFEWAY,-36.17", "2025-04-30,CITY POWER,-83.20"),
                account);
        tiffin.finish();
        long sent = budget.ids().get(1);
        budget.add(account, LocalDate.of(2025, 4, 14), "Safeway", new BigDecimal("-36.17"), null);
        tiffin.checkAgain();
        assertThat(tiffin.standing(account).orElseThrow().differences()).hasSize(1);
        budget.delete(List.of(sent));

        queued(List.of("2025-03-27,SHELL,-40.00"), account);
        tiffin.finish();

        assertThat(tiffin.standing(account).orElseThrow().differences()).isEmpty();
    }

    @Test
    void anAuditOfSomeDaysLeavesEachHeldRowBesideATransactionOfItsOwn() {
        long earlier = budget.add(ACCOUNT, LocalDate.of(2025, 4, 6), "Lunch", new BigDecimal("-36.17"), null);
        long later = budget.add(ACCOUNT, LocalDate.of(2025, 4, 13), "Lunch", new BigDecimal("-36.17"), null);
        UUID april = queued(
                List.of(
                        "2025-04-01,RENT,-900.00",
                        "2025-04-10,SAFEWAY,-36.17",
                        "2025-04-14,SAFEWAY,-36.17",
                        "2025-04-30,CITY POWER,-83.20"),
                ACCOUNT);
        tiffin.finish();

        queued(List.of("2025-03-27,SHELL,-40.00"), ACCOUNT);
        tiffin.finish();

        assertThat(tiffin.rows(april).subList(1, 3))
                .extracting(row -> row.lookalike().id())
                .containsExactly(earlier, later);
    }

    @Test
    void aTransactionStandsForItsRowWhereverItIsRedated() {
        imported(FEBRUARY);
        budget.owner.redate(bakery().id(), LocalDate.parse("2024-07-01"));

        tiffin.checkAgain();

        assertThat(standing().agrees()).isTrue();
    }

    @Test
    void deletingAnImportFromTheListDoesNotHideItsDifference() {
        UUID id = imported(FEBRUARY);
        spoil(Difference.DifferenceKind.MISSING);
        tiffin.checkAgain();

        tiffin.get(DeleteImport.class).delete(id);
        tiffin.checkAgain();

        assertThat(standing().differences())
                .extracting(Difference::kind)
                .containsExactly(Difference.DifferenceKind.MISSING);
        apply(Fix.SEND);
        tiffin.finish();
        assertThat(standing().agrees()).isTrue();
    }

    @Test
    void nothingAgreesWhileRowsAreUnsent() {
        imported(FEBRUARY);
        UUID id = queued(WITH_BALANCE, THEN_MARCH, ACCOUNT, BalanceMode.STATEMENT);
        controls.pause(id);
        tiffin.finish();
        tiffin.checkAgain();
        assertThat(standing().agrees()).isNotEqualTo(true);

        controls.resume(id);
        tiffin.finish();
        assertThat(standing().agrees()).isTrue();
    }

    @Test
    void anUndoThatTakesRowsFromUnderALaterStatementLeavesThemMissing() {
        UUID first = imported(FEBRUARY);
        imported(Stream.concat(FEBRUARY.stream().skip(1), THEN_MARCH.stream()).toList());

        undo(first);

        assertThat(standing().agrees()).isFalse();
        assertThat(standing().differences())
                .filteredOn(each -> each.kind() == Difference.DifferenceKind.MISSING)
                .extracting(each -> each.date().toString())
                .containsExactly("2026-02-14", "2026-02-28");
    }

    @Test
    void aFileWithNoBalancesClosesAProvedGapOnlyWithAllItsRows() {
        imported(FEBRUARY);
        imported(APRIL);
        assertThat(standing().coverage().gaps()).extracting(Gap::amount).containsExactly("-93.43");

        imported(HEADER, List.of("2026-03-01,CITY WATER,-33.43", "2026-03-31,PINE CINEMA,-18.80"));
        assertThat(standing().coverage().gaps()).extracting(Gap::amount).containsExactly("-41.20");
        assertThat(standing().agrees()).isFalse();

        imported(HEADER, withoutBalances(THEN_MARCH));
        assertThat(standing().agrees()).isTrue();
    }

    @Test
    void aStatementThatDoesNotAddUpIsUnprovedUntilAnotherSuppliesItsRow() {
        List<String> whole =
                Stream.of(FEBRUARY, THEN_MARCH, APRIL).flatMap(List::stream).toList();
        imported(whole.stream().filter(line -> !line.contains("RIVER FUEL")).toList());
        assertThat(standing().differences())
                .extracting(Difference::kind, each -> each.bank().amount())
                .containsExactly(tuple(Difference.DifferenceKind.UNPROVED, "-41.20"));

        imported(THEN_MARCH);

        assertThat(standing().agrees()).isTrue();
    }

    @Test
    void aSyncedTransactionOnADayThatNoFileShowsIsNoDifference() {
        AccountRef synced = SteppedBudget.SYNCED;
        budget.add(synced, LocalDate.parse("2026-02-15"), "Florist", new BigDecimal("-12.00"), null);
        queued(List.of("2026-02-01,ACME PAYROLL,2100.00", "2026-02-14,CORNER BAKERY,-4.50"), synced);
        queued(List.of("2026-02-16,RIVER FUEL,-41.20", "2026-02-28,HARBOR GROCERY,-62.07"), synced);
        tiffin.finish();

        assertThat(tiffin.standing(synced).orElseThrow().agrees()).isTrue();
    }

    @Test
    void aPendingRowThatALaterDownloadNoLongerShowsIsOnlyInTheBudget() {
        imported(
                HEADER,
                List.of(
                        "2026-02-01,ACME PAYROLL,2100.00",
                        "2026-02-14,CORNER BAKERY,-4.50",
                        "2026-02-15,HOTEL DEPOSIT,-150.00"));
        UUID later = previewed(HEADER, List.of("2026-02-14,CORNER BAKERY,-4.50", "2026-02-28,HARBOR GROCERY,-62.07"));
        assertThat(verdict(later).onlyInBudget())
                .extracting(StrayTransaction::amount)
                .containsExactly("-150.00");

        controls.commit(later);
        tiffin.finish();
        assertThat(standing().differences())
                .extracting(Difference::kind, each -> each.budget().amount())
                .containsExactly(tuple(Difference.DifferenceKind.EXTRA, "-150.00"));

        apply(Fix.DELETE);
        tiffin.finish();
        assertThat(standing().agrees()).isTrue();
        assertThat(budget.balance().amount()).isEqualByComparingTo("3033.43");
    }

    @Test
    void twoCardsWithOneHeaderInOneAccountDoNotTakeEachOthersRowsForGone() {
        imported(HEADER, List.of("2026-02-01,ACME PAYROLL,2100.00", "2026-02-15,HOTEL DEPOSIT,-150.00"));
        imported(HEADER, List.of("2026-02-03,CORNER BAKERY,-4.50", "2026-02-28,HARBOR GROCERY,-62.07"));

        assertThat(standing().agrees()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"2026-02-26, false", "2026-03-01, false", "2026-03-20, false", "2026-03-29, true"})
    void aPreviewSaysWhatHoldsOnceItIsSentAlsoAtTheEdges(LocalDate typed, boolean agrees) {
        budget.add(ACCOUNT, typed, "Florist", new BigDecimal("-12.00"), null);
        imported(FEBRUARY);
        assertThat(standing().agrees()).isTrue();

        UUID march = previewed(WITH_BALANCE, THEN_MARCH);
        assertThat(verdict(march).agrees()).isEqualTo(agrees);

        controls.commit(march);
        tiffin.finish();
        assertThat(standing().agrees()).isEqualTo(agrees);
    }

    @Test
    void theDailyCheckFindsAChangeInLunchMoney() {
        imported(FEBRUARY);
        spoil(Difference.DifferenceKind.MISSING);

        tiffin.get(Checks.class).checkIfDue();
        assertThat(standing().agrees()).isTrue();

        world.advance(Duration.ofHours(25));
        tiffin.get(Checks.class).checkIfDue();
        assertThat(standing().agrees()).isFalse();
    }

    @Test
    void monthEndsAreWrittenWhereKnownAndAnUndoPutsBackWhatWasThere() {
        budget.owner.setMonthEnd(SandboxBudget.CHECKING, YearMonth.of(2026, 4), new BigDecimal("77.00"));
        imported(FEBRUARY);
        UUID april = imported(APRIL);

        assertThat(monthEnds()).containsOnly(entry("2026-02", "3033.43"), entry("2026-04", "2845.80"));

        undo(april);

        assertThat(monthEnds()).containsOnly(entry("2026-02", "3033.43"), entry("2026-04", "77.00"));
    }

    @Test
    void aFileWithNoBalancesGoesOnFromTheNewestKnownOne() {
        imported(FEBRUARY);

        imported(HEADER, withoutBalances(THEN_MARCH));

        assertThat(budget.balance().amount()).isEqualByComparingTo("2940.00");
        assertThat(monthEnds()).containsEntry("2026-03", "2940.00");
        assertThat(standing().agrees()).isTrue();
    }
}
