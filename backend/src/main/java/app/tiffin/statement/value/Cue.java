package app.tiffin.statement.value;

import java.util.Collections;
import java.util.Set;

/** What a word in a row can tell. The words are in {@code cues.txt}. */
public enum Cue {
    /** A direction flag for money out. */
    OUT,
    /** A direction flag for money in. */
    IN,
    SPENDING,
    EARNING,
    REFUND,
    /** Money in, where it ends a text. */
    CREDIT,
    /** How a card issuer acknowledges a payment. */
    CARD_PAYMENT,
    PENDING,
    /** A title or a whole description that marks rows as pending. */
    PENDING_TITLE,
    CANCELLED,
    BOOKED,
    /** In a direction column: the line is for information, and moved no money. */
    MEMO,
    /** A line that states a balance or a turnover, though it may have a date. */
    BALANCE,
    /** Says that a line is split into parts. */
    SPLIT,
    /** Marks a sum only on a line with no date: "Total" is also a filling station. */
    TOTAL;

    private static final int LONGEST_LABEL = 60;
    private static final int SEARCHED_LENGTH = 200;
    private static final PhraseTable<Cue> CUES = new PhraseTable<>();

    static {
        for (WordListLine list : WordListLine.read("cues.txt")) {
            Cue cue = valueOf(list.constantName());
            for (String word : list.words()) {
                CUES.add(word, cue);
            }
        }
    }

    /** What the cell means as a whole, digits and punctuation aside. */
    public static Set<Cue> of(String cell) {
        return cell.isEmpty() || cell.length() > LONGEST_LABEL ? Set.of() : CUES.exactly(cell);
    }

    /** What the words inside a text mean. */
    public static Set<Cue> within(String text) {
        return CUES.within(Cells.shortened(text, SEARCHED_LENGTH));
    }

    /** Whether the text speaks of a balance or a total. */
    public static boolean mentionsSum(String text) {
        return !Collections.disjoint(within(text), Set.of(BALANCE, TOTAL));
    }
}
