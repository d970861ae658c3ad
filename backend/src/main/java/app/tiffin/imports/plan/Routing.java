package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Account;
import app.tiffin.statement.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Where each of a file's accounts goes in the budget.
 *
 * @param destinations by the file's name for the account; {@link #UNNAMED} where it gives none
 * @param open the budget's accounts that take rows
 */
record Routing(Map<String, Destination> destinations, List<Account> open) {

    static final String UNNAMED = "";

    Destination destinationOf(Row row) {
        return requireNonNull(destinations.getOrDefault(FilePart.nameOf(row.account()), destinations.get(UNNAMED)));
    }

    /** What goes to each account that is known. */
    Map<Account, FilePart> partByAccount() {
        return destinations.values().stream()
                .filter(destination -> destination.account() != null)
                .collect(groupingBy(
                        destination -> requireNonNull(destination.account()),
                        LinkedHashMap::new,
                        mapping(Destination::part, Collectors.collectingAndThen(toList(), FilePart::joined))));
    }

    /** Skipped accounts aside. */
    Optional<Account> onlyAccount() {
        Set<Account> accounts = destinations.values().stream()
                .filter(destination -> !destination.skipped())
                .map(Destination::account)
                .collect(toSet());
        return accounts.size() == 1 ? Optional.ofNullable(accounts.iterator().next()) : Optional.empty();
    }

    boolean fileNamesAccounts() {
        return !destinations.keySet().equals(Set.of(UNNAMED));
    }
}
