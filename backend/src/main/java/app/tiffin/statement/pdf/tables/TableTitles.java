package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PageCue;
import app.tiffin.statement.pdf.page.PrintedLine;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Finds the title that says what a table holds. */
final class TableTitles {

    /** In sizes of the font. */
    private static final float REACH = 7f;

    private static final int LONGEST = 60;
    private static final Set<PageCue> CUES =
            EnumSet.of(PageCue.IN, PageCue.OUT, PageCue.PAYMENTS, PageCue.ASIDE, PageCue.CHARGES);

    private TableTitles() {}

    /** What the nearest short line above says, of those that say anything. */
    static Set<PageCue> above(PrintedLine below, List<PrintedLine> lines) {
        for (int at = lines.size() - 1; at >= 0 && lines.get(at).isWithin(REACH, below); at--) {
            String text = lines.get(at).first().text();
            Set<PageCue> cues = PageCue.within(text.length() <= LONGEST ? text : "");
            if (!Collections.disjoint(cues, CUES) && !cues.contains(PageCue.CARD)) {
                cues.retainAll(CUES);
                return cues;
            }
        }
        return Set.of();
    }
}
