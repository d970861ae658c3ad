package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.value.HeaderTerm;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells by their values which of two amounts the account was charged, and which is the price abroad. */
final class BilledAmount {

    private static final int FEWEST_STEPS = 2;

    private BilledAmount() {}

    static void correct(RoleDraft draft) {
        Column amount = draft.with(Role.AMOUNT).orElse(null);
        if (amount == null || draft.isCorrected() || draft.has(Role.OPPOSITE_AMOUNT)) {
            return;
        }
        for (Column rival : draft.table().columns()) {
            if (mayBeAnAmount(draft, rival) && weigh(draft, amount, rival)) {
                return;
            }
        }
    }

    private static boolean mayBeAnAmount(RoleDraft draft, Column column) {
        Role role = draft.roleOf(column);
        return (role == Role.IGNORE || role == Role.BALANCE)
                && column.holdsNumbers()
                && !column.holdsDates()
                && !column.heading().has(HeaderTerm.BALANCE, HeaderTerm.FEE, HeaderTerm.RATE)
                && column.numerals().stream()
                                .filter(numeral -> !numeral.isZero())
                                .count()
                        == column.cells().size();
    }

    /** Returns whether the pair settled the matter. */
    private static boolean weigh(RoleDraft draft, Column amount, Column rival) {
        List<PricedColumn> pair = PricedColumn.pair(draft.table(), amount, rival);
        PricedColumn chosen = pair.get(0);
        PricedColumn other = pair.get(1);
        boolean proved = movesBalance(draft, amount);
        if (!proved && !draft.has(Role.FEE) && draft.roleOf(rival) != Role.BALANCE && movesBalance(draft, rival)) {
            return chooseBilled(draft, other, chosen, "movesBalance", "The balance moves by ");
        }
        boolean settled = proved
                || amount.heading().has(HeaderTerm.BILLED)
                || rival.heading().has(HeaderTerm.FOREIGN)
                || currencyFollowsAccount(draft, chosen);
        for (PricedColumn billed : settled ? List.of(chosen) : pair) {
            PricedColumn price = billed.equals(chosen) ? other : chosen;
            if (billed.currencyCount() == 1 && agreeAtHomeOnly(billed, price)) {
                return chooseBilled(
                        draft,
                        billed,
                        price,
                        "steadyCurrency",
                        "The other's currency changes, so the account was charged ");
            }
        }
        if (!settled && mayBeSwapped(draft, chosen, other)) {
            draft.doubtAmount(rival, other.codes());
        }
        return false;
    }

    /** The price's currency changes and this column's does not; the two agree in one currency, and in no other. */
    private static boolean agreeAtHomeOnly(PricedColumn billed, PricedColumn price) {
        if (price.currencyCount() < 2 || billed.currencyCount() > 1) {
            return false;
        }
        Set<String> equal = currenciesWhere(billed, price, true);
        Set<String> unequal = currenciesWhere(billed, price, false);
        // On a trip, no row need be in the account's own currency.
        boolean allAbroad =
                equal.isEmpty() && billed.currencyCount() == 1 && Collections.disjoint(billed.currencies(), unequal);
        return allAbroad || (equal.size() == 1 && Collections.disjoint(equal, unequal));
    }

    private static Set<String> currenciesWhere(PricedColumn billed, PricedColumn price, boolean equal) {
        return IntStream.range(0, price.sizes().size())
                .filter(row -> (billed.sizes().get(row).compareTo(price.sizes().get(row)) == 0) == equal)
                .mapToObj(price.currencies()::get)
                .collect(Collectors.toSet());
    }

    /** If the rival names no currency, those beside the chosen column may be the rival's. */
    private static boolean mayBeSwapped(RoleDraft draft, PricedColumn chosen, PricedColumn rival) {
        boolean named = chosen.codes() != null && draft.roleOf(chosen.codes()) == Role.CURRENCY;
        return (named && agreeAtHomeOnly(rival, chosen)) || (!draft.hasDoubt() && areBothSteady(chosen, rival));
    }

    private static boolean areBothSteady(PricedColumn one, PricedColumn other) {
        Column codes = other.codes();
        return one.codes() != null
                && codes != null
                && !codes.heading().has(HeaderTerm.FOREIGN)
                && one.currencyCount() == 1
                && other.currencyCount() == 1
                && Collections.disjoint(one.currencies(), other.currencies());
    }

    /** An app's export of accounts in several currencies converts them all to one, which nobody was charged. */
    private static boolean currencyFollowsAccount(RoleDraft draft, PricedColumn amount) {
        Optional<Column> accounts = draft.with(Role.ACCOUNT);
        return accounts.isPresent()
                && accounts.get().distinctValues() > 1
                && IntStream.range(0, amount.currencies().size())
                                .mapToObj(row -> accounts.get().cells().get(row)
                                        + amount.currencies().get(row))
                                .distinct()
                                .count()
                        == accounts.get().distinctValues();
    }

    private static boolean movesBalance(RoleDraft draft, Column column) {
        return draft.with(Role.BALANCE)
                .filter(balance -> balance.values().size() > FEWEST_STEPS)
                .filter(balance ->
                        new AmountSource(column, null).chain(balance, null).holdingInSize()
                                == balance.values().size() - 1)
                .isPresent();
    }

    private static boolean chooseBilled(
            RoleDraft draft, PricedColumn billed, PricedColumn price, String name, String reason) {
        if (draft.roleOf(billed.amounts()) != Role.AMOUNT
                && price.amounts().hasNegatives()
                && !billed.amounts().hasNegatives()
                && !draft.has(Role.DIRECTION)) {
            // The billed amounts would lose their direction, so the user must look.
            draft.doubtAmount(billed.amounts(), billed.codes());
            return true;
        }
        draft.assign(price.amounts(), Role.IGNORE);
        draft.assign(billed.amounts(), Role.AMOUNT);
        if (price.currencyCount() > 1 || billed.codes() != null) {
            draft.with(Role.CURRENCY).ifPresent(codes -> draft.assign(codes, Role.IGNORE));
        }
        if (billed.codes() != null) {
            draft.assign(billed.codes(), Role.CURRENCY);
        }
        draft.corrected(name, reason + billed.amounts().title() + ".");
        return true;
    }
}
