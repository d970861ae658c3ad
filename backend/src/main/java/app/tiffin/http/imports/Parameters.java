package app.tiffin.http.imports;

import app.tiffin.imports.model.Refusal;
import java.util.Arrays;
import java.util.Locale;
import java.util.UUID;

/** Values from paths, queries and forms, checked. */
final class Parameters {

    private Parameters() {}

    /** A malformed id is answered as an import that does not exist. */
    static UUID importId(String text) {
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException noId) {
            throw Refusal.noSuchImport();
        }
    }

    static int within(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw Refusal.invalid("Give a " + name + " from " + least + " to " + most + ".");
        }
        return value;
    }

    static <E extends Enum<E>> E oneOf(E[] values, String name, String word) {
        return Arrays.stream(values)
                .filter(value -> value.name().equalsIgnoreCase(word.strip()))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "Set " + name + " to one of " + Arrays.toString(values).toLowerCase(Locale.ROOT) + "."));
    }
}
