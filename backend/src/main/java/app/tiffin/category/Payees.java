package app.tiffin.category;

import app.tiffin.category.payee.Descriptor;

/** Who was paid, read from a bank's text. To compare many texts, make a {@link Merchant} of each once. */
public final class Payees {

    private Payees() {}

    /** {@code SQ *CORNER BAKERY 0423 PORTLAND OR} as {@code Corner Bakery}; never empty unless the text is blank. */
    public static String clean(String description) {
        return Descriptor.of(description).displayName();
    }

    /** Equal for rows of one merchant, and for a text and its cleaned form. */
    public static String key(String description) {
        return Merchant.of(description).key();
    }

    /** Whether two texts, raw or clean, name the same merchant. In doubt they do not. */
    public static boolean alike(String one, String other) {
        return Merchant.of(one).isLike(Merchant.of(other));
    }
}
