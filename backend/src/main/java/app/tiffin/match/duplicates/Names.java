package app.tiffin.match.duplicates;

import app.tiffin.category.Merchant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Compares payees. Finding the merchant in a text is costly, so it is done late, and once for each text. */
final class Names {

    private static final int SHORTEST_CUT_TEXT = 12;

    private final Map<String, Merchant> byText = new HashMap<>();

    /** A hundred thousand texts have few merchants, so equal ones are held once. */
    private final Map<Merchant, Merchant> distinct = new HashMap<>();

    /** The user or a rule may have renamed the transaction, so any version of it counts. */
    boolean areAlike(BankRow row, Entry entry) {
        return entry.versions().anyMatch(other -> readAlike(row.description(), other.description()))
                || entry.versions()
                        .flatMap(this::merchantsOf)
                        .anyMatch(other -> merchantsOf(row).anyMatch(other::isLike));
    }

    /** The same for rows of one merchant. */
    String keyOf(BankRow row) {
        return merchant(row.description()).key();
    }

    /** Some formats keep only the start of the bank's text, which may end in the middle of the name. */
    private static boolean readAlike(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        return (shorter >= SHORTEST_CUT_TEXT || one.length() == other.length())
                && one.regionMatches(true, 0, other, 0, shorter);
    }

    private Stream<Merchant> merchantsOf(BankRow row) {
        return Stream.of(row.description(), row.name()).filter(Objects::nonNull).map(this::merchant);
    }

    private Merchant merchant(String text) {
        return byText.computeIfAbsent(text, first -> distinct.computeIfAbsent(Merchant.of(text), same -> same));
    }
}
