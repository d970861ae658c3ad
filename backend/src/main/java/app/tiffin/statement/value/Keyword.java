package app.tiffin.statement.value;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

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
    /** Of a brokerage's header, and of its rows. */
    SECURITY,
    PURCHASE,
    PROCEEDS,
    /** Of a loan's header, and of its rows. */
    PRINCIPAL,
    REPAYMENT,
    /** A header of figures that make up the amount, in a loan's or a brokerage's table. */
    COMPONENT,
    ESCROW,
    TAX,
    /** Of a loan's header that names a part's rate or its sum so far. */
    NO_PART,
    /** Of a wallet's header for the account that paid. */
    FUNDING,
    /** In that column, the wallet itself. */
    OWN_FUNDS,
    /** Of a budgeting app's header for a row's colour. */
    FLAG,
    DECLINE_REASON,
    /** Of an amount that was sent, and cost its fee on top. */
    AFTER_FEES,
    PASSWORD,
    ORDER_HEADER,
    SHARED_BILL_HEADER;

    private static final int SEARCHED_LENGTH = 200;
    private static final int LONGEST_CODE = 3;

    /** A table for each keyword, so that a long phrase of one hides no short phrase of another. */
    private static final Map<Keyword, PhraseTable<Keyword>> PHRASES = new ConcurrentHashMap<>();

    private static final List<WordListLine> LISTS = WordListLine.read("keywords.txt");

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
        return PHRASES.computeIfAbsent(this, Keyword::load);
    }

    /** Most files need few of the tables, and building them all would slow the start. */
    private PhraseTable<Keyword> load() {
        PhraseTable<Keyword> phrases = new PhraseTable<>();
        for (WordListLine list : LISTS) {
            for (String word : list.constantName().equals(name()) ? list.words() : List.<String>of()) {
                phrases.add(word, this);
            }
        }
        return phrases;
    }
}
