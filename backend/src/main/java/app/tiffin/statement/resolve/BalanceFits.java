package app.tiffin.statement.resolve;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the signs under which amounts add up with their running balance. */
public final class BalanceFits {

    private static final int MOST_OPEN_IN_A_STEP = 10;

    /** The signed amounts, and the balance before the oldest that they imply. */
    public record Fit(List<BigDecimal> amounts, BigDecimal opening) {}

    /** A row's amount, whether that may have the other sign, and the balance after it. */
    public record OpenStep(
            BigDecimal amount, boolean open, @Nullable BigDecimal balance) {}

    private BalanceFits() {}

    /** With the oldest row first, or else the newest. */
    public static List<Fit> of(List<OpenStep> steps) {
        List<Fit> fits = oldestFirst(steps);
        return !fits.isEmpty()
                ? fits
                : oldestFirst(reversed(steps)).stream()
                        .map(fit -> new Fit(reversed(fit.amounts), fit.opening))
                        .toList();
    }

    /** A fit for each choice of the amounts up to the first balance. None if a later balance has no one way to it. */
    private static List<Fit> oldestFirst(List<OpenStep> steps) {
        List<Fit> first = List.of();
        List<BigDecimal> rest = new ArrayList<>();
        BigDecimal before = null;
        int start = 0;
        for (int at = 0; at < steps.size(); at++) {
            BigDecimal balance = steps.get(at).balance;
            if (balance != null) {
                List<Fit> fits = leadingTo(balance, steps.subList(start, at + 1), before);
                if (before == null) {
                    first = fits;
                } else if (fits.size() == 1) {
                    rest.addAll(fits.get(0).amounts);
                } else {
                    return List.of();
                }
                before = balance;
                start = at + 1;
            }
        }
        return first.stream()
                .map(fit -> new Fit(
                        Stream.concat(fit.amounts.stream(), rest.stream()).toList(), fit.opening))
                .filter(fit -> fit.amounts.size() == steps.size())
                .toList();
    }

    static <T> List<T> reversed(List<T> list) {
        List<T> reversed = new ArrayList<>(list);
        Collections.reverse(reversed);
        return reversed;
    }

    private static List<Fit> leadingTo(BigDecimal balance, List<OpenStep> steps, @Nullable BigDecimal before) {
        long open = steps.stream()
                .filter(step -> step.open && step.amount.signum() != 0)
                .count();
        List<Fit> fits = new ArrayList<>();
        // Each bit keeps one open amount as it is.
        for (int choice = 0; open <= MOST_OPEN_IN_A_STEP && choice < 1 << open; choice++) {
            List<BigDecimal> amounts = new ArrayList<>(steps.size());
            int bit = 0;
            for (OpenStep step : steps) {
                boolean turned = step.open && step.amount.signum() != 0 && (choice >> bit++ & 1) == 0;
                amounts.add(turned ? step.amount.negate() : step.amount);
            }
            BigDecimal opening = amounts.stream().reduce(balance, BigDecimal::subtract);
            if (before == null || opening.compareTo(before) == 0) {
                fits.add(new Fit(amounts, opening));
            }
        }
        return fits;
    }
}
