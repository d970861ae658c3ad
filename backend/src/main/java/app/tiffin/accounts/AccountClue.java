package app.tiffin.accounts;

import java.util.Optional;

/** One thing that speaks for or against a file's being an account's, in a sentence. */
public record AccountClue(Kind kind, boolean supports, String sentence) {

    /** The strongest first. Each outweighs all the weaker ones together. */
    public enum Kind {
        NUMBER(32),
        BALANCE(16),
        ROWS(8),
        LAYOUT(4),
        CURRENCY(2),
        FILE_NAME(1);

        final int weight;

        Kind(int weight) {
            this.weight = weight;
        }

        /** Whether it tells one account from another at the same bank. */
        boolean identifies() {
            return compareTo(LAYOUT) < 0;
        }
    }

    static Optional<AccountClue> inFavour(Kind kind, String sentence) {
        return Optional.of(new AccountClue(kind, true, sentence));
    }

    static Optional<AccountClue> against(Kind kind, String sentence) {
        return Optional.of(new AccountClue(kind, false, sentence));
    }
}
