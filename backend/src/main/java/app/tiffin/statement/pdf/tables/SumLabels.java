package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PageCue;
import app.tiffin.statement.pdf.page.Token;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Tells the label of a balance or a total from the text of a row. */
public final class SumLabels {

    private static final int LONGEST = 70;
    private static final Set<PageCue> BALANCES = EnumSet.of(
            PageCue.BALANCE, PageCue.OPENING, PageCue.CLOSING, PageCue.BROUGHT_FORWARD, PageCue.CARRIED_FORWARD);

    private SumLabels() {}

    /** What kind of sum the text names, if any. The bare word "balance" counts only where it stands alone. */
    public static Set<PageCue> in(String text) {
        Set<PageCue> cues = exactly(text);
        if (cues.isEmpty() && text.length() <= LONGEST) {
            Set<PageCue> within = PageCue.within(text);
            within.stream()
                    .filter(cue -> cue == PageCue.TOTAL || (cue != PageCue.BALANCE && BALANCES.contains(cue)))
                    .forEach(cues::add);
        }
        return cues;
    }

    /** "New Balance" and "Total" are also shops, so on a dated line the label must be all the text. */
    static Set<PageCue> of(TableLine line) {
        if (line.figures().isEmpty()) {
            return Set.of();
        }
        Set<PageCue> cues = exactly(line.printed().words());
        if (line.date() != null || !cues.isEmpty()) {
            return cues;
        }
        for (Token token : line.printed().tokens()) {
            if (token.isText() && token.left() < line.figures().get(0).left()) {
                cues.addAll(in(token.text()));
            }
        }
        return cues;
    }

    private static Set<PageCue> exactly(String text) {
        Set<PageCue> cues = EnumSet.noneOf(PageCue.class);
        cues.addAll(text.length() <= LONGEST ? PageCue.of(text) : Collections.emptySet());
        cues.retainAll(BALANCES);
        return cues;
    }
}
