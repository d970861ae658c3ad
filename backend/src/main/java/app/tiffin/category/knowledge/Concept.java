package app.tiffin.category.knowledge;

import app.tiffin.category.lists.ListFile;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;

/** A kind of spending or income, such as fuel: the step between a merchant and whatever the user calls it. */
public final class Concept {

    /** Which way its money goes. Spending may come back as a refund, but a charge is only ever paid. */
    public enum Flow {
        SPENDING,
        CHARGE,
        INCOME,
        EITHER;

        boolean allows(boolean moneyIn) {
            return this != (moneyIn ? CHARGE : INCOME);
        }
    }

    /** A concept near a broader one fits only well enough to be suggested: car care is near motoring, but is not fuel. */
    private static final double NEAR_A_BROADER_ONE = 0.5;

    private static final Set<String> OWN_MONEY = Set.of("transfer", "card-payment", "trade", "hidden");
    private static final Map<String, Concept> ALL = new HashMap<>();

    static {
        ListFile.table("knowledge/concepts.txt").forEach(row -> ALL.put(row.get(0), new Concept(row)));
    }

    private final String id;
    private final Flow flow;
    private final String phrase;
    private final Map<String, Double> broader;
    private final Map<String, Double> near;

    private Concept(List<String> row) {
        id = row.get(0);
        flow = Flow.valueOf(row.get(1).toUpperCase(Locale.ROOT));
        phrase = row.get(2);
        broader = fits(row.get(3));
        near = fits(row.get(4));
    }

    public static Concept named(String id) {
        Concept concept = ALL.get(id);
        if (concept == null) {
            throw new IllegalArgumentException("There is no concept named " + id);
        }
        return concept;
    }

    public Flow flow() {
        return flow;
    }

    /** How it reads in a reason: "a coffee shop". */
    String phrase() {
        return phrase;
    }

    /** From 0 to 1: how likely this belongs in a category for the other, in a budget with nothing nearer. */
    public double fitIn(Concept other) {
        double fit = Math.max(fitInBroader(other), near.getOrDefault(other.id, 0.0));
        for (var step : broader.entrySet()) {
            fit = Math.max(
                    fit,
                    NEAR_A_BROADER_ONE * step.getValue() * named(step.getKey()).fitIn(other));
        }
        return fit;
    }

    /** Whether it is money that moves between one's own accounts. Savings may also be a purpose, so it is not. */
    public boolean isTransfer() {
        return OWN_MONEY.contains(id);
    }

    public boolean isKindOf(Concept other) {
        return !equals(other) && fitInBroader(other) > 0;
    }

    private double fitInBroader(Concept other) {
        double fit = equals(other) ? 1 : 0;
        for (var step : broader.entrySet()) {
            fit = Math.max(fit, step.getValue() * named(step.getKey()).fitInBroader(other));
        }
        return fit;
    }

    /** Reads {@code restaurants 90 food 85}. */
    private static Map<String, Double> fits(String cell) {
        Map<String, Double> fits = new HashMap<>();
        for (StringTokenizer words = new StringTokenizer(cell); words.hasMoreTokens(); ) {
            fits.put(words.nextToken(), Integer.parseInt(words.nextToken()) / 100.0);
        }
        return fits;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Concept concept && id.equals(concept.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
