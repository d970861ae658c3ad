package app.tiffin.statement.section;

import app.tiffin.statement.section.BalanceChain.Way;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a running balance says about the amounts beside it. */
public final class RunningBalance {

    public static final RunningBalance NONE = new RunningBalance(List.of());

    /** The balances before the oldest row and after the newest. Money owed is negative. */
    record Ends(BigDecimal opening, BigDecimal closing) {}

    private final List<BalanceStep> steps;
    private final BalanceChain chain = new BalanceChain();

    public RunningBalance(List<BalanceStep> steps) {
        this.steps = steps;
        steps.forEach(step -> chain.add(step.chain(), step.amount(), step.balance()));
    }

    /** Whether every step holds, in one way. */
    boolean addsUp() {
        return chain.steps() > 0 && !ways(chain.steps()).isEmpty();
    }

    /** Whether there is a balance, and it moves at odds with the amounts. */
    public boolean followsNoWay() {
        return chain.holdingInSize() > chain.mostHolding();
    }

    int steps() {
        return chain.steps();
    }

    public int holding() {
        return chain.mostHolding();
    }

    /** 1 if the balance mostly rises with the amounts, -1 if it mostly falls with them, else 0. */
    public int trend() {
        int most = chain.mostHolding();
        List<Way> ways = most > 0 && most * 2 >= chain.steps() ? ways(most) : List.of();
        return (ways.stream().anyMatch(way -> !way.isInverted()) ? 1 : 0)
                - (ways.stream().anyMatch(Way::isInverted) ? 1 : 0);
    }

    /** Null unless all rows share one balance that adds up, and it is plain which of them is the newest. */
    @Nullable
    Ends ends() {
        List<Way> ways = ways(chain.steps());
        if (!addsUp()
                || ways.size() > 1
                || steps.stream()
                        .anyMatch(step -> !step.chain().equals(steps.get(0).chain()))) {
            return null;
        }
        Way way = ways.get(0);
        BigDecimal last = steps.get(way.isNewestFirst() ? 0 : steps.size() - 1).balance();
        // If all rows have one date, a debt stated after each row looks like a balance stated before each row.
        if (last == null || (way.isInverted() && age() == 0)) {
            return null;
        }
        BigDecimal closing = way.isInverted() ? last.negate() : last;
        return new Ends(steps.stream().map(BalanceStep::amount).reduce(closing, BigDecimal::subtract), closing);
    }

    /** The ways in which this many steps hold, and which the dates do not contradict. */
    private List<Way> ways(int holding) {
        int age = age();
        return Arrays.stream(Way.values())
                .filter(way -> chain.holding(way) == holding)
                .filter(way -> age == 0 || way.isNewestFirst() == (age > 0))
                .toList();
    }

    /** Above 0 if the first row is newer than the last, and below 0 if it is older. */
    private int age() {
        return steps.isEmpty()
                ? 0
                : steps.get(0).day().compareTo(steps.get(steps.size() - 1).day());
    }
}
