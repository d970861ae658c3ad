package app.tiffin.category;

import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A bank may add the fee that an amount includes to its text, which does not make the whole a fee. */
public final class FeeClause {

    private static final Pattern WORD_AND_SUM =
            Pattern.compile("(?<!\\p{L})(\\p{L}++)(?::| of)? ?(?:\\p{Sc}|[A-Z]{3} ?)?(\\d{1,6})[.,](\\d\\d)(?!\\d)");

    private FeeClause() {}

    /** A sum that is no smaller than the amount is the fee itself, or what that is charged on. */
    public static String removedFrom(String text, BigDecimal amount) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return text;
        }
        return WORD_AND_SUM.matcher(text).replaceAll(found -> {
            boolean smaller = new BigDecimal(found.group(2) + "." + found.group(3)).compareTo(amount.abs()) < 0;
            return smaller && isFee(found.group(1)) ? "" : Matcher.quoteReplacement(found.group());
        });
    }

    private static boolean isFee(String word) {
        Heading meaning = Heading.of(word);
        return meaning.exact() && meaning.has(HeaderTerm.FEE);
    }
}
