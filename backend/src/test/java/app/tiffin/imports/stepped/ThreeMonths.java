package app.tiffin.imports.stepped;

import static java.util.stream.Collectors.toSet;

import app.tiffin.accounts.BalanceMode;
import app.tiffin.accounts.Difference;
import app.tiffin.budget.AccountRef;
import app.tiffin.imports.Fixes;
import app.tiffin.imports.audit.AccountStanding;
import app.tiffin.imports.model.Fix;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.view.ReconciliationView;
import app.tiffin.imports.view.Reconciliations;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.sandbox.SandboxTransaction;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;

/** Three months of statements for one account, and the ways in which its budget can differ. */
abstract class ThreeMonths extends Stepped {

    static final AccountRef ACCOUNT = SteppedBudget.MANUAL;
    static final String WITH_BALANCE = "Date,Description,Amount,Balance";

    static final List<String> FEBRUARY = List.of(
            "2026-02-01,ACME PAYROLL,2100.00,3100.00",
            "2026-02-14,CORNER BAKERY,-4.50,3095.50",
            "2026-02-28,HARBOR GROCERY,-62.07,3033.43");
    static final List<String> THEN_MARCH = List.of(
            "2026-03-01,CITY WATER,-33.43,3000.00",
            "2026-03-15,RIVER FUEL,-41.20,2958.80",
            "2026-03-31,PINE CINEMA,-18.80,2940.00");
    static final List<String> APRIL = List.of(
            "2026-04-01,NOODLE HOUSE,-21.15,2918.85",
            "2026-04-16,MILL PHARMACY,-8.85,2910.00",
            "2026-04-30,COAST RAIL,-64.20,2845.80");

    @BeforeEach
    void letThoseMonthsPass() {
        world.clock.advance(Duration.ofDays(365));
    }

    static List<String> withoutBalances(List<String> lines) {
        return lines.stream()
                .map(line -> line.substring(0, line.lastIndexOf(',')))
                .toList();
    }

    UUID previewed(String header, List<String> lines) {
        UUID id = tiffin.upload(csv(header, lines), ACCOUNT, false, BalanceMode.STATEMENT);
        tiffin.finish();
        return id;
    }

    ReconciliationView verdict(UUID id) {
        return tiffin.get(Reconciliations.class).of(id).get(0);
    }

    UUID imported(List<String> lines) {
        return imported(WITH_BALANCE, lines);
    }

    UUID imported(String header, List<String> lines) {
        UUID id = queued(header, lines, ACCOUNT, BalanceMode.STATEMENT);
        tiffin.finish();
        return id;
    }

    /** As a user would in Lunch Money, but with the balance left as it is unless that is the point. */
    void spoil(Difference.DifferenceKind kind) {
        switch (kind) {
            case MISSING -> budget.owner.remove(bakery().id());
            case EXTRA -> budget.add(ACCOUNT, bakery().date(), "Florist", new BigDecimal("-12.00"), null);
            case CHANGED -> budget.owner.setAmount(bakery().id(), new BigDecimal("-45.00"));
            default -> budget.setBalance(ACCOUNT, budget.balance().plus(BigDecimal.TEN));
        }
    }

    SandboxTransaction bakery() {
        return budget.held().stream()
                .filter(each -> each.originalName().equals("CORNER BAKERY"))
                .findFirst()
                .orElseThrow();
    }

    List<Import> apply(Fix fix) {
        return tiffin.get(Fixes.class)
                .apply(standing().differences().stream().map(Difference::id).collect(toSet()), fix);
    }

    AccountStanding standing() {
        return tiffin.standing(ACCOUNT).orElseThrow();
    }

    Map<String, String> monthEnds() {
        return budget.sandbox.monthEnds(SandboxBudget.CHECKING);
    }
}
