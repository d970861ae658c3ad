package app.tiffin.match;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.statement.Problem;
import app.tiffin.statement.Row;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * Gives the rows of one account their identities: a hash of what the bank said, and of how many identical rows came
 * before. Two equal coffees so get two identities, and overlapping statements agree on both.
 *
 * <p>This is a stored format, kept in users' budgets as {@code external_id}. It must never change, and so it shares no
 * text handling with anything that might.
 */
public final class Identities {

    static final String PREFIX = "tiffin1-";
    static final int HASH_BYTES = 16;

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    private final MessageDigest sha256 = DigestUtils.getSha256Digest();
    private final Map<String, Integer> occurrences = new HashMap<>();

    public String next(Row row) {
        return next(row.date(), row.amount(), row.currency(), row.description());
    }

    public String next(LocalDate date, BigDecimal amount, @Nullable String currency, String description) {
        return next(String.join(
                "\n",
                date.toString(),
                amount.stripTrailingZeros().toPlainString(),
                requireNonNullElse(currency, ""),
                normalised(description)));
    }

    /** Whether two descriptions count as one in an identity. */
    public static boolean isSameWording(String one, String other) {
        return one.equals(other) || normalised(one).equals(normalised(other));
    }

    /** A line that could not be read is known by its text, in case the user corrects and sends it. */
    public String next(Problem problem) {
        return next(normalised(problem.text()));
    }

    private String next(String said) {
        String first = hash(said, 1);
        int occurrence = occurrences.merge(first, 1, Integer::sum);
        return occurrence == 1 ? first : hash(said, occurrence);
    }

    private String hash(String said, int occurrence) {
        byte[] digest = sha256.digest((said + "\n" + occurrence).getBytes(StandardCharsets.UTF_8));
        return PREFIX + HexFormat.of().formatHex(digest, 0, HASH_BYTES);
    }

    /** Ignores padding, letter case and Unicode form, which depend on how a file was saved. */
    private static String normalised(String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFKC);
        return SPACES.matcher(composed).replaceAll(" ").strip().toUpperCase(Locale.ROOT);
    }
}
