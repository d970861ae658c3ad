package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PageCue;
import app.tiffin.statement.pdf.page.PageToken;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Tells the label of a balance or a total from the text of a row. */
public final class SumLabels {

    private static final int LONGEST = 70;
    private static final Set<PageCue> BALANCES = EnumSet.of(
            PageCue.BALANCE, PageCue.OPENING, PageCue.CLOSING, PageCue.BROUGHT_FORWARD, PageCue.CARRIED_FORWARD);

    private SumLabels() {}

    /** What kind of sum the text names, if any. The bare word "balance" counts only where it stands alone. */
    public static Set<PageCue> in(List<PageToken> label) {
        String text = PageToken.wordsOf(label);
        Set<PageCue> cues = exactly(text);
        if (cues.isEmpty()) {
            // What follows "Balance on 31 March" may be anything.
            cues = exactly(PageToken.wordsOf(
                    label.stream().takeWhile(token -> token.date() == null).toList()));
        }
        if (cues.isEmpty() && text.length() <= LONGEST) {
            Set<PageCue> within = PageCue.within(text);
            within.stream()
                    .filter(cue -> cue == PageCue.TOTAL || (cue != PageCue.BALANCE && BALANCES.contains(cue)))
                    .forEach(cues::add);
        }
        return cues;
    }

    /** "New Balance" and "Total" are also shops, so on a dated line the label must be all the text. */
    public static Set<PageCue> of(TableLine line) {
        if (line.figures().isEmpty()) {
            return Set.of();
        }
        List<PageToken> label = line.printed()
                .part(-Float.MAX_VALUE, line.figures().get(0).left(), 0)
                .tokens();
        if (line.date() != null) {
            // The text may also stand behind the amount.
            String text = PageToken.wordsOf(label);
            return exactly(text.isEmpty() ? line.printed().words() : text);
        }
        Set<PageCue> cues = in(label);
        label.forEach(token -> cues.addAll(token.apart() ? in(List.of(token)) : Set.of()));
        return cues;
    }

    /** Whether the label has other words too, so that it may be the name of a shop. */
    static boolean isLoose(TableLine line) {
        return exactly(line.printed().words()).isEmpty()
                && !PageCue.of(line.printed().words()).contains(PageCue.TOTAL);
    }

    private static Set<PageCue> exactly(String text) {
        Set<PageCue> cues = EnumSet.noneOf(PageCue.class);
        cues.addAll(text.length() <= LONGEST ? PageCue.of(text) : Collections.emptySet());
        cues.retainAll(BALANCES);
        return cues;
    }
}
