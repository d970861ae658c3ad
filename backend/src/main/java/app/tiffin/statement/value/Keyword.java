package app.tiffin.statement.value;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** What a word in a title, a label or a header can tell. The words are in {@code keywords.txt}. */
public enum Keyword {
    /** Of a balance. */
    OPENING,
    CLOSING,
    OWED,
    /** Money that moved, though the text speaks of a balance. */
    PAYMENT,
    /** A sum of the rows, which stands among the balances. */
    TURNOVER,
    ACCOUNT,
    CARD,
    /** Of a period. */
    FROM,
    TO,
    PERIOD,
    /** A title over some of one account's rows. */
    SUBHEADING,
    /** How money moved, such as "card payment". */
    CHANNEL,
    DOLLARS,
    LOCAL_CURRENCY,
    SPENDING_LABEL,
    ORDER_HEADER,
    SHARED_BILL_HEADER;

    private static final int SEARCHED_LENGTH = 200;
    private static final int LONGEST_CODE = 3;

    /** A table for each keyword, so that a long phrase of one hides no short phrase of another. */
    private static final Map<Keyword, PhraseTable<Keyword>> PHRASES = new EnumMap<>(Keyword.class);

    static {
        for (WordListLine list : WordListLine.read("keywords.txt")) {
            Keyword keyword = valueOf(list.constantName());
            PhraseTable<Keyword> phrases = PHRASES.computeIfAbsent(keyword, any -> new PhraseTable<>());
            for (String word : list.words()) {
                phrases.add(word, keyword);
            }
        }
    }

    /** Whether the whole text is such a phrase. */
    public boolean is(String text) {
        return text.length() <= SEARCHED_LENGTH && !phrases().exactly(text).isEmpty();
    }

    public boolean isIn(String text) {
        return !phrases().within(Cells.shortened(text, SEARCHED_LENGTH)).isEmpty();
    }

    /** Whether the text has such words, and no others but short codes. */
    public boolean makesUp(String text) {
        return isIn(text) && Letters.words(text).stream().allMatch(word -> word.length() <= LONGEST_CODE || is(word));
    }

    private PhraseTable<Keyword> phrases() {
        return Objects.requireNonNull(PHRASES.get(this));
    }
}
