package app.tiffin.statement.pdf.proof;

import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.pdf.page.PageCue;
import app.tiffin.statement.value.WrittenDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A balance or a total that the file prints with a label.
 *
 * @param date the one in its label
 */
record StatedSum(
        int line,
        Set<PageCue> label,
        Figure figure,
        @Nullable WrittenDate date) {

    boolean isOpening() {
        return label.contains(PageCue.OPENING) && !label.contains(PageCue.CLOSING);
    }

    boolean isClosing() {
        return label.contains(PageCue.CLOSING) && !label.contains(PageCue.OPENING);
    }

    boolean isTotal() {
        return label.contains(PageCue.TOTAL);
    }

    /** Whether its label says only "balance", and neither opening nor closing. */
    boolean isBare() {
        return label.contains(PageCue.BALANCE);
    }

    boolean mayOpen() {
        return isOpening() || isBare() || label.contains(PageCue.BROUGHT_FORWARD);
    }

    boolean mayClose() {
        return isClosing() || isBare() || label.contains(PageCue.CARRIED_FORWARD);
    }
}
