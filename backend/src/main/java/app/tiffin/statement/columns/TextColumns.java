package app.tiffin.statement.columns;

import app.tiffin.statement.Role;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.Numeral;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives the text columns their roles. The description is part of a row's identity, so where headers name its columns,
 * only the headers decide, and never the values in one export.
 */
final class TextColumns {

    private static final int SHORTEST_NOTE = 8;

    /** For a header with several meanings, the first that applies. */
    private static final List<Map.Entry<HeaderTerm, Role>> BY_PRECEDENCE = List.of(
            Map.entry(HeaderTerm.MERCHANT_CODE, Role.MERCHANT_CODE),
            Map.entry(HeaderTerm.CATEGORY, Role.CATEGORY),
            Map.entry(HeaderTerm.STATUS, Role.STATUS),
            Map.entry(HeaderTerm.COUNTERPARTY, Role.COUNTERPARTY),
            Map.entry(HeaderTerm.PAYEE, Role.PAYEE),
            Map.entry(HeaderTerm.PAYER, Role.PAYER),
            Map.entry(HeaderTerm.DESCRIPTION, Role.DESCRIPTION),
            Map.entry(HeaderTerm.DETAILS, Role.DETAILS),
            Map.entry(HeaderTerm.NOTES, Role.NOTES),
            Map.entry(HeaderTerm.TAGS, Role.TAGS),
            Map.entry(HeaderTerm.TYPE, Role.TYPE));

    private TextColumns() {}

    static void assign(RoleDraft draft) {
        assignOriginalDescription(draft);
        for (Column column : draft.free(column -> namesText(column.heading()))) {
            Role role = roleOf(column, draft.table());
            if (role != Role.MERCHANT_CODE || !draft.has(role)) {
                draft.assign(column, role);
            }
        }
        if (draft.has(Role.CATEGORY)) {
            draft.firstFree(column -> Keyword.FLAG.is(column.heading().text()))
                    .ifPresent(flag -> draft.assign(flag, Role.TAGS));
        }
        assignName(draft);
        AccountColumn.assign(draft);
        assignUnknown(draft);
    }

    /** Beside the bank's original text, "Description" is an app's tidy name for it. */
    private static void assignOriginalDescription(RoleDraft draft) {
        draft.firstFree(column -> column.heading().has(HeaderTerm.ORIGINAL_DESCRIPTION))
                .ifPresent(original -> {
                    draft.assign(original, Role.DESCRIPTION);
                    draft.firstFree(column -> column.heading().exact()
                                    && column.heading()
                                            .has(
                                                    HeaderTerm.DESCRIPTION,
                                                    HeaderTerm.MERCHANT,
                                                    HeaderTerm.NAME,
                                                    HeaderTerm.PAYEE))
                            .ifPresent(tidy -> draft.assign(tidy, Role.NAME));
                });
    }

    private static boolean namesText(Heading heading) {
        if (heading.exact()) {
            return true;
        }
        return !heading.namesDate()
                && !heading.has(
                        HeaderTerm.OTHER,
                        HeaderTerm.OTHER_DATE,
                        HeaderTerm.AMOUNT,
                        HeaderTerm.BALANCE,
                        HeaderTerm.CURRENCY,
                        HeaderTerm.RATE,
                        HeaderTerm.FEE,
                        HeaderTerm.ACCOUNT,
                        HeaderTerm.CARD);
    }

