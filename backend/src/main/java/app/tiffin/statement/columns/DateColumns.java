package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.UnreadLayoutException;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Finds the day of the transaction among a table's dates. */
final class DateColumns {

    /** The best comes last: the day of the purchase beats the day of booking, which beats the value date. */
    private enum Preference {
        DOUBTFUL,
        UNNAMED,
        VALUE_DATE,
        PARTLY_NAMED,
        POSTED_DATE,
        PLAIN_DATE,
        TRANSACTION_DATE
    }

    private DateColumns() {}

    static void assign(RoleDraft draft) {
        List<Column> dates = draft.free(Column::holdsDates);
        if (dates.isEmpty()) {
            throw new UnreadLayoutException(
                    "No column holds dates. Download the transactions again, or say what each column holds.");
        }
        boolean hasPostedDate = dates.stream().anyMatch(DateColumns::isPostedDate);
        boolean hasPlainDate = dates.stream().anyMatch(DateColumns::isPlainDate);
        List<Column> candidates = dates.stream()
                .filter(column -> !hasPlainDate || !column.heading().has(HeaderTerm.CREATED))
                .toList();
        draft.assign(
                Collections.max(candidates, Comparator.comparing(column -> preference(column, hasPostedDate))),
                Role.DATE);
        draft.firstFree(DateColumns::isPostedDate).ifPresent(column -> draft.assign(column, Role.POSTED_DATE));
    }

    private static boolean isPlainDate(Column column) {
        return column.heading().exact()
                && column.heading().has(HeaderTerm.DATE)
                && !column.heading().has(HeaderTerm.CREATED)
                && column.isMostlyFilled();
    }

    private static boolean isPostedDate(Column column) {
        return column.heading().has(HeaderTerm.POSTED_DATE) && column.heading().exact() && column.holdsDates();
    }

    private static Preference preference(Column column, boolean hasPostedDate) {
        Heading heading = column.heading();
        // Chosen even if this export seldom fills it, so that a row has the same day in every export.
        // Where it is empty, the booking date is used.
        if (heading.has(HeaderTerm.TRANSACTION_DATE) && heading.exact() && (column.isMostlyFilled() || hasPostedDate)) {
            return Preference.TRANSACTION_DATE;
        }
        if (!column.isMostlyFilled()
                || (heading.isKnown() && !heading.namesDate())
                || heading.has(HeaderTerm.OTHER_DATE)) {
            return Preference.DOUBTFUL;
        }
        return byName(heading);
    }

    private static Preference byName(Heading heading) {
        if (heading.has(HeaderTerm.POSTED_DATE)) {
            return Preference.POSTED_DATE;
        }
        if (heading.has(HeaderTerm.DATE, HeaderTerm.TRANSACTION_DATE)) {
            return heading.exact() || heading.has(HeaderTerm.TRANSACTION_DATE)
                    ? Preference.PLAIN_DATE
                    : Preference.PARTLY_NAMED;
        }
        return heading.has(HeaderTerm.VALUE_DATE) ? Preference.VALUE_DATE : Preference.UNNAMED;
    }
}
