package app.tiffin.accounts;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.tiffin.budget.Balance;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what a manual account's balance should be, from what still stands. */
public final class BankBalance {

    /** More than the clocks of Tiffin and Lunch Money are likely to differ. */
    private static final Duration CLOCK_MARGIN = Duration.ofMinutes(5);

    /** Those up to the last that has the balance follow the bank. Whatever their own choice, it takes them all in. */
    private final List<Contribution> followed;

    private final List<Contribution> later;

    public BankBalance(List<Contribution> contributions) {
        List<Contribution> inOrder = contributions.stream()
                .filter(each -> each.stands() || !each.moves().isEmpty())
                .sorted(comparing(Contribution::committedAt))
                .toList();
        int last = -1;
        for (int at = 0; at < inOrder.size(); at++) {
            // A fix goes with whatever is in force.
            boolean follows = inOrder.get(at).is(BalanceMode.STATEMENT)
                    || (inOrder.get(at).statement().fix() && at > 0 && last == at - 1);
            last = follows ? at : last;
        }
        this.followed = inOrder.subList(0, last + 1);
        this.later = inOrder.subList(last + 1, inOrder.size());
    }

    public boolean followsTheBank() {
        return !followed.isEmpty();
    }

    /** The newest balance that is known, plus the rows after it, plus what was adjusted since. */
    public Balance target(BalanceFacts facts) {
        return newestStated().filter(stated -> outranks(stated, facts)).isPresent()
                ? fromStatements()
                : from(facts.own(), facts.ownSince());
    }

    /** As above, whatever the user has set. A statement must have stated one. */
    public Balance fromStatements() {
        return from(closingOf(newestStated().orElseThrow()), Instant.MIN);
    }

    /** Whether all that there is to start from is a zero. */
    public boolean startsFromNothing(BalanceFacts facts) {
        return followsTheBank()
                && newestStated().isEmpty()
                && facts.own().amount().signum() == 0;
    }

    /** A row that was sent again, after the user deleted it, is still one row at the bank. */
    private Balance from(Balance start, Instant since) {
        LocalDate day = start.day().orElse(LocalDate.MIN);
        Set<String> counted = new HashSet<>();
        Balance target = start;
        for (Contribution each : followed) {
            for (Contribution.Move move : each.moves()) {
                if (move.day().isAfter(day)
                        && counted.add(move.identity())
                        && (!each.is(BalanceMode.ADJUST) || move.at().isAfter(since))) {
                    target = target.plus(move.amount()).noOlderThan(move.day());
                }
            }
        }
        return target.plus(sum(later, each -> each.adjustedAfter(since)));
    }

    /**
     * The facts, once the account has been found to hold this. If Tiffin cannot explain it, the user has spoken.
     */
    public BalanceFacts having(@Nullable BalanceFacts known, Balance held, Instant now) {
        Balance unmoved = held.plus(adjustedSince(known == null ? Instant.EPOCH : known.writtenAt(), held)
                .negate());
        if (known == null) {
            return new BalanceFacts(
                    unmoved.plus(sum(
                            later,
                            each -> each.adjustsAfter(Instant.EPOCH)
                                    ? each.changedByUser().negate()
                                    : BigDecimal.ZERO)),
                    null,
                    Instant.EPOCH,
                    held,
                    now,
                    null,
                    null);
        }
        BigDecimal unexplained = unmoved.amount().subtract(known.written().amount());
        boolean sameDate = held.hasDateOf(known.written()) || (!unmoved.equals(held) && unexplained.signum() == 0);
        BigDecimal changedByUser = sum(all(), Contribution::changedSinceLastLook);
        BalanceFacts facts = known;
        if (known.offered() != null && unmoved.isSameAs(known.offered())) {
            return known.holding(held, now);
        }
        if (sameDate && !followsTheBank()) {
            // Transactions have moved it. Those that the user typed stay in it when an import is undone.
            facts = known.withOwn(
                    known.own()
                            .plus(unexplained.subtract(sum(
                                    later,
                                    each -> each.adjustsAfter(known.ownSince())
                                            ? each.changedSinceLastLook()
                                            : BigDecimal.ZERO))),
                    null,
                    known.ownSince());
        } else if (!sameDate || (unexplained.signum() != 0 && unexplained.compareTo(changedByUser) != 0)) {
            facts = known.withOwn(
                    unmoved, sameDate ? requireNonNullElse(known.dated(), known.written()) : null, known.writtenAt());
        }
        return facts.holding(held, now);
    }

    /** Whether only a look at Tiffin's transactions can tell who has changed the balance. */
    public boolean hasMoved(@Nullable BalanceFacts known, Balance held) {
        return known != null
                && held.hasDateOf(known.written())
                && held.amount().compareTo(known.written().amount().add(adjustedSince(known.writtenAt(), held))) != 0;
    }

    /** The statements that the balance and the month-ends follow. */
    public List<AccountStatement> followed() {
        return followed.stream()
                .filter(Contribution::stands)
                .map(Contribution::statement)
                .toList();
    }

    /** Where two cards go to one account, neither's balance is the account's. */
    private Stream<AccountStatement> ofTheWholeAccount() {
        List<AccountStatement> numbered = followed().stream()
                .filter(each -> each.facts().number() != null)
                .toList();
        return followed().stream()
                .filter(each ->
                        numbered.stream().noneMatch(other -> other.facts().isBesideAnother(each.facts())));
    }

    /** Those whose closing balance is known. */
    public List<AccountStatement> stated() {
        return ofTheWholeAccount().filter(AccountStatement::balanceKnown).toList();
    }

    /** The one with the newest balance, which may be of the day of its download. */
    public Optional<AccountStatement> newestStated() {
        return ofTheWholeAccount()
                .filter(AccountStatement::statesABalance)
                .reduce((older, next) -> dayOf(older).isAfter(dayOf(next)) ? older : next);
    }

    private static LocalDate dayOf(AccountStatement statement) {
        return requireNonNullElse(
                statement.facts().laterDay(), statement.facts().lastDay());
    }

    private static Balance closingOf(AccountStatement statement) {
        return statement
                .facts()
                .laterBalance()
                .orElseGet(() -> Balance.on(
                        statement.facts().lastDay(),
                        requireNonNull(statement.facts().closingBalance())));
    }

    /** A balance that the user set well after a row went in owes nothing to that row's move. */
    private BigDecimal adjustedSince(Instant moment, Balance held) {
        Instant set = requireNonNullElse(held.asOf(), Instant.EPOCH).minus(CLOCK_MARGIN);
        Predicate<Contribution.Move> counts = move -> move.at().isAfter(moment)
                && (moment.isAfter(Instant.EPOCH) || move.at().isAfter(set));
        return sum(all(), each -> each.is(BalanceMode.ADJUST) ? each.sum(counts) : BigDecimal.ZERO);
    }

    private List<Contribution> all() {
        return Stream.concat(followed.stream(), later.stream()).toList();
    }

    /** Of two balances of one day, the one that Tiffin learned of last counts. */
    private static boolean outranks(AccountStatement stated, BalanceFacts facts) {
        int order = dayOf(stated).compareTo(facts.own().day().orElse(LocalDate.MIN));
        return order > 0 || (order == 0 && requireNonNull(stated.committedAt()).isAfter(facts.ownSince()));
    }

    private static BigDecimal sum(List<Contribution> some, Function<Contribution, BigDecimal> amount) {
        return some.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
