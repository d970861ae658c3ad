package app.tiffin.match.duplicates;

import app.tiffin.category.Merchant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives rows and transactions their merchants. A hundred thousand of them have few, so equal ones are held once. */
final class MerchantCache {

    private final Map<List<Merchant>, List<Merchant>> known = new HashMap<>();

    List<Merchant> of(@Nullable String... texts) {
        List<Merchant> names = Arrays.stream(texts)
                .filter(Objects::nonNull)
                .distinct()
                .map(Merchant::of)
                .distinct()
                .toList();
        return known.computeIfAbsent(names, same -> same);
    }

    static boolean areAlike(List<Merchant> names, List<Merchant> others) {
        for (Merchant name : names) {
            for (Merchant other : others) {
                if (name.isLike(other)) {
                    return true;
                }
            }
        }
        return false;
    }
}