    private static Role roleOf(Column column, Table table) {
        Heading heading = column.heading();
        if (heading.has(HeaderTerm.DETAILS) && holdsStatus(column)) {
            return Role.STATUS;
        }
        if (heading.has(HeaderTerm.DETAILS) && heading.has(HeaderTerm.DESCRIPTION) && hasPlainDescription(table)) {
            return Role.DETAILS;
        }
        if (heading.has(HeaderTerm.PAYEE) && heading.has(HeaderTerm.PAYER)) {
            return Role.COUNTERPARTY;
        }
        if (!heading.exact()
                && heading.has(HeaderTerm.TYPE)
                && heading.has(HeaderTerm.PAYEE, HeaderTerm.PAYER, HeaderTerm.COUNTERPARTY)) {
            return Role.IGNORE;
        }
        return BY_PRECEDENCE.stream()
                .filter(meaning -> heading.has(meaning.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Role.IGNORE);
    }

    /** Beside the bank's text, a merchant is its tidy name. Ahead of a counterparty, a bare "Name" is the holder's. */
    private static void assignName(RoleDraft draft) {
        boolean described = draft.has(Role.DESCRIPTION);
        Optional<Column> merchant = draft.firstFree(column -> column.heading().has(HeaderTerm.MERCHANT)
                        && column.heading().exact())
                .or(() -> draft.firstFree(
                        column -> column.heading().has(HeaderTerm.MERCHANT) && namesText(column.heading())));
        if (merchant.isPresent()) {
            boolean tidy = described || draft.has(Role.COUNTERPARTY);
            draft.assign(merchant.get(), draft.has(Role.NAME) ? Role.DETAILS : tidy ? Role.NAME : Role.COUNTERPARTY);
        } else if (!draft.has(Role.NAME)) {
            int after = draft.with(Role.COUNTERPARTY).map(Column::index).orElse(-1);
            draft.firstFree(column -> column.heading().has(HeaderTerm.NAME)
                            && column.heading().exact()
                            && column.index() > after)
                    .ifPresent(column -> draft.assign(column, Role.COUNTERPARTY));
        }
    }

    /** Words under no known header describe the row if nothing else does, and are otherwise kept as notes. */
    private static void assignUnknown(RoleDraft draft) {
        boolean described = draft.has(Role.COUNTERPARTY, Role.PAYEE, Role.PAYER, Role.DESCRIPTION, Role.DETAILS);
        for (Column column : draft.free(column -> !column.heading().exact() && !column.holdsCurrencies())) {
            if (!column.heading().isKnown() && holdsStatus(column)) {
                draft.assign(column, Role.STATUS);
            } else if (!described && describes(column)) {
                draft.assign(column, Role.DESCRIPTION);
            } else if (described && mayHoldNames(column.heading()) && holdsSentences(column)) {
                draft.assign(column, Role.NOTES);
            }
        }
        if (!described && !draft.has(Role.DESCRIPTION)) {
            draft.with(Role.NOTES).ifPresent(column -> draft.assign(column, Role.DESCRIPTION));
        }
    }

    /** An empty column counts too, so that an export which fills it gets the same roles. */
    private static boolean describes(Column column) {
        boolean worded = column.count(cell -> !Cells.isNumbering(cell) && Numeral.parse(cell) == null) > 0;
        return namesText(column.heading()) && (column.isEmpty() || (worded && !column.holdsDates()));
    }

    private static boolean holdsStatus(Column column) {
        return !column.isEmpty()
                && column.count(cell ->
                                !Collections.disjoint(Cue.of(cell), EnumSet.of(Cue.BOOKED, Cue.PENDING, Cue.CANCELLED)))
                        == column.cells().size();
    }

    private static boolean holdsSentences(Column column) {
        return column.holdsWords() && column.count(cell -> cell.length() >= SHORTEST_NOTE || !Cells.isAscii(cell)) > 0;
    }

    /** "Details" is the description only where no other column is. */
    private static boolean hasPlainDescription(Table table) {
        return table.columns().stream()
                .map(Column::heading)
                .anyMatch(heading ->
                        heading.exact() && heading.has(HeaderTerm.DESCRIPTION) && !heading.has(HeaderTerm.DETAILS));
    }

    /** An unknown header, or one such as "Payee account and name" or "Comments / Reference number". */
    private static boolean mayHoldNames(Heading heading) {
        return !heading.isKnown()
                || Keyword.SECURITY.isIn(heading.text())
                || heading.has(HeaderTerm.NOTES)
                || (heading.has(HeaderTerm.NAME)
                        && heading.has(HeaderTerm.COUNTERPARTY, HeaderTerm.PAYEE, HeaderTerm.PAYER));
    }
}
