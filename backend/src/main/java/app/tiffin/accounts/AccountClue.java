package app.tiffin.accounts;

import java.util.Optional;

/** One piece of evidence, in a sentence, for or against a file belonging to an account. */
public record AccountClue(ClueKind kind, boolean supports, String sentence) {

    /** The strongest first. Each outweighs all the weaker ones together. */
    public enum ClueKind {
        NUMBER(32),
        BALANCE(16),
        ROWS(8),
        LAYOUT(4),
        CURRENCY(2),
        FILE_NAME(1);

        final int weight;

        ClueKind(int weight) {
            this.weight = weight;
        }

        /** Whether it tells one account from another at the same bank. */
        boolean identifies() {
            return compareTo(LAYOUT) < 0;
        }
    }

    static Optional<AccountClue> inFavour(ClueKind kind, String sentence) {
        return Optional.of(new AccountClue(kind, true, sentence));
    }

    static Optional<AccountClue> against(ClueKind kind, String sentence) {
        return Optional.of(new AccountClue(kind, false, sentence));
    }
}
