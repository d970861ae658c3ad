package app.tiffin.match;

import app.tiffin.category.Merchant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives rows and transactions their merchants. A hundred thousand of them have few, so equal ones are held once. */
final class Names {

    private final Map<List<Merchant>, List<Merchant>> known = new HashMap<>();

    List<Merchant> of(String text, @Nullable String otherText) {
        List<Merchant> names = otherText == null || otherText.equals(text)
                ? List.of(Merchant.of(text))
                : List.of(Merchant.of(text), Merchant.of(otherText));
        return known.computeIfAbsent(names, same -> same);
    }
}
