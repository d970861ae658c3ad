package app.tiffin.lunchmoney;

import java.math.BigDecimal;
import java.text.BreakIterator;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Single values, to and from the forms that Lunch Money uses. */
final class Fields {

    /** Control characters and halves of surrogate pairs, which a database may answer with a 500 for ever. */
    private static final Pattern UNSTORABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\\n]]");

    private Fields() {}

    /** A reply that lacks this is unreadable. Above all, a missing list is not an empty one. */
    static <T> T required(@Nullable T value) {
        if (value == null) {
            throw new IllegalArgumentException("A required field is missing.");
        }
        return value;
    }

    static <T> List<T> orNone(@Nullable List<T> values) {
        return Objects.requireNonNullElse(values, List.of());
    }

    /** Lunch Money pads to four decimals; people read two. */
    static BigDecimal decimal(String text) {
        BigDecimal number = new BigDecimal(text).stripTrailingZeros();
        return number.scale() < 2 ? number.setScale(2) : number;
    }

    /** Never rounded: if there are more than four decimals, Lunch Money's refusal shows it. */
    static String decimal(BigDecimal number) {
        return (number.scale() > 4 ? number.stripTrailingZeros() : number).toPlainString();
    }

    static Instant moment(String text) {
        return text.contains("T")
                ? Instant.parse(text)
                : LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant();
    }

    static String firstGiven(@Nullable String preferred, String fallback) {
        return preferred == null || preferred.isBlank() ? fallback : preferred;
    }

    /** Cuts between whole characters. Length is counted in UTF-16 units, the strictest way a server might. */
    static String text(String given, int longest) {
        String text = UNSTORABLE.matcher(given).replaceAll(" ").strip();
        if (text.length() <= longest) {
            return text;
        }
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(text);
        return text.substring(0, characters.preceding(longest + 1)).stripTrailing();
    }
}
