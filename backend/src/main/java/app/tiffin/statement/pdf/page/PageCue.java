package app.tiffin.statement.pdf.page;

import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.Letters;
import app.tiffin.statement.value.PhraseTable;
import app.tiffin.statement.value.WordListLine;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a label or a title on a page can tell. The words are in {@code pdf.txt}. */
public enum PageCue {
    FILLER,
    /** A balance that may be the opening one, the closing one or neither. */
    BALANCE,
    OPENING,
    CLOSING,
    BROUGHT_FORWARD,
    CARRIED_FORWARD,
    /** A balance of zero, in words. */
    NIL,
    OVERDRAWN,
    TOTAL,
    IN,
    OUT,
    PAYMENTS,
    /** Hides the shorter phrases inside it: a "credit card" is no credit. */
    NEUTRAL,
    ASIDE,
    CHARGES,
    CARD,
    ACCOUNT,

    BILL,
    STATEMENT,
    /** Says what kind of row it is, and names nobody. */
    KIND;

    private static final Pattern NO_LETTERS = Pattern.compile("[^\\p{L}\\p{M}]+");
    private static final Set<String> FILLERS = new HashSet<>();
    private static final PhraseTable<PageCue> CUES = new PhraseTable<>();

    static {
        for (WordListLine list : WordListLine.read("pdf.txt")) {
            PageCue cue = valueOf(list.constantName());
            for (String word : list.words()) {
                if (cue == FILLER) {
                    FILLERS.add(Letters.key(word));
                } else {
                    CUES.add(word, cue);
                    CUES.add(keepsFillers(cue) ? word : withoutFillers(word), cue);
                }
            }
        }
    }

    /** What the text means as a whole, its fillers and currencies aside. */
    public static Set<PageCue> of(String text) {
        Set<PageCue> cues = CUES.exactly(text);
        return cues.isEmpty() ? CUES.exactly(withoutFillers(Currencies.without(text))) : cues;
    }

    /** What the phrases inside the text mean. */
    public static Set<PageCue> within(String text) {
        Set<PageCue> cues = new HashSet<>(CUES.within(text));
        cues.addAll(CUES.within(withoutFillers(text)));
        return cues;
    }

    /** "Money in" is more than "money". */
    private static boolean keepsFillers(PageCue cue) {
        return cue == IN || cue == ACCOUNT || cue == ASIDE;
    }

    private static String withoutFillers(String text) {
        return NO_LETTERS
                .splitAsStream(text)
                .filter(word -> !FILLERS.contains(Letters.key(word)))
                .collect(Collectors.joining(" "));
    }
}
