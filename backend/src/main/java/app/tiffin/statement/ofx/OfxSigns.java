package app.tiffin.statement.ofx;

import app.tiffin.statement.resolve.Booking;
import app.tiffin.statement.resolve.Decision;
import app.tiffin.statement.resolve.PrintedAmount;
import app.tiffin.statement.resolve.PrintedAmount.Direction;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.SignFindings;
import app.tiffin.statement.resolve.Weighing;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.Sign;
import java.util.List;
import java.util.Optional;

/** Compares a file's signs with its types. OFX writes money out as negative, and that stands unless they disagree. */
final class OfxSigns {

    private enum Habit {
        USUAL,
        /** No amount has a sign though money goes both ways, so that only the types tell the direction. */
        UNSIGNED,
        /** Money out is positive, as on a card's paper statement. */
        REVERSED,
        /** A few debits are positive: they lack their sign, or are refunds. */
        MIXED
    }

    private final Habit habit;

    OfxSigns(List<OfxTransaction> all) {
        long positiveOut = count(all, -1, 1);
        if (positiveOut == 0) {
            habit = Habit.USUAL;
            return;
        }
        long negativeOut = count(all, -1, -1);
        long positiveIn = count(all, 1, 1);
        long negativeIn = count(all, 1, -1);
        if (positiveIn > 0 && all.stream().noneMatch(each -> each.signum() < 0)) {
            habit = Habit.UNSIGNED;
        } else if ((negativeIn > 0 || negativeOut == 0) && positiveOut + negativeIn > positiveIn + negativeOut) {
            habit = Habit.REVERSED;
        } else {
            habit = positiveIn > 0 && all.stream().anyMatch(OfxSigns::isPositiveDebit) ? Habit.MIXED : Habit.USUAL;
        }
    }

    PrintedEntry entryOf(OfxTransaction transaction) {
        PrintedEntry entry = transaction.entry();
        boolean stated = habit == Habit.UNSIGNED || (habit == Habit.MIXED && !isPositiveDebit(transaction));
        if (!stated || entry.amount().direction() != Direction.BY_SIGN) {
            return entry;
        }
        int factor = habit == Habit.UNSIGNED ? sideOf(transaction) : 1;
        return entry.with(
                PrintedAmount.of(entry.amount().figure(), factor, factor == 0 ? Direction.UNKNOWN : Direction.STATED),
                Cell.EMPTY);
    }

    Optional<Decision<Sign>> weigh(List<List<Booking>> parts) {
        if (habit == Habit.UNSIGNED) {
            return Optional.empty();
        }
        if (habit == Habit.USUAL) {
            return Optional.of(Decision.settled(Sign.OUT_IS_NEGATIVE));
        }
        SignFindings findings = new SignFindings(SignFindings.goingBySign(parts));
        findings.weighing()
                .favour(Sign.OUT_IS_POSITIVE, Weighing.HINT, "types", "Amounts whose type is money out are positive.");
        return Optional.of(findings.decideInDoubt("OFX writes money out as negative."));
    }

    private static boolean isPositiveDebit(OfxTransaction transaction) {
        return transaction.type().equals("DEBIT") && transaction.signum() > 0 && sideOf(transaction) < 0;
    }

    private static long count(List<OfxTransaction> all, int side, int signum) {
        return all.stream()
                .filter(each -> each.side() != 0 && each.signum() == signum && sideOf(each) == side)
                .count();
    }

    /** A refund may keep the type of its purchase. */
    private static int sideOf(OfxTransaction each) {
        return each.side() < 0
                        && each.signum() > 0
                        && Cue.within(each.entry().description()).contains(Cue.REFUND)
                ? 1
                : each.side();
    }
}
