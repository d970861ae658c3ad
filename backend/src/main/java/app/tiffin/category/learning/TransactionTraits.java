package app.tiffin.category.learning;

import java.math.BigDecimal;

/**
 * One transaction, reduced to what tells it from others at the same merchant.
 *
 * @param size the logarithm of its amount: only ratios of amounts matter here
 */
public record TransactionTraits(int textHash, int wordsHash, boolean moneyIn, float size) {

    private static final double SAME_TEXT = 40;
    private static final double OTHER_WORDS = 0.4;
    private static final double SAME_AMOUNT = 8;
    private static final double ANY_AMOUNT = 0.15;
    private static final double OTHER_DIRECTION = 0.5;
    private static final double ROUNDING = 1e-5;

    public static TransactionTraits of(int textHash, int wordsHash, BigDecimal amount) {
        return new TransactionTraits(
                textHash, wordsHash, amount.signum() > 0, (float) Math.log1p(Math.abs(amount.doubleValue())));
    }

    /** How much this transaction's category says about the other's: 1 for the same words and a similar amount. */
    public double bearingOn(TransactionTraits other) {
        double text = textHash == other.textHash ? SAME_TEXT : wordsHash == other.wordsHash ? 1 : OTHER_WORDS;
        double apart = Math.abs(size - other.size);
        double amount = apart < ROUNDING ? SAME_AMOUNT : ANY_AMOUNT + 1 / (1 + 2 * apart * apart);
        return text * amount * (moneyIn == other.moneyIn ? 1 : OTHER_DIRECTION);
    }
}
