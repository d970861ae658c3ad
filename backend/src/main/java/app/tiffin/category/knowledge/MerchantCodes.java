package app.tiffin.category.knowledge;

import app.tiffin.category.lists.ListFile;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the card networks' four-digit merchant category codes (ISO 18245) stand for. */
final class MerchantCodes {

    /** Files drop leading zeros, add some, or put the code's title after it. */
    private static final Pattern CODE = Pattern.compile("(?<!\\d)0*(\\d{3,4})(?!\\d)");

    private static final Map<Integer, Concept> CONCEPTS = new HashMap<>();

    static {
        ListFile.read("knowledge/merchant-codes.txt", (concept, range) -> {
            int last = Integer.parseInt(range.substring(range.indexOf('-') + 1));
            for (int code = Integer.parseInt(range.substring(0, 4)); code <= last; code++) {
                CONCEPTS.put(code, Concept.named(concept));
            }
        });
    }

    private MerchantCodes() {}

    static @Nullable Concept conceptOf(String text) {
        Matcher code = CODE.matcher(text);
        return code.find() ? CONCEPTS.get(Integer.valueOf(code.group(1))) : null;
    }
}
