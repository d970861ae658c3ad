package app.tiffin.imports.stepped;

import static java.util.Comparator.comparingInt;

import app.tiffin.imports.stepped.BankHistory.TruePurchase;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The purchases that a budget lacks, and those that it has too often. */
record Discrepancy(List<TruePurchase> lost, List<TruePurchase> doubled) {

    private static final int INTERCHANGEABLE_DAYS = 7;

    /** Equal fares of one week stand for each other: the budget is right if it has the right number of them. */
    static Discrepancy between(Set<TruePurchase> wanted, List<TruePurchase> present) {
        List<TruePurchase> lost = new ArrayList<>(wanted);
        lost.sort(comparingInt(TruePurchase::number));
        List<TruePurchase> doubled = new ArrayList<>();
        List<TruePurchase> surplus = new ArrayList<>(present);
        surplus.removeIf(lost::remove);
        surplus.sort(comparingInt(TruePurchase::number));
        for (TruePurchase extra : surplus) {
            lost.stream()
                    .filter(other -> other.equalsInAllButDate(extra) && daysApart(other, extra) <= INTERCHANGEABLE_DAYS)
                    .findFirst()
                    .ifPresentOrElse(lost::remove, () -> doubled.add(extra));
        }
        return new Discrepancy(lost, doubled);
    }

    static long daysApart(TruePurchase one, TruePurchase other) {
        return Math.abs(one.date().toEpochDay() - other.date().toEpochDay());
    }
}
