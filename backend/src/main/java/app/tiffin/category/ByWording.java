package app.tiffin.category;

import app.tiffin.category.payee.Descriptor;
import app.tiffin.storage.Latest;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;

/**
 * Remembers what is worked out from a bank's texts, for one thread. A merchant's rows mostly differ in store numbers and
 * references alone, and of those only the length and a leading zero matter, so each such wording is read once.
 */
public final class ByWording<T> {

    static final int MOST_REMEMBERED = 5_000;

    private static final int SHORTEST_NUMBER = 3;

    private final Map<String, T> known = Latest.keeping(MOST_REMEMBERED);
    private final Function<String, T> reader;
    private final Function<T, String> nameOf;

    /** For results in which a text's numbers play no part. */
    public ByWording(Function<String, T> reader) {
        this(reader, result -> "");
    }

    /** @param nameOf the name in a result. One that keeps its number, as "Check 1042" does, is that text's alone. */
    ByWording(Function<String, T> reader, Function<T, String> nameOf) {
        this.reader = reader;
        this.nameOf = nameOf;
    }

    public T read(String text) {
        String wording = wordingOf(text);
        T result = known.get(wording);
        if (result == null) {
            result = reader.apply(text);
            if (!keepsANumber(nameOf.apply(result))) {
                known.put(wording, result);
            }
        }
        return result;
    }

    /** The few digits of 7-Eleven or Forever 21 are in the wording too, so such a name holds for all its rows. */
    private static boolean keepsANumber(String name) {
        int digits = 0;
        for (int at = 0; at < name.length() && digits < SHORTEST_NUMBER; at++) {
            digits = Character.isDigit(name.charAt(at)) ? digits + 1 : 0;
        }
        return digits == SHORTEST_NUMBER;
    }

    static String wordingOf(String description) {
        char[] text = description.toCharArray();
        int start = 0;
        boolean number = true;
        for (int at = 0; at <= text.length; at++) {
            if (at < text.length && text[at] != ' ' && text[at] != '#') {
                number &= text[at] >= '0' && text[at] <= '9';
                continue;
            }
            if (number && at - start >= SHORTEST_NUMBER && !Descriptor.isName(description, start, at)) {
                Arrays.fill(text, text[start] == '0' ? start + 1 : start, at, '1');
            }
            start = at + 1;
            number = true;
        }
        return new String(text);
    }
}
