package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Account;
import app.tiffin.statement.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where each of a file's accounts goes in the budget.
 *
 * @param destinations by the file's name for the account; {@link #UNNAMED} where it gives none
 * @param open the budget's accounts that take rows
 */
record Routing(Map<String, Destination> destinations, List<Account> open) {

    static final String UNNAMED = "";

    /**
     * @param account null until the user has said
     * @param remark why it is still open, or that it was taken from last time
     */
    record Destination(
            int rows,
            @Nullable Account account,
            @Nullable Account suggestion,
            @Nullable String remark) {}

    @Nullable
    Account accountOf(Row row) {
        Destination destination = destinations.getOrDefault(nameOf(row), destinations.get(UNNAMED));
        return destination == null ? null : destination.account();
    }

    /** The rows of each account that is known. */
    Map<Account, List<Row>> rowsByAccount(List<Row> rows) {
        Map<Account, List<Row>> groups = new LinkedHashMap<>();
        for (Row row : rows) {
            Account account = accountOf(row);
            if (account != null) {
                groups.computeIfAbsent(account, key -> new ArrayList<>()).add(row);
            }
        }
        return groups;
    }

    Optional<Account> onlyAccount() {
        Set<Account> accounts =
                destinations.values().stream().map(Destination::account).collect(toSet());
        return accounts.size() == 1 ? Optional.ofNullable(accounts.iterator().next()) : Optional.empty();
    }

    boolean fileNamesAccounts() {
        return !destinations.keySet().equals(Set.of(UNNAMED));
    }

    static String nameOf(Row row) {
        return requireNonNullElse(row.account(), UNNAMED);
    }
}
