package app.tiffin.imports.view;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.accounts.Difference;
import app.tiffin.accounts.StrayTransaction;
import app.tiffin.imports.audit.AccountStanding;
import app.tiffin.match.Span;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An account's standing, as one import's verdict tells it.
 *
 * @param difference the budget's sum over the import's period, less the statement's
 * @param here how many differences lie in that period
 * @param elsewhere how many other things keep the account from agreeing: differences, gaps and undecided rows
 * @param known false while some of the account has yet to be audited, or another import to end
 */
record Prospect(
        BigDecimal difference,
        List<StrayTransaction> onlyInBudget,
        int here,
        int elsewhere,
        boolean undecided,
        boolean known) {

    /** For an import that has ended: the audit's word. */
    static Prospect of(Optional<AccountStanding> found, RowBalance sums, Span period) {
        return found.map(standing -> {
                    List<Difference> here = standing.differences().stream()
                            .filter(each -> period.covers(each.date()) && isOfARow(each))
                            .toList();
                    List<StrayTransaction> strays = here.stream()
                            .filter(each -> each.kind() == Difference.DifferenceKind.EXTRA)
                            .map(each -> stray(each, sums))
                            .toList();
                    BigDecimal difference =
                            here.stream().map(Difference::excess).reduce(sums.meantDifference(), BigDecimal::add);
                    int all = standing.differences().size()
                            + standing.undecided().size()
                            + standing.coverage().gaps().size();
                    return new Prospect(
                            difference,
                            strays,
                            here.size(),
                            all - here.size(),
                            sums.isUndecided(),
                            !standing.underWay() && !standing.unaudited());
                })
                .orElseGet(
                        () -> new Prospect(sums.differenceWith(List.of()), List.of(), 0, 0, sums.isUndecided(), false));
    }

    /**
     * The import's own rows decide its period. The rest of the account stays as the audit found it.
     *
     * @param unshown the transactions that neither it nor the rest of its bundle shows
     */
    static Prospect onceSent(
            Optional<AccountStanding> found,
            RowBalance sums,
            List<StrayTransaction> unshown,
            AccountStatement statement) {
        List<Difference> meant = found.map(AccountStanding::accepted).orElse(List.of());
        Map<Long, StrayTransaction> extras = unshown.stream()
                .filter(stray -> found.filter(standing -> standing.coverage().mustShow(stray.date()))
                        .isPresent())
                .filter(stray -> meant.stream().noneMatch(each -> Objects.equals(each.transactionId(), stray.id())))
                .collect(toMap(StrayTransaction::id, stray -> stray, (one, again) -> one, LinkedHashMap::new));
        List<StrayTransaction> strays = extras.values().stream()
                .filter(stray -> statement.facts().period().covers(stray.date()))
                .toList();
        long here = strays.size()
                + sums.differing().stream()
                        .filter(row -> meant.stream().noneMatch(each -> each.isOf(row)))
                        .count();
        long elsewhere = extras.size()
                - strays.size()
                + found.map(standing -> standing.coverage().gaps().size()
                                + Stream.concat(standing.differences().stream(), standing.undecided().stream())
                                        .filter(each -> !sums.decides(each)
                                                && !extras.containsKey(each.transactionId())
                                                && (each.kind() != Difference.DifferenceKind.BALANCE
                                                        || !statement.balanceKnown()))
                                        .count())
                        .orElse(0L);
        boolean known = found.filter(
                        standing -> statement.standing() == AccountStatement.Standing.PLANNED && standing.unaudited())
                .isEmpty();
        return new Prospect(
                sums.differenceWith(strays),
                strays,
                (int) here,
                (int) elsewhere,
                sums.isUndecided(),
                known && statement.standing() == AccountStatement.Standing.PLANNED);
    }

    boolean agrees() {
        return known && !undecided && here + elsewhere == 0;
    }

    private static boolean isOfARow(Difference difference) {
        return difference.kind() != Difference.DifferenceKind.BALANCE
                && difference.kind() != Difference.DifferenceKind.UNPROVED;
    }

    private static StrayTransaction stray(Difference extra, RowBalance sums) {
        Difference.Side side = requireNonNull(extra.budget());
        return new StrayTransaction(
                requireNonNull(extra.transactionId()),
                side.date(),
                side.payee(),
                side.amount(),
                requireNonNullElse(sums.currency(), ""));
    }
}
