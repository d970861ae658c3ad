package app.tiffin.category;

import app.tiffin.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The payees that a budget has lately shown for one merchant, and which of them is the user's name for it. */
final class PayeeNames {

    private static final int REMEMBERED = 5;

    private record Use(Example example, int age) {}

    /** Newest first. */
    private final List<Use> uses = new ArrayList<>(1);

    void add(Example example, int age) {
        if (uses.size() == REMEMBERED && uses.get(REMEMBERED - 1).age <= age) {
            return;
        }
        uses.add(new Use(example, age));
        uses.sort(Comparator.comparingInt(Use::age));
        if (uses.size() > REMEMBERED) {
            uses.remove(REMEMBERED);
        }
    }

    /** The name that most rows have, or else one like the bank's. So one row renamed "Present" does not rename Amazon. */
    Optional<String> chosen(String cleaned) {
        List<String> names = uses.stream()
                .map(Use::example)
                .filter(example -> !isBankText(example))
                .map(example -> example.payee().strip())
                .toList();
        return names.stream()
                .filter(name -> 2 * names.stream().filter(name::equals).count() > uses.size())
                .findFirst()
                .or(() -> names.stream()
                        .filter(name -> Payees.alike(name, cleaned))
                        .findFirst());
    }

    private static boolean isBankText(Example example) {
        String payee = example.payee();
        String folded = Words.fold(payee);
        boolean oneCase = payee.equals(payee.toUpperCase(Locale.ROOT)) || payee.equals(payee.toLowerCase(Locale.ROOT));
        String original = Words.fold(example.description());
        if (!original.contains(folded)) {
            return oneCase && !Words.fold(Payees.clean(payee)).equals(folded);
        }
        return oneCase
                || (original.equals(folded) && !Words.fold(Payees.clean(payee)).equals(folded));
    }
}
