package app.tiffin.statement.value;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Currency codes and symbols, from {@code currencies.txt}. */
public final class Currencies {

    /** Stands for a symbol that several currencies share, such as $ or kr. */
    private static final String SHARED = "shared";

    private static final Set<String> PLAIN_WORDS = Set.of("all", "top", "cup", "mop", "r");

    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{Sc}]+");
    private static final Map<String, String> CODES = new HashMap<>();

    static {
        for (WordListLine list : WordListLine.read("currencies.txt")) {
            for (String word : list.words()) {
                CODES.put(word, list.label().equals("codes") ? word : list.label());
            }
        }
    }

    private Currencies() {}

    public static boolean isCurrency(String text) {
        return CODES.containsKey(token(text));
    }

    /** The lower-case ISO code for a code, name or symbol, unless several currencies share it. */
    public static @Nullable String code(String text) {
        String code = CODES.get(token(text));
        return SHARED.equals(code) ? null : code;
    }

    public static boolean hasThreeDecimals(String code) {
        return Set.of("bhd", "iqd", "jod", "kwd", "lyd", "omr", "tnd").contains(code);
    }

    public static boolean hasNoCents(String code) {
        return Set.of("clp", "cop", "huf", "idr", "isk", "jpy", "krw", "pyg", "twd", "vnd")
                .contains(code);
    }

    /** The currency that a header names. */
    public static @Nullable String within(String header) {
        Matcher tokens = TOKEN.matcher(header);
        while (tokens.find()) {
            if (isNamedIn(tokens.group()) && code(tokens.group()) != null) {
                return code(tokens.group());
            }
        }
        return null;
    }

    public static String without(String header) {
        return TOKEN.matcher(header)
                .replaceAll(token -> isNamedIn(token.group()) ? "" : Matcher.quoteReplacement(token.group()));
    }

    /** Some codes and symbols are also plain words or initials, which a header is likelier to mean. */
    private static boolean isNamedIn(String token) {
        return isCurrency(token) && !PLAIN_WORDS.contains(token(token));
    }

    private static String token(String text) {
        String lower = Cells.plain(text).toLowerCase(Locale.ROOT);
        boolean codeAndDollar = lower.length() == 4 && lower.endsWith("$");
        return lower.endsWith(".") || codeAndDollar ? lower.substring(0, lower.length() - 1) : lower;
    }
}
