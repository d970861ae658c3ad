package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.title.AccountTitle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Which account each line of a table belongs to: by its account column, or by the title of the part that it is in. */
final class TableAccounts {

    /** A title stands within this many lines of its rows. */
    private static final int LONGEST_TITLE = 30;

    private static final AccountTitle UNTITLED = new AccountTitle("", null);

    private final Roles roles;

    /** Each titled part by the line where its titles begin. Empty unless they name more than one account. */
    private final NavigableMap<Integer, AccountTitle> parts = new TreeMap<>();

    private final Map<String, AccountTitle> known = new HashMap<>();

    TableAccounts(Roles roles, SortedLines lines, StatementBuilder statement) {
        this.roles = roles;
        if (!roles.has(Role.ACCOUNT) && !lines.titles().isEmpty()) {
            findParts(lines);
        }
        boolean beginsAgain = lines.headers().size() > 1 && parts.size() > 1 && parts.containsKey(0);
        if (known.size() < 2) {
            parts.clear();
            if (beginsAgain) {
                statement.warn(
                        "The table begins again under a title. If that is another account, split the file: Tiffin takes all its rows for one account's.");
            }
        }
    }

    /** Empty where the file names none. */
    String nameOf(Line line) {
        AccountTitle title = titleOf(line);
        return title != null ? title.name() : roles.joined(line, Role.ACCOUNT);
    }

    @Nullable
    AccountTitle titleOf(Line line) {
        if (parts.isEmpty()) {
            return null;
        }
        return Objects.requireNonNullElse(parts.floorEntry(line.number()), parts.firstEntry())
                .getValue();
    }

    private void findParts(SortedLines lines) {
        NavigableMap<Integer, Line> titles = new TreeMap<>();
        lines.titles().forEach(line -> titles.put(line.number(), line));
        TreeSet<Integer> headers = new TreeSet<>(lines.headers());

        int previous = 0;
        for (DatedLine dated : lines.dated()) {
            int number = dated.line().number();
            List<Line> above = number - previous < 2
                    ? List.of()
                    : List.copyOf(titles.subMap(Math.max(previous, number - LONGEST_TITLE), number)
                            .values());
            AccountTitle title = above.isEmpty()
                    ? null
                    : AccountTitle.in(above, !headers.subSet(previous, number).isEmpty());
            if (title != null) {
                parts.put(above.get(0).number(), known.computeIfAbsent(title.key(), key -> title));
            } else if (previous == 0) {
                parts.put(0, UNTITLED);
                // Titles that name no account may still be those of the account that a later title names.
                if (above.isEmpty()) {
                    known.put("", UNTITLED);
                }
            }
            previous = number;
        }
    }
}
