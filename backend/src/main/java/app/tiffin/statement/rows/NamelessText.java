package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.Letters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds by their values the cells that name no payee: the holder's own name, and columns of types or channels. */
final class NamelessText {

    private static final int FEWEST_ROWS = 3;
    private static final int MOST_TYPES = 12;
    private static final int ROWS_FOR_EACH_TYPE = 3;

    /** Such as TFR or AFT_OUT. */
    private static final Pattern CODE = Pattern.compile("[A-Z]{2,3}|[A-Za-z]+(_[A-Za-z]+)+");

    private final Table table;
    private final Roles roles;
    private final List<Column> texts;

    /** The letters of the holder's name, or nothing. */
    private final String holder;

    /** For each column of types, the letters of those that repeat. */
    private final Map<Integer, Set<String>> types = new HashMap<>();

    NamelessText(Table table, Roles roles) {
        this.table = table;
        this.roles = roles;
        texts = table.columns().stream()
                .filter(column ->
                        (LineText.TEXT.contains(roles.of(column.index())) || roles.of(column.index()) == Role.NOTES)
                                && column.holdsWords())
                .toList();
        holder = texts.size() < 2 ? "" : findHolder();
        for (Column column : texts.size() < 2 ? List.<Column>of() : texts) {
            Role role = roles.of(column.index());
            if (role == Role.DESCRIPTION || role == Role.DETAILS) {
                weighTypes(column);
            }
        }
    }

    boolean isHolder(String text) {
        return !holder.isEmpty() && Letters.key(text).equals(holder);
    }

    boolean isNameless(Line line, int column) {
        String text = line.text(column);
        Set<String> repeated = types.get(column);
        return isHolder(text) || (repeated != null && (repeated.contains(Letters.key(text)) || isType(text)));
    }

    boolean isAnyPartOf(Line line, String description) {
        for (int at = 0; at < texts.size() && !(holder.isEmpty() && types.isEmpty()); at++) {
            int column = texts.get(at).index();
            if (!line.text(column).isEmpty() && description.contains(line.text(column)) && isNameless(line, column)) {
                return true;
            }
        }
        return false;
    }

    /** The holder is a party to nearly every row, and the only name that is. */
    private String findHolder() {
        List<Column> parties = texts.stream()
                .filter(column -> LineText.PARTIES.contains(roles.of(column.index())))
                .toList();
        for (Column column : parties) {
            // One column of payees may well hold one payee throughout, but not a bare "Name", or one of two.
            boolean mayBeHolders = column.heading().has(HeaderTerm.NAME)
                    || (roles.of(column.index()) == Role.COUNTERPARTY
                            && roles.columns(Role.COUNTERPARTY).count() > 1);
            if (mayBeHolders
                    && column.values().size()
                            >= Math.max(FEWEST_ROWS, column.cells().size())
                    && column.distinctValues() == 1
                    && hasMoreVariedThan(column, 1)) {
                return Letters.key(column.values().get(0));
            }
        }
        Map<String, Integer> rowsByName = new HashMap<>();
        int rows = 0;
        for (Line line : table.sample()) {
            Set<String> names = parties.stream()
                    .map(column -> Letters.key(line.text(column.index())))
                    .filter(name -> !name.isEmpty())
                    .collect(Collectors.toSet());
            if (names.size() > 1) {
                names.forEach(name -> rowsByName.merge(name, 1, Integer::sum));
                rows++;
            }
        }
        int needed = Math.max(2, rows - rows / 5);
        List<String> names = rowsByName.keySet().stream()
                .filter(name -> rowsByName.getOrDefault(name, 0) >= needed)
                .toList();
        return names.size() == 1 ? names.get(0) : "";
    }

    private void weighTypes(Column column) {
        List<String> besideOthers = table.sample().stream()
                .filter(line -> texts.stream()
                        .anyMatch(other -> !other.equals(column) && Cells.isWordy(line.text(other.index()))))
                .map(line -> line.text(column.index()))
                .filter(Cells::hasLetter)
                .toList();
        Map<String, Long> counts =
                besideOthers.stream().collect(Collectors.groupingBy(Letters::key, Collectors.counting()));
        boolean channels = besideOthers.stream().filter(NamelessText::isType).count() * 2 > besideOthers.size();
        // The only description of a file may hold a few shops, beside notes that differ on every row.
        // The first of several columns may do so too, so it must repeat itself more than the others.
        int[] columns = roles.columns(roles.of(column.index())).toArray();
        boolean few = columns.length > 1
                && counts.size() <= MOST_TYPES
                && counts.size() * (column.index() == columns[0] ? ROWS_FOR_EACH_TYPE : 2) <= besideOthers.size()
                && hasMoreVariedThan(column, counts.size());
        if (channels || few) {
            types.put(
                    column.index(),
                    few
                            ? counts.keySet()
                            : besideOthers.stream()
                                    .filter(text -> counts.getOrDefault(Letters.key(text), 0L) > 1
                                            && Keyword.CHANNEL.isIn(text))
                                    .map(Letters::key)
                                    .collect(Collectors.toSet()));
        }
    }

    private static boolean isType(String text) {
        return CODE.matcher(text).matches() || Keyword.CHANNEL.makesUp(text) || Keyword.SPENDING_LABEL.is(text);
    }

    private boolean hasMoreVariedThan(Column column, int distinct) {
        return texts.stream()
                .anyMatch(other -> !other.equals(column)
                        && other.values().stream()
                                        .filter(Cells::isWordy)
                                        .map(Letters::key)
                                        .distinct()
                                        .count()
                                >= Math.max(FEWEST_ROWS, 2L * distinct));
    }
}
