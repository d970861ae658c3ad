package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;

/** One heading of a table, and where it stands. */
public record HeadedColumn(PageToken place, Heading heading) {

    private static final int MOST_WORDS = 8;

    boolean holdsMoney() {
        boolean namesText =
                heading.has(HeaderTerm.DESCRIPTION, HeaderTerm.DETAILS, HeaderTerm.TYPE) || heading.namesDate();
        boolean namesFigure = heading.has(HeaderTerm.AMOUNT, HeaderTerm.BALANCE);
        return isShort(MOST_WORDS) && (namesFigure || (heading.namesAmount() && !namesText));
    }

    boolean holdsBalance() {
        return heading.has(HeaderTerm.BALANCE);
    }

    boolean holdsAmount() {
        return holdsMoney() && !holdsBalance() && !heading.has(HeaderTerm.FOREIGN, HeaderTerm.RATE);
    }

    /** 1 for money in, -1 for money out, and 0 if the heading says neither or both. */
    int direction() {
        if (heading.namesDirection()) {
            return 0;
        }
        return (heading.has(HeaderTerm.CREDIT) ? 1 : 0) - (heading.has(HeaderTerm.DEBIT) ? 1 : 0);
    }

    boolean isShort(int words) {
        return place.text().split(" ", -1).length <= words;
    }
}
