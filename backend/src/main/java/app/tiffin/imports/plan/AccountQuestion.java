package app.tiffin.imports.plan;

import static java.util.stream.Collectors.joining;

import app.tiffin.budget.Account;
import app.tiffin.imports.model.OpenQuestion;
import app.tiffin.imports.plan.Routing.Destination;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The question that is open while some of a file's rows have no account. */
final class AccountQuestion {

    private AccountQuestion() {}

    static Optional<OpenQuestion> of(Routing routing) {
        Map<String, Destination> open = new LinkedHashMap<>(routing.destinations());
        open.values().removeIf(destination -> destination.account() != null);
        if (open.isEmpty()) {
            return Optional.empty();
        }
        Account likeliest = open.values().iterator().next().suggestion();
        List<OpenQuestion.Reading> readings = routing.open().stream()
                .sorted(Comparator.comparing(account -> !account.equals(likeliest)))
                .map(account -> new OpenQuestion.Reading(account.ref().toString(), account.name(), List.of()))
                .toList();
        String text = Stream.concat(
                        open.values().stream()
                                .map(Destination::remark)
                                .filter(Objects::nonNull)
                                .distinct(),
                        Stream.of(asking(open.keySet()), known(routing.open())))
                .collect(joining(" "));
        return Optional.of(OpenQuestion.of("account", text, readings));
    }

    private static String asking(Set<String> names) {
        if (names.equals(Set.of(Routing.UNNAMED))) {
            return "Which account is this file for?";
        }
        String quoted = names.stream()
                .map(name -> name.equals(Routing.UNNAMED) ? "rows with no account" : "\"" + name + "\"")
                .collect(joining(", "));
        return "Where should the file's " + quoted + " go?";
    }

    private static String known(List<Account> accounts) {
        return accounts.isEmpty()
                ? "The budget has no account that takes transactions; create one."
                : accounts.stream().map(Account::name).collect(joining(", ", "The budget has: ", "."));
    }
}
