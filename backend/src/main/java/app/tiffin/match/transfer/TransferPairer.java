package app.tiffin.match.transfer;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Pairs legs one to one: opposite amounts in two accounts, within five days, and one more reason. The stronger reason
 * wins, and then the nearer day.
 */
public final class TransferPairer<L extends Leg> {

    public static final int DAYS_APART = 5;

    /** Days from the money leaving to its arriving, nearest first. A card may show a payment before the bank does. */
    private static final int[] GAPS = {0, 1, -1, 2, -2, 3, -3, 4, -4, DAYS_APART, -DAYS_APART};

    /** Of one day's unpaired legs with one amount. It keeps the time linear where thousands share an amount. */
    private static final int MOST_TRIED = 32;

    private record Magnitude(String currency, BigDecimal amount) {

        static Magnitude of(Leg leg) {
            return new Magnitude(leg.currency(), leg.amount().abs().stripTrailingZeros());
        }
    }

    private final OwnAccounts accounts;
    private final IdentityHashMap<L, LegClues> clues = new IdentityHashMap<>();
    private final List<TransferPair<L>> pairs = new ArrayList<>();

    private TransferPairer(OwnAccounts accounts) {
        this.accounts = accounts;
    }

    /** Give it all of the budget's accounts, since a leg may name one that has no legs here. */
    public static <L extends Leg> List<TransferPair<L>> pair(List<L> legs, List<Account> accounts) {
        TransferPairer<L> pairer = new TransferPairer<>(new OwnAccounts(accounts, legs));
        legs.stream().collect(groupingBy(Magnitude::of)).values().stream()
                .filter(TransferPairer::mayHoldNewPair)
                .forEach(pairer::pairEqualAmounts);
        List<TransferPair<L>> pairs = new ArrayList<>(TransferHabits.confirm(pairer.pairs, pairer::cluesOf));
        pairs.addAll(pairer.fundedPurchases(unpaired(legs, pairs)));
        pairs.addAll(Conversions.among(unpaired(legs, pairs), pairer::cluesOf));
        return pairs.stream()
                .filter(pair -> pair.out().isNew() || pair.in().isNew())
                .toList();
    }

    private static <L extends Leg> List<L> unpaired(List<L> legs, List<TransferPair<L>> pairs) {
        Set<L> paired = Collections.newSetFromMap(new IdentityHashMap<>());
        pairs.forEach(pair -> paired.addAll(List.of(pair.out(), pair.in())));
        return legs.stream().filter(leg -> !paired.contains(leg)).toList();
    }

    /** Where a wallet lists no funding, the card's row and the wallet's go the same way. The card's is the pair's "out". */
    private List<TransferPair<L>> fundedPurchases(List<L> legs) {
        Map<List<Object>, Deque<L>> purchases = legs.stream()
                .filter(leg -> accounts.isWallet(leg.account().ref()) && !cluesOf(leg).filedAsTransfer)
                .collect(groupingBy(leg -> keyOf(leg.account().ref(), leg, 0), toCollection(ArrayDeque::new)));
        List<L> fundings = purchases.isEmpty()
                ? new ArrayList<>()
                : legs.stream().filter(leg -> !cluesOf(leg).wallets.isEmpty()).collect(toCollection(ArrayList::new));
        List<TransferPair<L>> found = new ArrayList<>();
        for (int gap : GAPS) {
            fundings.removeIf(funding -> cluesOf(funding).wallets.stream()
                    .map(wallet -> purchases.get(keyOf(wallet, funding, -gap)))
                    .filter(alike -> alike != null && !alike.isEmpty())
                    .findFirst()
                    .map(alike -> found.add(new TransferPair<>(funding, alike.remove(), PairReason.FUNDS_PURCHASE)))
                    .isPresent());
        }
        return found;
    }

    private static List<Object> keyOf(AccountRef wallet, Leg leg, int daysLater) {
        return List.of(
                wallet,
                leg.date().plusDays(daysLater),
                leg.currency(),
                leg.amount().stripTrailingZeros());
    }

    private static boolean mayHoldNewPair(List<? extends Leg> equal) {
        Leg first = equal.get(0);
        return equal.stream()
                        .anyMatch(leg -> leg.amount().signum() != first.amount().signum())
                && equal.stream().anyMatch(leg -> !leg.account().equals(first.account()))
                && equal.stream().anyMatch(Leg::isNew);
    }

    private void pairEqualAmounts(List<L> equal) {
        List<L> outs = withinReach(equal, -1);
        Map<LocalDate, Deque<L>> ins =
                withinReach(equal, 1).stream().collect(groupingBy(Leg::date, toCollection(ArrayDeque::new)));
        // A transfer that the budget holds whole keeps its legs, even if a new row fits one of them better.
        if (outs.stream().anyMatch(out -> !out.isNew())) {
            pairRound(outs, ins, (out, in) -> !out.isNew() && !in.isNew() && eitherIsFiled(out, in));
        }
        pairRound(outs, ins, (out, in) -> true);
    }

    /** The legs of one sign that are no plain trade. Only those with an opposite leg nearby are read. */
    private List<L> withinReach(List<L> equal, int sign) {
        Set<LocalDate> opposite = equal.stream()
                .filter(leg -> leg.amount().signum() == -sign)
                .map(Leg::date)
                .collect(toSet());
        return equal.stream()
                .filter(leg -> leg.amount().signum() == sign)
                .filter(leg -> Arrays.stream(GAPS)
                        .anyMatch(gap -> opposite.contains(leg.date().plusDays(gap))))
                .filter(leg -> !cluesOf(leg).isTrade
                        || cluesOf(leg).repaysLoan
                        || !cluesOf(leg).wallets.isEmpty())
                .collect(toCollection(ArrayList::new));
    }

    private void pairRound(List<L> outs, Map<LocalDate, Deque<L>> ins, BiPredicate<L, L> allowed) {
        for (PairReason reason : PairReason.values()) {
            for (int gap : GAPS) {
                outs.removeIf(out -> pairOnDay(out, ins.get(out.date().plusDays(gap)), reason, allowed));
            }
        }
    }

    private boolean pairOnDay(L out, @Nullable Deque<L> ins, PairReason reason, BiPredicate<L, L> allowed) {
        if (ins == null) {
            return false;
        }
        LegClues outClues = cluesOf(out);
        Iterator<L> candidates = ins.iterator();
        for (int tried = 0; tried < MOST_TRIED && candidates.hasNext(); tried++) {
            L in = candidates.next();
            if (allowed.test(out, in) && reason.holds(outClues, cluesOf(in))) {
                candidates.remove();
                pairs.add(new TransferPair<>(out, in, reason));
                return true;
            }
        }
        return false;
    }

    private boolean eitherIsFiled(L out, L in) {
        return cluesOf(out).filedAsTransfer || cluesOf(in).filedAsTransfer;
    }

    private LegClues cluesOf(L leg) {
        return clues.computeIfAbsent(leg, unread -> new LegClues(unread, accounts));
    }
}
